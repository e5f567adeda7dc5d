import erfc from "@stdlib/math-base-special-erfc";

const ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

/** The standard normal distribution function, with full relative accuracy in the lower tail. */
export function normalCdf(x: number): number {
  return 0.5 * erfc(-x * Math.SQRT1_2);
}

export function normalDensity(x: number): number {
  return Math.exp(-0.5 * x * x) / ROOT_TWO_PI;
}
