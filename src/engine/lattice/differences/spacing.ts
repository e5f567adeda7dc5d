import { InputError } from "../../errors";

export const FD = { first: 5, step: 3, whole: 12, most: 50, growth: 0.1, early: 8, steps: 4, dt: 0.25 };
const MOST_NODES = 6000;

/** How far apart nodes should be, for a state whose volatility is the same everywhere. */
export interface Spacing {
  /** At this distance from today's state. */
  at(distance: number): number;
  /** Time steps are worth adding only as far as the nodes can resolve what happens in them. */
  fewestSteps(years: number): number;
}

/**
 * Nodes crowd around today's state, to resolve the first event date, and widen to what a usual step between two events
 * needs. `deviation` gives the state's standard deviation after some years; `times` are today and the event dates.
 */
export function chooseSpacing(
  deviation: (years: number) => number,
  times: readonly number[],
  horizon: number,
  fineness: number,
): Spacing {
  const deviations = [...times, horizon].map(deviation).filter((value) => value > 0);
  const whole = deviations.reduce((most, value) => Math.max(most, value));
  const gaps = times
    .slice(1)
    .map((time, i) => time - times[i])
    .sort((a, b) => a - b);
  const usualGap = gaps.length > 1 ? gaps[gaps.length >> 1] : horizon;
  const stepDeviation = (years: number): number => deviation(years) || whole * Math.sqrt(years / horizon);
  const far = Math.max(Math.min(stepDeviation(usualGap) / FD.step, whole / FD.whole), whole / FD.most);
  const near = Math.max(deviations[0] / FD.first, far / 100);
  return {
    at: (distance) => 1 / (fineness * Math.sqrt(1 / far ** 2 + 1 / (near ** 2 + (FD.growth * distance) ** 2))),
    fewestSteps: (years) => Math.min(FD.steps, (1.5 * stepDeviation(years)) / far),
  };
}

/** Nodes from `lowest` until they pass `highest`. */
export function layNodes(lowest: number, highest: number, spacingAt: (state: number) => number): Float64Array {
  const nodes = [lowest];
  for (let state = lowest; state < highest; nodes.push(state)) {
    state += spacingAt(state + spacingAt(state) / 2);
    if (nodes.length > MOST_NODES) {
      throw new InputError(
        "Sigma is too small beside the drift of the short rate to be priced on a grid. Raise it, or set it to 0.",
      );
    }
  }
  return Float64Array.from(nodes);
}
