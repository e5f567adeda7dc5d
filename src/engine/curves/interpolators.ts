import { type Interpolator, meanForward, type Nodes } from "./nodes";

export const logLinear: Interpolator = {
  growth: (nodes, segment, time) =>
    nodes.growths[segment - 1] + (time - nodes.times[segment - 1]) * meanForward(nodes, segment),
  forward: meanForward,
};

function zeroSlope({ times, growths }: Nodes, segment: number): number {
  const rise = growths[segment] / times[segment] - growths[segment - 1] / times[segment - 1];
  return rise / (times[segment] - times[segment - 1]);
}

function zeroAt(nodes: Nodes, segment: number, time: number): number {
  const start = nodes.times[segment - 1];
  return nodes.growths[segment - 1] / start + (time - start) * zeroSlope(nodes, segment);
}

export const linearZero: Interpolator = {
  growth: (nodes, segment, time) => time * zeroAt(nodes, segment, time),
  forward: (nodes, segment, time) => zeroAt(nodes, segment, time) + time * zeroSlope(nodes, segment),
};
