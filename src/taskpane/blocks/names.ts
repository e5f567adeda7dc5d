export const CURVE_NAME = "QX_Curve";
export const VOL_NAME = "QX_Vol";

/** The names of the ranges that a formula takes its market from. */
export interface MarketNames {
  readonly curve: string;
  readonly vol: string;
}

/** Excel takes no notice of case in the names of ranges and sheets. */
export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

/** `name`, or the first of `name_2`, `name_3`, … that is not taken. */
export function freeName(name: string, taken: readonly string[], separator = "_"): string {
  let candidate = name;
  for (let count = 2; taken.some((other) => sameName(other, candidate)); count++) candidate = name + separator + count;
  return candidate;
}

/** Why Excel would refuse this name for a range, if it would. */
export function nameProblem(name: string): string | undefined {
  if (name === "") return "Type a name for the range.";
  if (!/^[\p{L}_\\][\p{L}\d_.\\]*$/u.test(name)) return "Start with a letter, then use letters, digits, _ and . only.";
  if (name.length > 200) return "Use at most 200 characters.";
  if (/^([a-z]{1,3}\d+|r\d*c\d*|[rc]\d*|true|false)$/i.test(name)) {
    return `Excel would read ${name} as a cell or a value. Try ${name}_.`;
  }
  return undefined;
}

/** Where market data goes when its name is new. */
export const MARKET_HOME = { sheet: "QX Market", side: "right" } as const;

/** The quotes that a volatility was calibrated to. */
export function quotesName(volName: string): string {
  return `${volName}Quotes`;
}

/** The settings that a live calibration starts from. */
export function startName(volName: string): string {
  return `${volName}Start`;
}
