import { formatNumber } from "../ui/numbers";

const MULTIPLES = [
  { from: 1e10, times: 1e9, unit: " in billions" },
  { from: 1e7, times: 1e6, unit: " in millions" },
  { from: 1e4, times: 1e3, unit: " in thousands" },
  { from: 0, times: 1, unit: "" },
];
const DIGITS = 4;

/** One unit and one number of decimals in which all these numbers fit a narrow cell. */
export function shortScale(values: readonly number[]): { unit: string; format(value: number): string } {
  const size = Math.max(...values.map(Math.abs));
  const { times, unit } = MULTIPLES.find(({ from }) => size >= from)!;
  const wholeDigits = Math.max(0, Math.floor(Math.log10(size / times)) + 1);
  return { unit, format: (value) => formatNumber(value / times, Math.max(0, DIGITS - wholeDigits)) };
}
