import type { TermStructure } from "../curves/types";
import { decayIntegral } from "../math/decay";
import { sigmaSteps } from "./sigma";
import type { ShortRateSettings } from "./types";

/**
 * The curve that Vasicek's short rate implies. With G(d) = (1 − e^(−ad)) / a and the drift b = a θ − λ σ,
 *
 *   log D(T) = −r G(T) − ∫ b G(T − u) du + ½ ∫ σ² G(T − u)² du,    f(T) = r e^(−aT) + ∫ (b − σ² G(T − u)) G′(T − u) du.
 */
export function vasicekCurve(settings: ShortRateSettings): TermStructure {
  const { shortRate, longRunRate, meanReversion: a, marketPriceOfRisk = 0 } = settings;
  const steps = sigmaSteps(settings.sigma);

  /** Sums over the steps before `time`, given an antiderivative in the time that is left. */
  function integrate(time: number, antiderivative: (left: number, drift: number, variance: number) => number): number {
    let sum = 0;
    for (let i = 0, from = 0; from < time; from = steps[i++].until) {
      const { sigma, until } = steps[i];
      const drift = a * longRunRate - marketPriceOfRisk * sigma;
      sum +=
        antiderivative(time - from, drift, sigma ** 2) - antiderivative(Math.max(time - until, 0), drift, sigma ** 2);
    }
    return sum;
  }

  return {
    discount: (time) =>
      Math.exp(
        -shortRate * decayIntegral(a, time) +
          integrate(
            time,
            (left, drift, variance) => 0.5 * variance * integralOfSquare(a, left) - drift * integralOf(a, left),
          ),
      ),
    forward: (time) =>
      shortRate * Math.exp(-a * time) +
      integrate(
        time,
        (left, drift, variance) => (drift - 0.5 * variance * decayIntegral(a, left)) * decayIntegral(a, left),
      ),
  };
}

/** Below this a × d, the closed forms lose digits to cancellation and their series take over. */
const SERIES_BELOW = 0.1;

/** ∫ G from 0 to d */
function integralOf(a: number, d: number): number {
  if (Math.abs(a * d) >= SERIES_BELOW) return (d - decayIntegral(a, d)) / a;
  return d ** 2 * series(-a * d, 2, () => 1);
}

/** ∫ G² from 0 to d */
function integralOfSquare(a: number, d: number): number {
  if (Math.abs(a * d) >= SERIES_BELOW) return (d - 2 * decayIntegral(a, d) + decayIntegral(2 * a, d)) / a ** 2;
  return d ** 3 * series(-a * d, 3, (k) => 2 ** (k + 2) - 2);
}

/** Σ coefficient(k) z^k / (k + offset)!, for an offset of 2 or 3 */
function series(z: number, offset: 2 | 3, coefficient: (k: number) => number): number {
  let sum = 0;
  for (let k = 0, term = offset === 2 ? 1 / 2 : 1 / 6; k < 12; k++, term *= z / (k + offset))
    sum += coefficient(k) * term;
  return sum;
}
