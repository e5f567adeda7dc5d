import { arena, loops, type Vector } from "../arena";
import { blend } from "../blend";
import type { Slice } from "../slice";
import type { Grid } from "./grid";

// In standard deviations. The weights of unaligned nodes cannot be scaled to sum to 1, so they reach further.
const ALIGNED_REACH = 6.4;
const UNALIGNED_REACH = 7.3;

/** The expectation over one step, by the trapezoid rule. Lengths here are counted in the later grid's nodes. */
export class Convolution {
  /** Node j of the earlier grid expects the position start + j stride. */
  private readonly start: number;
  private readonly stride: number;
  private readonly variance: number;
  /** exp(−1 / 2 variance): the weight at a distance of k is its k²-th power. */
  private readonly falloff: number;
  private readonly reach: number;
  /** How far the sums run past the ends of the later grid. */
  private readonly before: number;
  private readonly after: number;

  constructor(
    private readonly earlier: Grid,
    private readonly later: Grid,
  ) {
    const deviation = later.deviation / later.spacing;
    const deviations = (later.isAligned ? ALIGNED_REACH : UNALIGNED_REACH) + later.sensitivity * later.deviation;
    this.stride = later.isAligned ? 1 : (earlier.spacing * later.decay) / later.spacing;
    this.start = later.below - earlier.below * this.stride;
    this.variance = deviation * deviation;
    this.falloff = Math.exp(-0.5 / this.variance);
    this.reach = later.isAligned ? Math.round(deviations * deviation) : 2 * Math.ceil((deviations * deviation) / 2);
    this.before = Math.max(0, Math.ceil(this.reach - this.start));
    this.after = Math.max(0, Math.ceil(this.start + (earlier.size - 1) * this.stride + this.reach + 1 - later.size));
  }

  /** The expectation at each node j of the earlier grid, times the discount factor first ratio^j. */
  apply(slice: Slice, first: number, ratio: number): Vector {
    const { start, reach } = this;
    const { size } = this.earlier;
    const out = arena.allocate(size);
    const top = arena.top;
    const values = blend(slice, this.before, this.after);
    const bell = arena.allocate(2 * reach + 1) + reach;
    const scale = first / this.fillBell(bell);
    if (this.later.isAligned) loops.convolve(out, values + start, bell, reach, scale, ratio, size);
    else loops.resample(out, values, start, this.stride, bell, reach, this.variance, scale, ratio, size);
    arena.top = top;
    return out;
  }

  /** Writes the weights on both sides of `bell`, by two multiplications each, and returns their sum. */
  private fillBell(bell: Vector): number {
    const { memory } = arena;
    const { falloff, reach } = this;
    let sum = -1;
    for (let k = 0, weight = 1, ratio = falloff; k <= reach; k++, weight *= ratio, ratio *= falloff * falloff) {
      memory[bell - k] = memory[bell + k] = weight;
      sum += 2 * weight;
    }
    return sum;
  }
}
