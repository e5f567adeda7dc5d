import { InputError } from "../../errors";
import { percentText } from "../../math/format";
import { formatWhen, isDate, spanYears } from "../../time/clock";
import type { Span, When } from "../../time/types";

export const QUOTE_TYPES = ["Swaption", "Cap"] as const;

/** A market volatility. Swaptions pay each swap period; caps are quarterly and omit their first caplet. */
export interface VolQuote {
  readonly type: (typeof QUOTE_TYPES)[number];
  /** A swaption's expiry, or a cap's start: 0 for a cap that starts today. */
  readonly expiry: When;
  /** How long the swap or the cap runs. */
  readonly tenor: Span;
  /** At the money unless given. */
  readonly strike?: number;
  /** For a shifted Black volatility. */
  readonly shift?: number;
  readonly kind: "Normal" | "Black";
  readonly vol: number;
}

const MAX_NORMAL_VOL = 0.1;
const MIN_BLACK_VOL = 0.02;
const MAX_BLACK_VOL = 5;

export function startsToday(expiry: When): boolean {
  return !isDate(expiry) && spanYears(expiry) === 0;
}

/** What messages call a quote: "Swaption 1Y × 4Y", "Cap 5Y at 4%". */
export function quoteName({ type, expiry, tenor, strike }: Omit<VolQuote, "kind" | "vol">): string {
  const start = type === "Cap" && startsToday(expiry) ? "" : `${formatWhen(expiry)} × `;
  return `${type} ${start}${formatWhen(tenor)}${strike === undefined ? "" : ` at ${percentText(strike)}`}`;
}

function problemWith({ kind, vol }: VolQuote): string | undefined {
  if (!(vol > 0)) return "is not above zero. Correct it, or leave the quote out.";
  if (kind === "Black") {
    if (vol < MIN_BLACK_VOL) return "looks like a normal volatility. If it is one, label it Normal vol.";
    return vol > MAX_BLACK_VOL ? "is too high. If the quotes are in percent, label them Black vol (%)." : undefined;
  }
  if (vol > 1) return "is too high. If the quotes are in basis points, label them Normal vol (bp).";
  if (vol <= MAX_NORMAL_VOL) return undefined;
  return "looks like a Black volatility. Label it Black vol or, if it is in percent, Normal vol (%).";
}

/** Refuses a volatility that is surely of the other kind, or in another unit. */
export function checkQuote(quote: VolQuote): void {
  const problem = problemWith(quote);
  if (problem) throw new InputError(`${quoteName(quote)}: a ${quote.kind} vol of ${percentText(quote.vol)} ${problem}`);
}
