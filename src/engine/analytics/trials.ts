import { type InputError, orRefusal } from "../errors";
import { type Bracket, brent } from "../math/roots";
import type { Unknown } from "./unknowns";

/** How closely a root is found, and the edge of what can be priced, in first steps of the search. */
const ROOT_TOLERANCE = 1e-10;
const EDGE_TOLERANCE = 1e-4;
/** How many times as far one side may be searched as the other, so that a near root is found before a distant one. */
const MOST_LEAD = 8;

/** A value of the factor, and how far the measure then is above the target: NaN if the pricer refuses the value. */
export interface Trial {
  readonly value: number;
  readonly miss: number;
}

/** The values that a solver has tried, and those that it should try next. A price may be dear, so none is repeated. */
export class Trials {
  /** Why the first value that could not be priced was refused. */
  refusal?: InputError;
  /** In order of value. */
  private readonly all: Trial[] = [];
  /** The brackets in which the measure jumps over the target. */
  private readonly jumps: Bracket[] = [];

  constructor(
    private readonly unknown: Unknown,
    private readonly missAt: (value: number) => number,
  ) {}

  try(given: number): void {
    if (this.find(given)) return;
    const value = this.rounded(given);
    const miss = orRefusal(() => this.missAt(value));
    if (typeof miss !== "number") this.refusal ??= miss;
    this.all.push({ value, miss: typeof miss === "number" ? miss : NaN });
    this.all.sort((a, b) => a.value - b.value);
  }

  get best(): Trial | undefined {
    return this.priced().sort((a, b) => Math.abs(a.miss) - Math.abs(b.miss))[0];
  }

  /** Two neighbouring trials on either side of the target, with no known jump between them. */
  get bracket(): Bracket | undefined {
    const priced = this.priced();
    const isJump = (value: number): boolean => this.jumps.some(({ low, high }) => value > low && value <= high);
    const at = priced.findIndex(({ value, miss }, i) => i > 0 && miss * priced[i - 1].miss < 0 && !isJump(value));
    if (at < 0) return undefined;
    return { low: priced[at - 1].value, high: priced[at].value, atLow: priced[at - 1].miss, atHigh: priced[at].miss };
  }

  /** Takes the bracket for a jump, and returns it. */
  passOverBracket(): Bracket {
    const bracket = this.bracket!;
    this.jumps.push(bracket);
    return bracket;
  }

  /** Values to try for a bracket: ever further out, first on the side that looks better, then around the nearest miss. */
  *outwards(): Generator<number> {
    const { step, min, max } = this.unknown.search;
    const guess = Math.min(Math.max(this.unknown.search.guess, min), max);
    yield guess;
    const distance = (value: number): number => {
      const { miss } = this.find(value)!;
      return Number.isNaN(miss) ? Infinity : Math.abs(miss);
    };
    let walks = [max, min].map((end) => ({ end, value: guess, reach: step }));
    while ((walks = walks.filter(({ end, value }) => value !== end)).length > 0) {
      const [behind, ahead = behind] = walks.sort((a, b) => a.reach - b.reach);
      const leads = ahead.reach <= MOST_LEAD * behind.reach && distance(ahead.value) < distance(behind.value);
      const walk = leads ? ahead : behind;
      walk.value = walk.end > guess ? Math.min(guess + walk.reach, walk.end) : Math.max(guess - walk.reach, walk.end);
      walk.reach *= walk.reach < 64 * step ? 2 : 4;
      yield walk.value;
      // The target may lie just short of the values that the pricer refuses.
      yield* this.closeIn(({ miss }) => Number.isNaN(miss));
    }
    // The measure may reach the target between two trials, and turn back.
    yield* this.closeIn(() => true);
  }

  /**
   * The values that Brent's method asks for within a bracket. It cannot pause, so it is run again on the trials made so
   * far, up to the first value that is new. A refused value ends it.
   */
  *inwards(bracket: Bracket): Generator<number> {
    const tolerance = this.unknown.isWhole ? 0.25 : ROOT_TOLERANCE * this.unknown.search.step;
    for (;;) {
      const value = brent((at) => this.find(at)?.miss || 0, bracket, tolerance);
      if (this.find(value)) return;
      yield value;
    }
  }

  /** Halves the gaps beside the best trials, the widest first, while they lead to a neighbour that is worth nearing. */
  private *closeIn(isWorthNearing: (neighbour: Trial) => boolean): Generator<number> {
    const least = this.unknown.isWhole ? 1 : EDGE_TOLERANCE * this.unknown.search.step;
    for (;;) {
      const miss = this.best?.miss;
      const leadsOn = (from: Trial, to: Trial): boolean => from.miss === miss && to.miss !== miss && isWorthNearing(to);
      const [widest] = this.all
        .slice(1)
        .map((high, i) => ({ low: this.all[i], high, width: high.value - this.all[i].value }))
        .filter(({ low, high, width }) => width > least && (leadsOn(low, high) || leadsOn(high, low)))
        .sort((a, b) => b.width - a.width);
      if (!widest) return;
      yield widest.low.value + widest.width / 2;
    }
  }

  private rounded(value: number): number {
    return this.unknown.isWhole ? Math.round(value) : value;
  }

  private find(value: number): Trial | undefined {
    return this.all.find((trial) => trial.value === this.rounded(value));
  }

  private priced(): Trial[] {
    return this.all.filter(({ miss }) => Number.isFinite(miss));
  }
}
