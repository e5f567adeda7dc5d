import fc from "fast-check";
import { price } from "../../../src/engine";
import { couponBondOption, payerSwaption } from "../analytics/gaussian-formulas";
import { expectWithin, FLAT, hullWhite, NEGATIVE, RISING, stepped } from "../markets";

const EXACT = 1e-8;
const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((i) => min + ((max - min) * i) / 1000);

/** A Hull-White market, and the same model for the textbook formulas. */
const markets = fc
  .record({
    curve: fc.constantFrom(RISING, NEGATIVE, FLAT),
    // The formulas divide by a, so a tiny one stands for zero.
    a: fc.constantFrom(-0.03, 1e-6, 0.05, 0.3, 1.2),
    sigmas: fc.array(between(0.001, 0.02), { minLength: 1, maxLength: 3 }),
  })
  .map(({ curve, a, sigmas }) => {
    const steps = sigmas.map((sigma, i) => [i === sigmas.length - 1 ? 100 : 1.3 * (i + 1), sigma]);
    return { market: hullWhite(a, stepped(...steps), curve), model: { discount: (t) => curve.discount(t), a, steps } };
  });
const periods = fc.constantFrom(0.25, 0.5, 1);
const holds = (...args) => fc.assert(fc.property(...args), { seed: 2022, numRuns: 150 });

test("a swaption is Jamshidian's option on a coupon bond", () => {
  holds(
    markets,
    between(0.02, 10),
    periods,
    fc.integer({ min: 1, max: 30 }),
    between(0, 0.07),
    ({ market, model }, expiry, period, payments, fixedRate) => {
      const trade = { type: "SWAPTION", notional: 1, fixedRate, period, payments, side: "payer", expiry };
      expectWithin(price(market, trade), payerSwaption(model, expiry, payments, fixedRate, period), EXACT);
    },
  );
});

test("a bond option has its closed form", () => {
  holds(
    markets,
    between(0.02, 10),
    between(0.1, 20),
    between(0.85, 1.15),
    fc.constantFrom(1, -1),
    ({ market, model }, expiry, life, moneyness, sign) => {
      const strike = (moneyness * model.discount(expiry + life)) / model.discount(expiry);
      const trade = {
        type: "BONDOPTION",
        notional: 1,
        strike,
        expiry,
        maturity: expiry + life,
        kind: sign > 0 ? "call" : "put",
      };
      expectWithin(price(market, trade), couponBondOption(model, expiry, [[expiry + life, 1]], strike, sign), EXACT);
    },
  );
});

test("a cap is today's caplet and a put on a bond for each later one", () => {
  holds(
    markets,
    periods,
    fc.integer({ min: 1, max: 30 }),
    between(-0.01, 0.07),
    ({ market, model }, period, payments, capRate) => {
      let expected = Math.max(1 - model.discount(period) * (1 + capRate * period), 0);
      for (let i = 1; i < payments; i++) expected += payerSwaption(model, i * period, 1, capRate, period);
      expectWithin(price(market, { type: "CAP", notional: 1, capRate, period, payments }), expected, EXACT);
    },
  );
});

test("a futures contract that settles once is the forward rate and its convexity", () => {
  const [a, sigma, maturity, ratePeriod] = [0.05, 0.015, 7, 0.5];
  const variance = (sigma ** 2 * (1 - Math.exp(-2 * a * maturity))) / (2 * a);
  const growth = Math.exp(0.04 * ratePeriod + ((1 - Math.exp(-a * ratePeriod)) / a) ** 2 * variance);
  const trade = { type: "RATEFUTURES", ratePeriod, maturity, settlements: 1 };
  expectWithin(price(hullWhite(a, sigma, FLAT), trade), 1 - (growth - 1) / ratePeriod, EXACT);
});

test("with no volatility a Bermudan is its best swap", () => {
  const swapFrom = (start) => {
    const fixedLeg = Array.from({ length: 10 - start }, (_, i) => 0.045 * RISING.discount(start + i + 1));
    return RISING.discount(start) - RISING.discount(10) - fixedLeg.reduce((sum, value) => sum + value);
  };
  const trade = {
    type: "BERMUDANSWAPTION",
    notional: 1,
    fixedRate: 0.045,
    period: 1,
    payments: 9,
    side: "payer",
    expiry: 1,
  };
  expectWithin(price(hullWhite(0.05, 0), trade), Math.max(...[1, 2, 3, 4, 5, 6, 7, 8, 9].map(swapFrom)), 1e-14);
});

test("a sigma that is zero for a while still gives each caplet its closed form", () => {
  const steps = [
    [0.6, 0],
    [1.6, 0.01],
    [3.1, 0],
    [100, 0.015],
  ];
  const model = { discount: (t) => RISING.discount(t), a: 0.1, steps };
  let expected = 0;
  for (let i = 1; i < 20; i++) expected += payerSwaption(model, i / 4, 1, 0.04, 0.25);
  expectWithin(
    price(hullWhite(0.1, stepped(...steps)), { type: "CAP", notional: 1, capRate: 0.04, period: 0.25, payments: 20 }),
    expected,
    EXACT,
  );
});

// The limits of QuantLib's finite differences as its grid is refined.
test.each([
  [1, 9, 0.039381542173],
  [0.25, 39, 0.042417035547],
])("the ten-year Bermudan with a period of %d", (period, payments, expected) => {
  const trade = {
    type: "BERMUDANSWAPTION",
    notional: 1,
    fixedRate: 0.04,
    period,
    payments,
    side: "receiver",
    expiry: period,
  };
  expectWithin(price(hullWhite(0.05, 0.01, FLAT), trade), expected, EXACT);
});

test("a Bermudan with one exercise date is the European, and one far out of the money is worth nothing", () => {
  holds(markets, between(0.02, 10), between(-0.02, 0.1), ({ market, model }, expiry, fixedRate) => {
    const trade = { type: "BERMUDANSWAPTION", notional: 1, fixedRate, period: 1, payments: 1, side: "payer", expiry };
    expectWithin(price(market, trade), payerSwaption(model, expiry, 1, fixedRate), EXACT);
  });
  const worthless = price(hullWhite(0.05, 0.01), {
    type: "BERMUDANSWAPTION",
    notional: 1,
    fixedRate: 0.5,
    period: 0.5,
    payments: 60,
    side: "payer",
    expiry: 1,
  });
  expect(worthless).toBeGreaterThanOrEqual(0);
  expect(worthless).toBeLessThan(EXACT);
});
