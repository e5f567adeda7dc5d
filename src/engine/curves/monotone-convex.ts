import { type Interpolator, meanForward, type Nodes } from "./nodes";

// Hagan and West's monotone convex method. Over a segment, with x from 0 to 1, the forward rate is its mean plus a
// deviation g(x) that integrates to zero, and that starts at g0 and ends at g1 so as to meet the neighbours.

/** Two half parabolas that meet, flat, at x = `turn`, where the deviation is `level`. */
interface Trough {
  readonly turn: number;
  readonly level: number;
}

/** Holds a rate between zero and twice a mean, which keeps the whole segment's forward rates of that mean's sign. */
function keepSign(rate: number, mean: number): number {
  return Math.min(Math.max(rate, Math.min(0, 2 * mean)), Math.max(0, 2 * mean));
}

function forwardAtNode(nodes: Nodes, node: number): number {
  const { times } = nodes;
  const before = meanForward(nodes, node);
  if (node === 1) return before;
  if (node === times.length - 1) return keepSign(before - (forwardAtNode(nodes, node - 1) - before) / 2, before);
  const after = meanForward(nodes, node + 1);
  const weight = (times[node] - times[node - 1]) / (times[node + 1] - times[node - 1]);
  return keepSign(keepSign(before + weight * (after - before), before), after);
}

/** The shape of the deviation, unless one parabola from g0 to g1 is monotone and will do. */
function troughOf(g0: number, g1: number): Trough | undefined {
  if (g0 * g1 >= 0) return g0 + g1 === 0 ? undefined : { turn: g1 / (g0 + g1), level: (-g0 * g1) / (g0 + g1) };
  if (Math.abs(g1) > 2 * Math.abs(g0)) return { turn: (g1 + 2 * g0) / (g1 - g0), level: g0 };
  if (Math.abs(g0) > 2 * Math.abs(g1)) return { turn: (3 * g1) / (g1 - g0), level: g1 };
  return undefined;
}

function deviation(g0: number, g1: number, x: number): number {
  const trough = troughOf(g0, g1);
  if (!trough) return g0 * (1 - x) * (1 - 3 * x) + g1 * x * (3 * x - 2);
  const { turn, level } = trough;
  if (x === turn) return level;
  return x < turn ? level + (g0 - level) * (1 - x / turn) ** 2 : level + (g1 - level) * ((x - turn) / (1 - turn)) ** 2;
}

/** The deviation's integral from 0 to x, which is also minus that from x to 1. */
function deviationIntegral(g0: number, g1: number, x: number): number {
  const trough = troughOf(g0, g1);
  if (!trough) return x * (1 - x) * (g0 * (1 - x) - g1 * x);
  const { turn, level } = trough;
  if (x < turn) {
    const share = x / turn;
    return x * (level + (g0 - level) * (1 - share + (share * share) / 3));
  }
  const share = turn < 1 ? (1 - x) / (1 - turn) : 0;
  return (x - 1) * (level + (g1 - level) * (1 - share + (share * share) / 3));
}

/** The shape that meets, at each node, the forward rate that the nodes imply now. It keeps those rates if they move. */
export function monotoneConvex(placed: Nodes): Interpolator {
  const forwards = placed.times.map((_, node) => forwardAtNode(placed, Math.max(node, 1)));
  return {
    growth(nodes, segment, time) {
      const mean = meanForward(nodes, segment);
      const elapsed = time - nodes.times[segment - 1];
      const length = nodes.times[segment] - nodes.times[segment - 1];
      const bulge = deviationIntegral(forwards[segment - 1] - mean, forwards[segment] - mean, elapsed / length);
      return nodes.growths[segment - 1] + elapsed * mean + length * bulge;
    },
    forward(nodes, segment, time) {
      const mean = meanForward(nodes, segment);
      const x = (time - nodes.times[segment - 1]) / (nodes.times[segment] - nodes.times[segment - 1]);
      return mean + deviation(forwards[segment - 1] - mean, forwards[segment] - mean, x);
    },
  };
}
