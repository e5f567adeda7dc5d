import type { CurveDefinition, CurveQuote } from "../../engine/curves/definition";
import { quotedRate } from "../../engine/curves/instruments";
import { isDate, spanYears } from "../../engine/time/clock";

export interface CurveProblem {
  /** The row of the range, from 1; the column, if the quotes run across. */
  readonly line: number;
  readonly message: string;
}

/** What a range says, before any curve is built. */
export interface CurveInput {
  /** The settings, and the quotes that could be read. */
  readonly definition: CurveDefinition;
  /** A message for each quote that could not be read. */
  readonly problems: readonly CurveProblem[];
  /** What was read, but may not be what was meant. */
  readonly doubts: readonly string[];
}

/** Beside rates larger than this, an exact 0 is more likely a blank cell than a quote. */
const FAR_FROM_ZERO = 0.005;

/** Quotes whose cells held the number 0, which some hosts pass for a blank, and whose neighbours say it is one. */
export function blankZeros(definition: CurveDefinition, zeros: ReadonlySet<CurveQuote>): Set<CurveQuote> {
  const blanks = new Set<CurveQuote>();
  if (zeros.size === 0) return blanks;
  const today = definition.valuationDate ?? 0;
  const yearsOf = ({ tenor }: CurveQuote): number => (isDate(tenor) ? (tenor.day - today) / 365 : spanYears(tenor));
  const isFar = (quote: CurveQuote): boolean =>
    Math.abs(quotedRate({ quotes: [] }, { ...quote, tenor: yearsOf(quote) })) > FAR_FROM_ZERO;

  // A run of zeros is judged by the quotes on either side of it, as two blank cells may lie together.
  let before: CurveQuote | undefined;
  let run: CurveQuote[] = [];
  for (const quote of [...[...definition.quotes].sort((a, b) => yearsOf(a) - yearsOf(b)), undefined]) {
    if (quote && zeros.has(quote)) {
      run.push(quote);
      continue;
    }
    const neighbours = [before, quote].filter((neighbour) => neighbour !== undefined);
    if (neighbours.length > 0 && neighbours.every(isFar)) run.forEach((zero) => blanks.add(zero));
    before = quote;
    run = [];
  }
  return blanks;
}
