import { findRoot } from "../math/roots";
import type { Growth, Target } from "./instruments";
import { INTERPOLATORS } from "./interpolators";
import { growthAt, type Interpolator, type Nodes } from "./nodes";

export interface Bootstrap {
  readonly nodes: Nodes;
  /** Each target's implied rate less its quoted one. It ends at the first target that no discount factor meets. */
  readonly errors: readonly number[];
}

/** Rounding alone leaves errors of about this size. */
const NOISE = 2e-15;
const MOST_SWEEPS = 100;
/** Keeps discount factors between 1e-22 and 1e22. */
const MOST_GROWTH = 50;

/** Moves one node until its target is met. Returns the error before the move, or NaN if no place will do. */
function placeNode(nodes: Nodes, node: number, target: Target, growth: Growth): number {
  const { times, growths } = nodes;
  const guess = growths[node];
  const errorAt = (value: number): number => {
    growths[node] = value;
    return target.impliedRate(growth) - target.rate;
  };
  const error = errorAt(guess);
  if (Math.abs(error) <= NOISE && Math.abs(guess) <= MOST_GROWTH) return error;
  const step = Number.isFinite(error) ? -2 * error * times[node] : 1;
  const search = {
    guess,
    step: Math.sign(step) * Math.min(Math.max(Math.abs(step), NOISE), 1),
    min: -MOST_GROWTH,
    max: MOST_GROWTH,
  };
  const root = findRoot((value) => (value === guess ? error : errorAt(value)), search, 1e-18 * times[node]);
  growths[node] = root ?? guess;
  return root === undefined ? NaN : error;
}

/** Adds a node for each target in turn, and says whether all were met. */
function addNodes(nodes: Nodes, targets: readonly Target[], interpolator: Interpolator): boolean {
  const { times, growths } = nodes;
  const growth: Growth = (time) => growthAt(nodes, interpolator, time);
  return targets.every((target, index) => {
    growths.push(growths[index] + target.rate * (target.time - times[index]));
    times.push(target.time);
    return !Number.isNaN(placeNode(nodes, index + 1, target, growth));
  });
}

/**
 * Fits a node to each target, in order of time. Under monotone convex a node also bends the segments before it, so the
 * nodes start from their log-linear places and are swept again until none moves.
 */
export function bootstrap(targets: readonly Target[], interpolator: Interpolator): Bootstrap {
  const isLocal = interpolator !== INTERPOLATORS["Monotone convex"];
  const nodes: Nodes = { times: [0], growths: [0] };
  const growth: Growth = (time) => growthAt(nodes, interpolator, time);
  if (!addNodes(nodes, targets, isLocal ? interpolator : INTERPOLATORS["Log-linear"])) {
    return { nodes, errors: nodes.times.slice(1).map((_, index) => (index + 2 === nodes.times.length ? NaN : 0)) };
  }
  for (let sweep = 0; !isLocal && sweep < MOST_SWEEPS; sweep++) {
    const errors = targets.map((target, index) => placeNode(nodes, index + 1, target, growth));
    if (!errors.some((error) => Math.abs(error) > 10 * NOISE)) break;
  }
  return { nodes, errors: targets.map((target) => target.impliedRate(growth) - target.rate) };
}
