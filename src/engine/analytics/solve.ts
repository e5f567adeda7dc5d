import type { Trade } from "../contracts/terms";
import { InputError } from "../errors";
import { shortNumber } from "../math/format";
import { type Bracket, brent } from "../math/roots";
import type { Market } from "../models/types";
import { measure, type Measure } from "./measures";
import type { Factor } from "./scenarios";
import { finish, type Steps } from "./steps";
import { type Unknown, unknownOf } from "./unknowns";

/** The most values tried in search of a bracket. */
const MOST_TRIALS = 160;
/** How closely a root is found, and the edge of what can be priced, in first steps of the search. */
const ROOT_TOLERANCE = 1e-10;
const EDGE_TOLERANCE = 1e-4;
/** A miss of more than this share of the bracket's rise is a jump, not numerical noise. */
const LEAST_JUMP = 1e-4;

/** A value of the factor, and how far the measure then is above the target: NaN if the pricer refuses the value. */
interface Trial {
  readonly value: number;
  readonly miss: number;
}

/** The trials made so far, in order of value. */
class Trials {
  readonly all: Trial[] = [];
  refusal?: InputError;

  constructor(
    private readonly unknown: Unknown,
    private readonly missAt: (value: number) => number,
  ) {}

  try(given: number): number {
    const value = this.unknown.isWhole ? Math.round(given) : given;
    const known = this.all.find((trial) => trial.value === value);
    if (known) return known.miss;
    let miss = NaN;
    try {
      miss = this.missAt(value);
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown;
      this.refusal ??= thrown;
    }
    this.all.push({ value, miss });
    this.all.sort((a, b) => a.value - b.value);
    return miss;
  }

  get priced(): Trial[] {
    return this.all.filter(({ miss }) => Number.isFinite(miss));
  }

  get best(): Trial | undefined {
    return this.priced.sort((a, b) => Math.abs(a.miss) - Math.abs(b.miss))[0];
  }

  /** Two neighbouring trials on either side of the target. */
  get bracket(): Bracket | undefined {
    const { priced } = this;
    const at = priced.findIndex(({ miss }, i) => i > 0 && miss * priced[i - 1].miss < 0);
    if (at < 0) return undefined;
    return { low: priced[at - 1].value, high: priced[at].value, atLow: priced[at - 1].miss, atHigh: priced[at].miss };
  }
}

/** Halves the gaps beside the best trials, the widest first, while they lead to a neighbour that is worth nearing. */
function* closeIn(trials: Trials, least: number, isWorthNearing: (neighbour: Trial) => boolean): Generator<number> {
  const { all } = trials;
  for (;;) {
    const miss = trials.best?.miss;
    const leadsOn = (from: Trial, to: Trial): boolean => from.miss === miss && to.miss !== miss && isWorthNearing(to);
    const [widest] = all
      .slice(1)
      .map((high, i) => ({ low: all[i], high, width: high.value - all[i].value }))
      .filter(({ low, high, width }) => width > least && (leadsOn(low, high) || leadsOn(high, low)))
      .sort((a, b) => b.width - a.width);
    if (!widest) return;
    yield widest.low.value + widest.width / 2;
  }
}

/** Where to look: ever further out on both sides, and at last around the nearest miss. */
function* candidates({ search, isWhole }: Unknown, trials: Trials): Generator<number> {
  const { guess, step, min, max } = search;
  const least = isWhole ? 1 : EDGE_TOLERANCE * step;
  yield guess;
  for (let reach = step, last = 0; guess + last < max || guess - last > min; reach *= reach < 64 * step ? 2 : 4) {
    if (guess + last < max) yield Math.min(guess + reach, max);
    if (guess - last > min) yield Math.max(guess - reach, min);
    last = reach;
    // The target may lie just short of the values that the pricer refuses.
    yield* closeIn(trials, least, ({ miss }) => Number.isNaN(miss));
  }
  // The measure may reach the target between two trials, and turn back.
  yield* closeIn(trials, least, () => true);
}

/** `solve`, pausing after each value that it tries in its search. */
export function* solveSteps(
  market: Market,
  trade: Trade,
  factor: Factor,
  target: number,
  name: Measure = "Price",
): Steps<number> {
  const unknown = unknownOf(market, trade, factor);
  const trials = new Trials(unknown, (value) => {
    const scenario = unknown.scenario(value);
    return measure(scenario.market, scenario.trade, name) - target;
  });
  const isMet = (trial?: Trial): trial is Trial => !!trial && Math.abs(trial.miss) <= 1e-10 * Math.abs(target);
  const failure = `No value of ${unknown.label} gives a ${name} of ${shortNumber(target)}`;
  const shown = ({ value, miss }: Trial): string => `${shortNumber(target + miss)} at ${shortNumber(value)}`;

  let count = 0;
  for (const value of candidates(unknown, trials)) {
    trials.try(value);
    const { best } = trials;
    if (isMet(best)) return best.value;
    if (trials.bracket || ++count >= MOST_TRIALS) break;
    yield;
  }

  const { bracket, best } = trials;
  if (!best) throw trials.refusal ?? new InputError(`${failure}.`);
  if (!bracket)
    throw new InputError(`${failure}. The nearest found is ${shown(best)}. Check the target's sign and size.`);

  // A refused value inside the bracket ends the search there, and is then reported as a jump.
  brent((value) => trials.try(value) || 0, bracket, unknown.isWhole ? 0.25 : ROOT_TOLERANCE * unknown.search.step);
  const root = trials.best!;
  if (Math.abs(root.miss) <= LEAST_JUMP * Math.abs(bracket.atHigh - bracket.atLow)) return root.value;
  const { low, high, atLow, atHigh } = trials.bracket!;
  throw new InputError(
    `${failure}: it jumps from ${shown({ value: low, miss: atLow })} to ${shown({ value: high, miss: atHigh })}.`,
  );
}

/**
 * The value of a factor at which a trade's measure meets the target. Where there are several, it is one near today's
 * value. `Parallel` and `Steepen` are in basis points.
 */
export function solve(market: Market, trade: Trade, factor: Factor, target: number, name: Measure = "Price"): number {
  return finish(solveSteps(market, trade, factor, target, name));
}
