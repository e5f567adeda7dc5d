import { normalCdf, normalDensity } from "../../../src/engine/math/normal";

// Textbook formulas, written apart from the engine, from which tests take their expected values.

export type Discount = (time: number) => number;
export type Flow = readonly [time: number, amount: number];

export interface Gaussian {
  readonly discount: Discount;
  readonly a: number;
  /** Pairs of end time and sigma. */
  readonly steps: readonly (readonly [number, number])[];
}

export function bisect(f: (x: number) => number, low: number, high: number) {
  const signAtLow = Math.sign(f(low));
  for (let i = 0; i < 100; i++) {
    const middle = (low + high) / 2;
    if (Math.sign(f(middle)) === signAtLow) low = middle;
    else high = middle;
  }
  return low;
}

export function presentValue(discount: Discount, flows: readonly Flow[]) {
  return flows.reduce((sum, [time, amount]) => sum + amount * discount(time), 0);
}

/** Jamshidian's value under Hull-White of the right to buy (sign 1) or sell (−1) some flows. */
export function couponBondOption(
  model: Gaussian,
  expiry: number,
  flows: readonly Flow[],
  strike: number,
  sign: 1 | -1,
) {
  const { discount, a, steps } = model;
  const grown = (t: number) => Math.exp(2 * a * (Math.min(t, expiry) - expiry)) / (2 * a);
  const variance = steps.reduce(
    (sum, [end, sigma], i) => sum + sigma ** 2 * (grown(end) - grown(steps[i - 1]?.[0] ?? 0)),
    0,
  );
  const spread = (time: number) => (Math.sqrt(variance) * (1 - Math.exp(-a * (time - expiry)))) / a;
  const bondAt = (z: number) => (time: number) =>
    (discount(time) / discount(expiry)) * Math.exp(-spread(time) * z - spread(time) ** 2 / 2);
  const edge = bisect((z) => presentValue(bondAt(z), flows) - strike, -1000, 1000);
  const received = presentValue((time) => discount(time) * normalCdf(sign * (edge + spread(time))), flows);
  return sign * (received - strike * discount(expiry) * normalCdf(sign * edge));
}

export function bachelierCall(forward: number, strike: number, deviation: number) {
  const d = (forward - strike) / deviation;
  return (forward - strike) * normalCdf(d) + deviation * normalDensity(d);
}

export function blackCall(forward: number, strike: number, deviation: number) {
  const d = Math.log(forward / strike) / deviation;
  return forward * normalCdf(d + deviation / 2) - strike * normalCdf(d - deviation / 2);
}

/** A swap that starts at `expiry` and pays `payments` times, `period` apart. */
export function forwardSwap(discount: Discount, expiry: number, payments: number, period = 1) {
  const times = Array.from({ length: payments }, (_, i) => expiry + (i + 1) * period);
  const annuity = times.reduce((sum, time) => sum + period * discount(time), 0);
  return { times, annuity, rate: (discount(expiry) - discount(times[payments - 1])) / annuity };
}

/** A payer swaption, or with one payment a caplet. */
export function payerSwaption(model: Gaussian, expiry: number, payments: number, strike: number, period = 1) {
  const { times } = forwardSwap(model.discount, expiry, payments, period);
  const flows = times.map((time, i): Flow => [time, strike * period + (i === payments - 1 ? 1 : 0)]);
  return couponBondOption(model, expiry, flows, 1, -1);
}
