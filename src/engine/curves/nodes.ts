/**
 * A curve's pillars, with today as node 0. `growths` holds −ln D, the integral of the forward rate. Segment i runs
 * from node i − 1 to node i. The bootstrap adds nodes and moves them, so nothing is derived from them in advance.
 */
export interface Nodes {
  readonly times: number[];
  readonly growths: number[];
}

/** The shape of a curve within any segment but the first, which is always flat. */
export interface Interpolator {
  growth(nodes: Nodes, segment: number, time: number): number;
  forward(nodes: Nodes, segment: number, time: number): number;
}

/** A segment's mean forward rate. */
export function meanForward({ times, growths }: Nodes, segment: number): number {
  return (growths[segment] - growths[segment - 1]) / (times[segment] - times[segment - 1]);
}

/** The first segment that ends after a time, which must be before the last node. */
function segmentAt(times: readonly number[], time: number): number {
  let low = 1;
  let high = times.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (times[middle] > time) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The instantaneous forward rate. The first zero rate holds before the first pillar, the last forward after the last. */
export function forwardAt(nodes: Nodes, interpolator: Interpolator, time: number): number {
  const { times } = nodes;
  const last = times.length - 1;
  if (last === 1 || time < times[1]) return meanForward(nodes, 1);
  if (time >= times[last]) return interpolator.forward(nodes, last, times[last]);
  return interpolator.forward(nodes, segmentAt(times, time), time);
}

/** −ln D at a time. */
export function growthAt(nodes: Nodes, interpolator: Interpolator, time: number): number {
  const { times, growths } = nodes;
  const last = times.length - 1;
  if (last === 1 || time < times[1]) return growths[1] * (time / times[1]);
  if (time >= times[last]) return growths[last] + (time - times[last]) * forwardAt(nodes, interpolator, time);
  return interpolator.growth(nodes, segmentAt(times, time), time);
}
