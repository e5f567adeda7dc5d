import type { TermStructure } from "../../curves/types";

/** A Gaussian short rate r = f(0, t) + x, where x reverts at a constant speed. */
export interface GaussianProcess {
  readonly curve: TermStructure;
  readonly meanReversion: number;
  /** y(t), the variance of x. */
  variance(time: number): number;
}

/** G(d) = (1 − e^(−ad)) / a: how far the log of a bond with d years to run falls when the short rate rises by 1. */
export function bondSensitivity(meanReversion: number, years: number): number {
  const exponent = meanReversion * years;
  return Math.abs(exponent) < 1e-16 ? years : -Math.expm1(-exponent) / meanReversion;
}
