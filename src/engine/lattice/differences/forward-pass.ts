import { InputError } from "../../errors";
import { shortNumber } from "../../math/format";
import { sum } from "../../math/sum";
import type { Stretch } from "./mesh";
import type { Diffusion } from "./process";
import { Stepper, type TimeStep } from "./stepper";

/** A date of the mesh. */
export interface MeshDate {
  readonly time: number;
  /** Today's discount factor to it. */
  readonly discount: number;
  /** The level of the short rate at that moment. */
  readonly level: number;
  /** The steps that lead to it from the date before. */
  readonly steps: readonly TimeStep[];
}

/** In a shorter step the interest is lost in rounding, and says nothing of the level. */
const SHORTEST_FITTED_STEP = 1e-5;

/**
 * Carries the prices of the states forward from today's, which gives the discount factor to every date and, for a
 * fitted model, the level in every step. The first date is today.
 */
export function forwardPass(process: Diffusion, mesh: readonly Stretch[], statePrices: Float64Array): MeshDate[] {
  const { target, spread } = process;
  const stepper = new Stepper(process, true);
  const fit = target && new LevelFit(stepper, statePrices);
  const dates: MeshDate[] = [{ time: 0, discount: 1, level: target?.forward(0) ?? 1, steps: [] }];
  for (const { from, to, steps: count } of mesh) {
    const years = (to - from) / count;
    const sigma = process.sigmaAt((from + to) / 2);
    const spreadFactor = spread ? (spread.discount(to) / spread.discount(from)) ** (1 / count) : 1;
    const steps = Array.from({ length: count }, (_, i): TimeStep => {
      const plain = { years, sigma, level: 1, factor: 1 };
      if (!fit) stepper.apply(plain, statePrices);
      const end = i === count - 1 ? to : from + (i + 1) * years;
      const step = fit ? fit.advance(plain, end, target.discount(end)) : plain;
      return { ...step, factor: step.factor * spreadFactor };
    });
    const level = fit ? fit.levelFor(target.forward(to)) : 1;
    dates.push({ time: to, discount: sum(statePrices) * (spread?.discount(to) ?? 1), level, steps });
  }
  return dates;
}

/** Finds the level step by step. A fixed number of passes keeps prices smooth in the curve, and so gamma too. */
class LevelFit {
  /** The level over the forward rate, in the last step, and how fast its log is changing. */
  private ratio = 1;
  private trend = 0;
  private lastYears = 0;
  private discount = 1;
  private readonly trial: Float64Array;

  constructor(
    private readonly stepper: Stepper,
    private readonly statePrices: Float64Array,
  ) {
    this.trial = new Float64Array(statePrices.length);
  }

  /** Moves the state prices over a step, so that they sum to `discount` at its end. */
  advance(plain: TimeStep, end: number, discount: number): TimeStep {
    const { stepper, statePrices, trial } = this;
    const interest = Math.log(this.discount / discount);
    const rate = interest / plain.years;
    const isFitted = plain.years > SHORTEST_FITTED_STEP;
    if (isFitted) {
      if (!(rate > 0)) throw negativeForward(end);
      const elapsed = (plain.years + this.lastYears) / 2;
      const guess = this.ratio * Math.exp(this.trend * elapsed);
      trial.set(statePrices);
      stepper.apply({ ...plain, level: guess * rate }, trial);
      const ratio = (guess * interest) / Math.log(this.discount / sum(trial));
      this.trend = Math.log(ratio / this.ratio) / elapsed;
      this.ratio = ratio;
      this.lastYears = plain.years;
    }
    const level = isFitted ? this.ratio * rate : 0;
    stepper.apply({ ...plain, level }, statePrices);
    // What the second pass leaves over is tiny, and goes into a known factor.
    const factor = discount / sum(statePrices);
    for (let j = 0; j < statePrices.length; j++) statePrices[j] *= factor;
    this.discount = discount;
    return { ...plain, level, factor };
  }

  /** The level at which the short rate's mean, weighted by the state prices, is this forward rate. */
  levelFor(forward: number): number {
    let level = this.ratio * forward;
    for (let pass = 0; pass < 2 && level > 0; pass++) {
      let mean = 0;
      for (let j = 0; j < this.statePrices.length; j++) mean += this.statePrices[j] * this.stepper.rate(j, level);
      level *= (forward * this.discount) / mean;
    }
    return level;
  }
}

function negativeForward(time: number): InputError {
  return new InputError(
    `Black-Karasinski needs positive rates, but the forward rate with any shift is negative or zero near ${shortNumber(time, 3)} years. Give a larger Shift, or use Hull-White.`,
  );
}
