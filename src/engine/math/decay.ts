/**
 * (1 − e^(−rate × time)) / rate, which is `time` at a rate of 0. With a mean reversion for the rate it is G: how far the
 * log price of a bond with that time to run falls when the short rate rises by 1.
 */
export function decayIntegral(rate: number, time: number): number {
  const exponent = rate * time;
  return Math.abs(exponent) < 1e-16 ? time : -Math.expm1(-exponent) / rate;
}
