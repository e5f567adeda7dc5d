/**
 * Weights for the nodes `first` to `last` that give, at `point`, the value and the first two derivatives of the
 * polynomial through them.
 */
export function polynomialWeights(
  nodes: Float64Array,
  first: number,
  last: number,
  point: number,
): { value: number; slope: number; curvature: number }[] {
  const weights = [];
  for (let node = first; node <= last; node++) {
    let [value, slope, curvature] = [1, 0, 0];
    for (let other = first; other <= last; other++) {
      if (other === node) continue;
      // The product rule, for one more factor (x − other) / (node − other).
      const scale = 1 / (nodes[node] - nodes[other]);
      const factor = (point - nodes[other]) * scale;
      curvature = curvature * factor + 2 * slope * scale;
      slope = slope * factor + value * scale;
      value *= factor;
    }
    weights.push({ value, slope, curvature });
  }
  return weights;
}
