import { price } from "../../../src/engine/analytics/price";
import { solve, solveSteps } from "../../../src/engine/analytics/solve";
import { flatCurve } from "../../../src/engine/curves/flat";
import { forwardSwap, payerSwaption } from "./gaussian-formulas";

const market = { curve: flatCurve(0.04), vol: { model: "Hull-White", meanReversion: 0.05, sigma: 0.01 } as const };
const swaption = {
  type: "SWAPTION",
  notional: 1e6,
  fixedRate: 0.045,
  period: 1,
  payments: 5,
  side: "payer",
  expiry: 2,
} as const;
const swap = { type: "SWAP", notional: 1e6, period: 1, payments: 5, side: "payer" } as const;

function exact({ rate = 0.04, a = 0.05, sigma = 0.01, strike = 0.045, expiry = 2, payments = 5 }) {
  return (
    1e6 *
    payerSwaption({ discount: (t) => Math.exp(-rate * t), a, steps: [[Infinity, sigma]] }, expiry, payments, strike)
  );
}

test.each([
  ["fixedRate", 0.012, exact({ strike: 0.012 })],
  ["fixedRate", -0.03, exact({ strike: -0.03 })],
  ["Sigma", 0.003, exact({ sigma: 0.003 })],
  ["Sigma", 0.095, exact({ sigma: 0.095 })],
  ["Mean reversion", -0.08, exact({ a: -0.08 })],
  ["Parallel", 310, exact({ rate: 0.071 })],
  ["notional", -2.5e7, -25 * exact({})],
  ["expiry", 0.7, exact({ expiry: 0.7 })],
  ["payments", 11, exact({ payments: 11 })],
] as const)("finds the %s of %d behind a price from Jamshidian's formula", (factor, value, target) => {
  expect(solve(market, swaption, factor, target) / value).toBeCloseTo(1, 5);
});

test("finds a term that the trade leaves out", () => {
  expect(solve(market, swap, "fixedRate", 0)).toBeCloseTo(forwardSwap(market.curve.discount, 0, 5).rate, 11);
});

test("finds a value close to those that the pricer refuses", () => {
  const collar = { type: "COLLAR", notional: 1, capRate: 0.05, floorRate: 0.02, period: 1, payments: 1 };
  expect(solve(market, collar, "floorRate", (Math.expm1(0.04) - 0.0499) * Math.exp(-0.04))).toBeCloseTo(0.0499, 10);
});

test("finds a target that the measure reaches only between two trials", () => {
  const vega = (strike) => (exact({ strike, sigma: 0.0101 }) - exact({ strike, sigma: 0.0099 })) / 2;
  const target = vega(0.0425);
  expect(vega(solve(market, { ...swaption, fixedRate: 0.09 }, "fixedRate", target, "Vega"))).toBeCloseTo(target, 3);
});

test("says how near it came when no value meets the target", () => {
  expect(() => solve(market, swaption, "Sigma", -5)).toThrow(
    /No value of Sigma gives a Price of -5. The nearest found is 0 at/,
  );
});

test("reports a jump over the target, and does not pass it off as a root", () => {
  const certain = { ...market, vol: { ...market.vol, sigma: 0 } };
  const cap = { type: "DOWNOUTCAP", notional: 100, capRate: 0.02, period: 1, payments: 5, barrier: 0.01 };
  expect(() => solve(certain, cap, "barrier", 5)).toThrow(/jumps from 9.2\d* at 0.04081\d* to 1.99\d* at 0.04081/);
  expect(() => solve(market, swaption, "payments", exact({}) + 300)).toThrow(/jumps from .* at 5 to .* at 6/);
});

test("passes on the reason why a trade cannot be priced at all", () => {
  expect(() => solve(market, swap, "Sigma", 1)).toThrow(/Fixed rate/);
  expect(() => solve(market, swaption, "barrier", 1)).toThrow(/has no Barrier/);
  expect(() => solve(market, swaption, "side", 1)).toThrow(/not a number/);
});

test("pauses between prices, and needs few of them", () => {
  const pauses = [...solveSteps(market, swaption, "Parallel", exact({ rate: 0.0485 }))].length;
  expect(pauses).toBeGreaterThan(4);
  expect(pauses).toBeLessThan(10);
});

test("a jump over the target does not hide a value that meets it further on", () => {
  // Today's caplet uses up one of the three until the cap rate passes today's fixing, so the price jumps up there.
  const contest = { curve: flatCurve(0.07), vol: { ...market.vol, sigma: 0.02 } };
  const autoCap = { type: "AUTOCAP", notional: 1000, capRate: 0.07, period: 0.25, payments: 6, maxCaplets: 3 };
  const capRate = solve(contest, autoCap, "capRate", 3.6);
  expect(price(contest, { ...autoCap, capRate })).toBeCloseTo(3.6, 8);
});
