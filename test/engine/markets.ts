// Markets that the engine's tests share.
import { buildCurve, flatCurve } from "../../src/engine";

const zeroCurve = (rates) =>
  buildCurve({ quotes: rates.map(([tenor, value]) => ({ instrument: "Zero rate", tenor, value })) });

// prettier-ignore
export const RISING = zeroCurve([[0.25, 0.031], [1, 0.034], [2, 0.037], [5, 0.041], [10, 0.044], [30, 0.046]]);
// prettier-ignore
export const NEGATIVE = zeroCurve([[0.5, -0.006], [2, -0.005], [5, -0.003], [10, 0.001], [30, 0.004]]);
export const FLAT = flatCurve(0.04);

export const stepped = (...steps) => steps.map(([until, sigma]) => ({ until, sigma }));

export const hullWhite = (meanReversion, sigma, curve = RISING) => ({
  curve,
  vol: { model: "Hull-White", meanReversion, sigma },
});

export const blackKarasinski = (meanReversion, sigma, curve = RISING, shift = 0) => ({
  curve,
  vol: { model: "Black-Karasinski", meanReversion, sigma, shift },
});

export const shortRate = (model, sigma, others = {}) => ({
  curve: FLAT,
  vol: { model, shortRate: 0.04, longRunRate: 0.05, meanReversion: 0.3, sigma, ...others },
});

export function expectWithin(actual, expected, tolerance) {
  expect(actual).toBeCloseTo(expected, -Math.log10(2 * tolerance));
}
