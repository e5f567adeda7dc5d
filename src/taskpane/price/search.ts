import type { Contract } from "../../engine/contracts/contract";

/** The contracts in whose name or summary every word of the query appears, those that it names first. */
export function searchContracts(
  contracts: readonly Contract[],
  query: string,
  summaryOf: (contract: Contract) => string,
): Contract[] {
  const words = query
    .toLowerCase()
    .replace("puttable", "putable")
    .split(/[^a-z0-9]+/)
    .filter(Boolean);
  const matches = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
  const byName = contracts.filter(({ id, name }) => matches(`${name} ${id}`));
  const rank = ({ name }: Contract): number => name.length + (name.toLowerCase().startsWith(words[0]) ? 0 : 100);
  if (words.length > 0) byName.sort((a, b) => rank(a) - rank(b));
  return [
    ...byName,
    ...contracts.filter((each) => !byName.includes(each) && matches(`${each.name} ${summaryOf(each)}`)),
  ];
}
