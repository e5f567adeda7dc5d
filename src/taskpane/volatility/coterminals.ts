import type { VolQuote } from "../../engine/analytics/calibration/quotes";
import { isDate, spanYears } from "../../engine/time/clock";

/** The years to a swaption's last payment. */
function endOf({ type, expiry, tenor }: VolQuote): number | undefined {
  return type === "Cap" || isDate(expiry) ? undefined : spanYears(expiry) + spanYears(tenor);
}

/** The swaptions that end in that year, to which a Bermudan of that maturity is usually calibrated. */
export function coterminals(quotes: readonly VolQuote[], years: number): VolQuote[] {
  return quotes.filter((quote) => endOf(quote) === years);
}

/** The whole years in which several swaptions end, if that leaves any quote out. */
export function coterminalEnds(quotes: readonly VolQuote[]): number[] {
  const ends = [...new Set(quotes.map(endOf))].filter((end): end is number => Number.isInteger(end));
  return ends
    .filter((end) => coterminals(quotes, end).length > 2 && coterminals(quotes, end).length < quotes.length)
    .sort((a, b) => a - b);
}
