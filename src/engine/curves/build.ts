import { InputError } from "../errors";
import { percentText } from "../math/format";
import { formatWhen, hasMarketConvention, isDate, spanYears, valuationDay, wholeMonths } from "../time/clock";
import { bootstrap } from "./bootstrap";
import {
  type CurveDefinition,
  type CurveQuote,
  MAX_PILLARS,
  QuoteError,
  quoteLabel,
  quoteName,
  swapPeriodOf,
} from "./definition";
import { type Target, targetOf } from "./instruments";
import { forwardAt, growthAt } from "./nodes";
import type { Curve } from "./types";

export interface Pillar {
  readonly time: number;
  readonly quote: CurveQuote;
  /** The curve's rate for the quote, less the quoted rate. */
  readonly error: number;
}

export interface QuotedCurve extends Curve {
  /** What it was built from, with the quotes in the pillars' order and without repeats. */
  readonly definition: CurveDefinition;
  readonly pillars: readonly Pillar[];
}

interface Entry {
  readonly quote: CurveQuote;
  readonly index: number;
  readonly target: Target;
}

const REPRICING_TOLERANCE = 1e-12;
/** About half a minute, so that 0.0833333 and 1M are one pillar. */
const SAME_TIME = 1e-6;
const CLOSE_PILLARS = 6 / 365;

function checkSettings(definition: CurveDefinition): void {
  if (definition.quotes.length === 0)
    throw new InputError("The curve has no quotes. Give at least one tenor and its quote.");
  if (!hasMarketConvention(definition)) return;
  valuationDay(definition);
  const period = swapPeriodOf(definition);
  if (!wholeMonths(period)) {
    throw new InputError(
      `The curve's Swap period is ${formatWhen(period)}. Under a market convention, give whole months.`,
    );
  }
}

function entryOf(definition: CurveDefinition, index: number): Entry {
  const quote = definition.quotes[index];
  try {
    return { quote, index, target: targetOf(definition, quote) };
  } catch (error) {
    throw error instanceof InputError ? new QuoteError(quote, index, error.message) : error;
  }
}

/** All that a quote says, but for when it ends. */
function contentOf({ instrument, start, value, convexity }: CurveQuote): string {
  return `${instrument} ${spanYears(start ?? 0)} ${value.toPrecision(14)} ${convexity ?? 0}`;
}

/** The places of the quotes that repeat no earlier one. They are counted before any schedule is laid out. */
function distinctIndices(quotes: readonly CurveQuote[]): number[] {
  const firsts = new Map<string, number>();
  quotes.forEach((quote, index) => {
    const key = `${contentOf(quote)} ${isDate(quote.tenor) ? quote.tenor.day : spanYears(quote.tenor)}`;
    if (!firsts.has(key)) firsts.set(key, index);
  });
  if (firsts.size <= MAX_PILLARS) return [...firsts.values()];
  const count = firsts.size.toLocaleString("en-US");
  throw new InputError(`The curve has ${count} quotes, and the limit is ${MAX_PILLARS} pillars. Use fewer.`);
}

/** The quotes in order of time, one to a pillar. */
function orderedEntries(definition: CurveDefinition): Entry[] {
  const all = distinctIndices(definition.quotes).map((index) => entryOf(definition, index));
  const entries: Entry[] = [];
  for (const entry of all.sort((a, b) => a.target.time - b.target.time)) {
    const before = entries.at(-1);
    if (!before || entry.target.time - before.target.time > SAME_TIME) entries.push(entry);
    else if (contentOf(before.quote) !== contentOf(entry.quote)) {
      const reason = `It ends on the same day as ${quoteName(before.quote)}, and a pillar takes only one quote. Remove one.`;
      throw new QuoteError(entry.quote, entry.index, reason);
    }
  }
  return entries;
}

function unfitError({ quote, index, target }: Entry, before: Entry | undefined): QuoteError {
  const fault = (cause: string): QuoteError =>
    new QuoteError(quote, index, `${percentText(target.rate)} cannot be fitted${cause}`);
  if (!before) return fault(". Check its unit and its sign.");
  const neighbour = `${quoteLabel(before.quote)} at ${percentText(before.target.rate)}`;
  if (target.time - before.target.time < CLOSE_PILLARS)
    return fault(`: it ends within days of ${neighbour}. Remove one of them.`);
  const side = target.rate > before.target.rate ? "high" : "low";
  return fault(`: it is too ${side} after ${neighbour}. Check both for a typing slip or a wrong unit.`);
}

/** Builds the curve on which every quote reprices, or throws a `QuoteError` for the first that cannot. */
export function buildCurve(definition: CurveDefinition): QuotedCurve {
  checkSettings(definition);
  const entries = orderedEntries(definition);
  const targets = entries.map((entry) => entry.target);
  const { nodes, interpolator, unmet } = bootstrap(targets, definition.interpolation ?? "Log-linear");
  if (unmet >= 0) throw unfitError(entries[unmet], entries[unmet - 1]);
  const errors = targets.map(
    (target) => target.impliedRate((time) => growthAt(nodes, interpolator, time)) - target.rate,
  );
  const missed = errors.findIndex((error) => !(Math.abs(error) <= REPRICING_TOLERANCE));
  if (missed >= 0) throw unfitError(entries[missed], entries[missed - 1]);

  return {
    clock: { valuationDate: definition.valuationDate, convention: definition.convention },
    definition: { ...definition, quotes: entries.map((entry) => entry.quote) },
    pillars: entries.map(({ quote, target }, index) => ({ time: target.time, quote, error: errors[index] })),
    pillarTimes: entries.length > 1 ? nodes.times.slice(1) : [],
    discount: (time) => Math.exp(-growthAt(nodes, interpolator, time)),
    forward: (time) => forwardAt(nodes, interpolator, time),
  };
}
