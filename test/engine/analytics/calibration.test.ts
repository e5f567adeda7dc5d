import { calibrate } from "../../../src/engine/analytics/calibration/calibrate";
import { fitReport } from "../../../src/engine/analytics/calibration/fit-report";
import type { VolQuote } from "../../../src/engine/analytics/calibration/quotes";
import { measure } from "../../../src/engine/analytics/measures";
import { flatCurve } from "../../../src/engine/curves/flat";
import { dayOf } from "../../../src/engine/time/dates";
import { bachelierCall, bisect, blackCall, forwardSwap, type Gaussian, payerSwaption } from "./gaussian-formulas";

const curve = flatCurve(0.04);
const discount = (time: number) => Math.exp(-0.04 * time);
const hullWhite = (sigma, meanReversion = 0.03) => ({
  curve,
  vol: { model: "Hull-White" as const, meanReversion, sigma },
});
const flat = (sigma: number, a = 0.03): Gaussian => ({ discount, a, steps: [[Infinity, sigma]] });
const normalQuote = (expiry, tenor, vol): VolQuote => ({ type: "Swaption", expiry, tenor, kind: "Normal", vol });

/** The quote that Jamshidian's price under a model would have. */
function swaptionQuote(model: Gaussian, expiry: number, tenor: number, strike?: number, period = 1): VolQuote {
  const { annuity, rate } = forwardSwap(discount, expiry, tenor / period, period);
  const value = payerSwaption(model, expiry, tenor / period, strike ?? rate, period) / annuity;
  const vol = bisect((v) => bachelierCall(rate, strike ?? rate, v * Math.sqrt(expiry)) - value, 1e-5, 0.1);
  return { ...normalQuote(expiry, tenor, vol), strike };
}

function capQuote(model: Gaussian, tenor: number, shift: number): VolQuote {
  const fixings = Array.from({ length: 4 * tenor - 1 }, (_, i) => (i + 1) / 4);
  const rate = 4 * Math.expm1(0.01);
  const total = (caplet) => fixings.reduce((sum, time) => sum + caplet(time), 0);
  const value = total((t) => payerSwaption(model, t, 1, rate, 0.25));
  const black = (v) =>
    total((t) => 0.25 * discount(t + 0.25) * blackCall(rate + shift, rate + shift, v * Math.sqrt(t)));
  return { type: "Cap", expiry: 0, tenor, shift, kind: "Black", vol: bisect((v) => black(v) - value, 0.01, 2) };
}

const SHAPES = [
  [1, 4],
  [2, 3],
  [4, 1],
  [1, 10],
  [5, 10],
  [10, 5],
] as const;
const close = (value: number, digits = 8) => expect.closeTo(value, digits);

describe("under Hull-White, calibration recovers", () => {
  test.each([0, 1e-6, 0.01, 0.1])("sigma from a start of %d", (start) => {
    const quotes = SHAPES.map(([expiry, tenor]) => swaptionQuote(flat(0.0085), expiry, tenor));
    expect(calibrate(hullWhite(start), quotes)).toEqual(hullWhite(close(0.0085)).vol);
  });

  test.each([-0.04, 0.001, 0.07, 0.5])("sigma and a mean reversion of %d", (a) => {
    const quotes = SHAPES.map(([expiry, tenor]) => swaptionQuote(flat(0.011, a), expiry, tenor));
    expect(calibrate(hullWhite(0, 2), quotes, { fit: "Sigma and mean reversion" })).toEqual(
      hullWhite(close(0.011, 7), close(a, 6)).vol,
    );
  });

  test("sigma from strikes on both sides of the money, on half-yearly swaps", () => {
    const quotes = [0.01, 0.03, 0.07].map((strike) => swaptionQuote(flat(0.012), 3, 2.5, strike, 0.5));
    expect(calibrate(hullWhite(0.005), quotes, { swapPeriod: 0.5 }).sigma).toBeCloseTo(0.012, 7);
  });

  test("a step for each expiry of swaptions in any order", () => {
    const steps = [
      [1, 0.012],
      [2, 0.004],
      [3, 0.015],
      [7, 0.008],
    ] as const;
    const quotes = [7, 2, 1, 3].flatMap((expiry) =>
      [2, 10].map((tenor) => swaptionQuote({ ...flat(0), steps }, expiry, tenor)),
    );
    expect(calibrate(hullWhite(0), quotes, { fit: "Term structure" }).sigma).toEqual(
      steps.map(([until, sigma]) => ({ until, sigma: close(sigma, 7) })),
    );
  });

  test("a step up to the last fixing of each cap, from shifted Black quotes", () => {
    const steps = [
      [0.75, 0.007],
      [2.75, 0.011],
      [4.75, 0.009],
    ] as const;
    const quotes = [1, 3, 5].map((tenor) => capQuote({ ...flat(0), steps }, tenor, 0.02));
    expect(calibrate(hullWhite(0.02), quotes, { fit: "Term structure" }).sigma).toEqual(
      steps.map(([until, sigma]) => ({ until, sigma: close(sigma, 7) })),
    );
  });
});

test("where no fit is exact, the squared relative price errors are least", () => {
  const quotes = SHAPES.map(([expiry, tenor], i) =>
    normalQuote(expiry, tenor, [0.012, 0.009, 0.011, 0.007, 0.0095, 0.006][i]),
  );
  function cost(sigma: number, a: number) {
    const errors = quotes.map(({ expiry, tenor, vol }) => swaptionQuote(flat(sigma, a), expiry, tenor).vol / vol - 1);
    return errors.reduce((sum, error) => sum + error ** 2, 0);
  }
  const best = bisect((sigma) => cost(sigma + 1e-6, 0.03) - cost(sigma - 1e-6, 0.03), 0.005, 0.02);
  expect(calibrate(hullWhite(0.001), quotes).sigma).toBeCloseTo(best, 8);

  const { sigma, meanReversion } = calibrate(hullWhite(0.001), quotes, { fit: "Sigma and mean reversion" });
  for (const [bySigma, byReversion] of [
    [1e-6, 0],
    [0, 1e-5],
    [1e-6, 2e-5],
  ]) {
    for (const sign of [1, -1])
      expect(cost(sigma + sign * bySigma, meanReversion + sign * byReversion)).toBeGreaterThan(
        cost(sigma, meanReversion),
      );
  }
});

describe("under Black-Karasinski", () => {
  const model = (sigma, meanReversion) => ({
    curve,
    vol: { model: "Black-Karasinski" as const, meanReversion, sigma, shift: 0.01 },
  });
  function quotesUnder(market, shapes): VolQuote[] {
    return shapes.map(([expiry, payments]) => {
      const trade = {
        type: "SWAPTION",
        notional: 1,
        fixedRate: Math.expm1(0.04),
        period: 1,
        payments,
        side: "payer",
        expiry,
      } as const;
      return normalQuote(expiry, payments, measure(market, trade, "Normal vol"));
    });
  }

  test("sigma and mean reversion come back from the prices that they gave", () => {
    const fitted = calibrate(model(0, 0.5), quotesUnder(model(0.24, 0.08), SHAPES), {
      fit: "Sigma and mean reversion",
    });
    expect(fitted).toEqual(model(close(0.24, 4), close(0.08, 4)).vol);
  });

  test("so do the steps of sigma", () => {
    const steps = [0.3, 0.18, 0.25].map((sigma, i) => ({ until: i + 1, sigma }));
    const fitted = calibrate(
      model(1, 0.05),
      quotesUnder(model(steps, 0.05), [
        [1, 5],
        [2, 4],
        [3, 3],
      ]),
      { fit: "Term structure" },
    );
    expect(fitted.sigma).toEqual(steps.map(({ until, sigma }) => ({ until, sigma: close(sigma, 4) })));
  });

  test("negative rates call for a shift", () => {
    expect(() => calibrate({ ...model(0.2, 0.05), curve: flatCurve(-0.02) }, [normalQuote(1, 5, 0.005)])).toThrow(
      /Swaption 1Y × 5Y.*Shift/,
    );
  });
});

test("under Normal the steps are the forward volatilities", () => {
  const fitted = calibrate(
    { curve, vol: { model: "Normal", sigma: 0 } },
    [normalQuote(1, 5, 0.01), normalQuote(3, 5, 0.008)],
    { fit: "Term structure" },
  );
  const later = Math.sqrt((3 * 0.008 ** 2 - 0.01 ** 2) / 2);
  expect(fitted).toEqual({
    model: "Normal",
    sigma: [
      { until: 1, sigma: close(0.01, 10) },
      { until: 3, sigma: close(later, 10) },
    ],
  });
});

test("on real dates a term structure reprices caps, broken tenors and dated expiries", () => {
  const market = {
    ...hullWhite(0.01),
    curve: flatCurve(0.04, { valuationDate: dayOf(2026, 1, 30), convention: "USD SOFR" }),
  };
  const quotes: VolQuote[] = [
    normalQuote({ count: 1, unit: "M" }, { count: 6, unit: "M" }, 0.008),
    normalQuote({ count: 1, unit: "Y" }, { count: 18, unit: "M" }, 0.009),
    normalQuote({ day: dayOf(2028, 6, 15) }, 2.5, 0.0095),
    { type: "Cap", expiry: 0, tenor: 5, strike: 0.05, kind: "Black", vol: 0.21 },
  ];
  const rows = fitReport({ ...market, vol: calibrate(market, quotes, { fit: "Term structure" }) }, quotes);
  expect(rows.map(({ modelVol }) => modelVol)).toEqual(quotes.map(({ vol }) => close(vol, 7)));
});

test("the report gives each quote's strike and the model's volatility", () => {
  const quote = normalQuote(2, 3, 0.02);
  expect(fitReport(hullWhite(0.01), [quote])).toEqual([
    { quote, strike: close(Math.expm1(0.04)), modelVol: close(swaptionQuote(flat(0.01), 2, 3).vol) },
  ]);
});

test.each([
  [
    "a falling variance",
    [normalQuote(1, 4, 0.012), normalQuote(2, 3, 0.006), normalQuote(3, 2, 0.01)],
    "Term structure",
    /reaches Swaption 2Y × 3Y.*fall after Swaption 1Y × 4Y/,
  ],
  ["a Black volatility labelled normal", [normalQuote(1, 4, 0.25)], "Sigma", /1Y × 4Y.*looks like a Black/],
  [
    "a normal volatility labelled Black",
    [{ ...normalQuote(1, 4, 0.009), kind: "Black" }],
    "Sigma",
    /looks like a normal/,
  ],
  ["a quote out of sigma's reach", [normalQuote(10, 20, 0.09)], "Sigma", /10Y × 20Y is out of reach/],
  [
    "a quote with no time value",
    [{ ...normalQuote(1, 4, 0.005), strike: 0.2 }],
    "Sigma",
    /at 20%.*too little time value/,
  ],
  ["an option that has expired", [normalQuote(0, 4, 0.01)], "Sigma", /Expiry/],
  ["a cap with one period", [{ ...normalQuote(5, 0.25, 0.01), type: "Cap" }], "Sigma", /whole length/],
  ["one quote for two unknowns", [normalQuote(1, 4, 0.01)], "Sigma and mean reversion", /at least two/],
])("refuses %s", (_, quotes, fit, message) => {
  expect(() => calibrate(hullWhite(0.01), quotes, { fit })).toThrow(message);
});

test("refuses a model that makes its own curve", () => {
  const vol = { model: "CIR", shortRate: 0.04, longRunRate: 0.05, meanReversion: 0.3, sigma: 0.08 } as const;
  expect(() => calibrate({ curve, vol }, [normalQuote(1, 4, 0.01)])).toThrow(/CIR makes its own curve/);
});
