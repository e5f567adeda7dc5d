import { InputError } from "../errors";
import { formatWhen, hasMarketConvention, valuationDay, wholeMonths } from "../time/clock";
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
import { formatRate } from "./rates";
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

function entryOf(definition: CurveDefinition, quote: CurveQuote, index: number): Entry {
  try {
    return { quote, index, target: targetOf(definition, quote) };
  } catch (error) {
    throw error instanceof InputError ? new QuoteError(quote, index, error.message) : error;
  }
}

function isRepeat(a: CurveQuote, b: CurveQuote): boolean {
  const identity = ({ instrument, start, value, convexity }: CurveQuote): string =>
    [instrument, formatWhen(start ?? 0), value.toPrecision(14), convexity ?? 0].join();
  return identity(a) === identity(b);
}

/** The quotes in order of time, one to a pillar. */
function orderedEntries(definition: CurveDefinition): Entry[] {
  const all = definition.quotes.map((quote, index) => entryOf(definition, quote, index));
  const entries: Entry[] = [];
  for (const entry of all.sort((a, b) => a.target.time - b.target.time)) {
    const before = entries.at(-1);
    if (!before || entry.target.time - before.target.time > SAME_TIME) entries.push(entry);
    else if (!isRepeat(before.quote, entry.quote)) {
      throw new QuoteError(
        entry.quote,
        entry.index,
        `It ends with ${quoteName(before.quote)}, but differs from it. Remove one.`,
      );
    }
  }
  if (entries.length <= MAX_PILLARS) return entries;
  throw new InputError(
    `The curve has ${entries.length.toLocaleString("en-US")} pillars, and the limit is ${MAX_PILLARS}. Use fewer quotes.`,
  );
}

function unfitError({ quote, index, target }: Entry, before: Entry | undefined): QuoteError {
  const fault = (cause: string): QuoteError =>
    new QuoteError(quote, index, `${formatRate(target.rate)} cannot be fitted${cause}`);
  if (!before) return fault(". Check its unit and its sign.");
  const neighbour = `${quoteLabel(before.quote)} at ${formatRate(before.target.rate)}`;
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
