// The expectation over one step, by the trapezoid rule, times the step's discount factor `first ratio^j` at node j.
import { arena, loops, type Vector } from "../arena";
import { blend } from "../blend";
import type { Slice } from "../slice";
import { TUNE, type Grid } from "./grids";

/** The weights of unaligned nodes cannot be made to sum to 1 ahead of time, so they reach further. */
const UNALIGNED_REACH = 7.5;

export function rollBackOneStep(slice: Slice, later: Grid, earlier: Grid, first: number, ratio: number): Vector {
  const out = arena.allocate(earlier.size);
  const top = arena.top;
  // From here on, lengths are counted in the later grid's nodes. Node j expects the position start + j stride.
  const deviation = later.deviation / later.spacing;
  const stride = later.isAligned ? 1 : (earlier.spacing * later.decay) / later.spacing;
  const start = later.below - earlier.below * stride;
  const deviations = (later.isAligned ? TUNE.kernel : UNALIGNED_REACH) + later.sensitivity * later.deviation;
  const reach = Math.round(deviations * deviation);
  const before = Math.max(0, Math.ceil(reach - start));
  const after = Math.max(0, Math.ceil(start + (earlier.size - 1) * stride + reach + 1 - later.size));
  const values = blend(slice, before, after);
  const weights = arena.allocate(reach + 1);
  const sum = fillBell(weights, reach, deviation);
  if (later.isAligned) {
    loops.convolve(out, values + start, weights, reach, first / sum, ratio, earlier.size);
  } else {
    const { memory } = arena;
    for (let j = 0, factor = first / sum; j < earlier.size; j++, factor *= ratio) {
      memory[out + j] = factor * sumAround(values, start + j * stride, weights, reach, deviation);
    }
  }
  arena.top = top;
  return out;
}

/** weights[k] = exp(−k² / 2 deviation²), by two multiplications each. Returns the sum over both sides. */
function fillBell(weights: Vector, reach: number, deviation: number): number {
  const { memory } = arena;
  let ratio = Math.exp(-0.5 / (deviation * deviation));
  const ratioStep = ratio * ratio;
  let sum = -1;
  for (let k = 0, weight = 1; k <= reach; k++, weight *= ratio, ratio *= ratioStep) {
    memory[weights + k] = weight;
    sum += 2 * weight;
  }
  return sum;
}

/** Σ values[n + k] exp(−(k − d)² / 2s²) = exp(−d² / 2s²) Σ values[n + k] weights[k] q^k, with q = exp(d / s²). */
function sumAround(values: Vector, position: number, weights: Vector, reach: number, deviation: number): number {
  const { memory } = arena;
  const nearest = Math.round(position);
  const offset = position - nearest;
  const tilt = offset / (deviation * deviation);
  const up = Math.exp(tilt);
  const down = 1 / up;
  const centre = values + nearest;
  let right = 0;
  let left = 0;
  for (let k = reach; k > 0; k--) {
    const weight = memory[weights + k];
    right = right * up + weight * memory[centre + k];
    left = left * down + weight * memory[centre - k];
  }
  return Math.exp(-0.5 * offset * tilt) * (memory[centre] + right * up + left * down);
}
