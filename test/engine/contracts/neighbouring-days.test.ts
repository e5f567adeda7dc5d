import { measure, measurer } from "../../../src/engine/analytics/measures";
import { price } from "../../../src/engine/analytics/price";
import { solve } from "../../../src/engine/analytics/solve";
import { flatCurve } from "../../../src/engine/curves/flat";
import { dayOf, formatDay } from "../../../src/engine/time/dates";
import { cells } from "../../functions/worksheet";
import { couponBondOption, type Flow, presentValue } from "../analytics/gaussian-formulas";

// The faults that pricers of dated trades are known for, each tried on every day around the date that provokes it.

const vol = { model: "Hull-White", meanReversion: 0.05, sigma: 0.01 } as const;
const TODAY = dayOf(2026, 1, 15);
const COUPON_DAYS = Array.from({ length: 13 }, (_, i) => dayOf(2025 + ((i + 1) >> 1), i % 2 ? 3 : 9, 15));
const COUPON_DAY = dayOf(2028, 3, 15);
const MATURITY = COUPON_DAYS[12];

const dates = { period: 0.5, start: { day: COUPON_DAYS[0] }, maturity: { day: MATURITY } };
const bond = { type: "BOND", notional: 100, couponRate: 0.05, dayCount: "ACT/ACT", ...dates } as const;

const marketOn = (valuationDate: number, rate = 0.045) => ({ curve: flatCurve(rate, { valuationDate }), vol });
const around = (day: number, reach: number) => Array.from({ length: 2 * reach + 1 }, (_, i) => day - reach + i);
const on = (...days: number[]) => days.map((day) => ({ from: { day }, price: 1 }));

function flowsAfter(day: number, today: number): Flow[] {
  return COUPON_DAYS.filter((due) => due > day).map((due) => [(due - today) / 365, due === MATURITY ? 102.5 : 2.5]);
}

function accruedOn(day: number) {
  const next = COUPON_DAYS.findIndex((due) => due > day);
  return (2.5 * (day - COUPON_DAYS[next - 1])) / (COUPON_DAYS[next] - COUPON_DAYS[next - 1]);
}

/** The bond with one call (side 1) or put (side −1) at par, by Jamshidian's formula. */
function withOneRight(day: number, side: 1 | -1, today = TODAY, rate = 0.045) {
  const model = { discount: (t) => Math.exp(-rate * t), a: vol.meanReversion, steps: [[Infinity, vol.sigma]] as const };
  const option = couponBondOption(model, (day - today) / 365, flowsAfter(day, today), 100 + accruedOn(day), side);
  return presentValue(model.discount, flowsAfter(today, today)) - side * option;
}

/** 1e-8 of the notional. */
function expectExact(value: number, expected: number) {
  expect(Math.abs(value - expected)).toBeLessThan(1e-6);
}

describe("a coupon is counted once", () => {
  test.each(around(COUPON_DAY, 9))("with a call or a put on day %d", (day) => {
    expectExact(price(marketOn(TODAY), { ...bond, calls: on(day) }), withOneRight(day, 1));
    expectExact(price(marketOn(TODAY), { ...bond, puts: on(day) }), withOneRight(day, -1));
  });

  test.each(around(COUPON_DAY, 7))("with a second call in the week of day %d", (day) => {
    // At these rates the issuer surely calls on the first day that it may.
    for (let gap = 1; gap <= 7; gap++) {
      expectExact(
        price(marketOn(TODAY, -0.06), { ...bond, calls: on(day, day + gap) }),
        withOneRight(day, 1, TODAY, -0.06),
      );
    }
  });
});

describe("no date is moved onto another", () => {
  test.each(around(COUPON_DAY - 4, 10))("valued on day %d, with a call four days before a coupon", (today) => {
    const [near, far] = [COUPON_DAY - 4, dayOf(2029, 6, 1)];
    const value = (...days) => price(marketOn(today, 0.05), { ...bond, calls: on(...days) });
    if (today < near) expectExact(value(near), withOneRight(near, 1, today, 0.05));
    else expectExact(value(near, far), withOneRight(far, 1, today, 0.05));
  });

  const bermudan = { type: "BERMUDANSWAPTION", notional: 100, fixedRate: 0.045, side: "payer", ...dates } as const;

  test("a Bermudan ages smoothly in the weeks after an exercise date", () => {
    const values = around(COUPON_DAY + 10, 10).map((today) => price(marketOn(today), bermudan));
    for (let i = 2; i < values.length; i++)
      expect(Math.abs(values[i] - 2 * values[i - 1] + values[i - 2])).toBeLessThan(1e-5);
  });

  test("each further day of notice costs a Bermudan a little, and about the same", () => {
    const values = around(10, 10).map((noticeDays) => price(marketOn(TODAY), { ...bermudan, noticeDays }));
    const costs = values.slice(1).map((value, i) => values[i] - value);
    expect(Math.min(...costs)).toBeGreaterThan(0);
    for (let i = 1; i < costs.length; i++) expect(Math.abs(costs[i] / costs[i - 1] - 1)).toBeLessThan(0.02);
  });
});

describe("two dates a day apart", () => {
  test.each(around(COUPON_DAY, 3))("from day %d are worth little more than either", (day) => {
    const best = Math.min(withOneRight(day, 1), withOneRight(day + 1, 1));
    const of = measurer(marketOn(TODAY), { ...bond, calls: on(day, day + 1) });
    expect(of("Price")).toBeLessThan(best);
    expect(of("Price")).toBeGreaterThan(best - 0.005);
    expect(of("Error")).toBeLessThan(1e-6);
  });
});

describe.each(around(dayOf(2026, 3, 15), 3))("on day %d", (today) => {
  const callable = { ...bond, calls: on(COUPON_DAY) };
  const exact = (rate: number) => withOneRight(COUPON_DAY, 1, today, rate);

  test.each([1, 100, 2.5e9, -1e6])("the OAS of a notional of %d is the spread that priced it", (notional) => {
    const target = ((exact(0.0535) - accruedOn(today)) * notional) / 100;
    expect(solve(marketOn(today), { ...callable, notional }, "oas", target, "Clean price")).toBeCloseTo(0.0085, 8);
  });

  test("duration and convexity are divided by the price with accrued", () => {
    const [down, middle, up] = [0.0449, 0.045, 0.0451].map(exact);
    expect(measure(marketOn(today), callable, "Duration")).toBeCloseTo((down - up) / 2e-4 / middle, 5);
    expect(measure(marketOn(today), callable, "Convexity")).toBeCloseTo((down + up - 2 * middle) / 1e-8 / middle, 2);
  });
});

describe.each(around(MATURITY, 3))("near maturity, on day %d", (today) => {
  const hasEnded = today >= MATURITY;
  const swap = { type: "SWAP", notional: 100, fixedRate: 0.03, side: "payer", dayCount: "30/360", ...dates } as const;
  const discount = hasEnded ? 0 : Math.exp((-0.045 * (MATURITY - today)) / 365);

  test("a trade is worth its last flow, and then nothing", () => {
    expectExact(price(marketOn(today), { ...bond, calls: on(COUPON_DAY) }), 102.5 * discount);
    expectExact(price(marketOn(today), { ...swap, currentFixing: hasEnded ? undefined : 0.05 }), discount);
  });

  test("its measures are numbers, or say that it has ended", () => {
    const of = measurer(marketOn(today), bond);
    expect(of("Duration")).toBeCloseTo(Math.max(MATURITY - today, 0) / 365, 8);
    if (hasEnded) expect(() => of("Yield")).toThrow(/has ended/);
    else expect(of("Yield")).toBeCloseTo(2 * Math.expm1((0.045 * 184) / 365), 8);
  });

  test("the check says why it is worth nothing", async () => {
    const curve = [
      ["Valuation date", today],
      ["Tenor", "Zero rate"],
      ["30Y", 0.045],
    ];
    const settings = [
      ["Mean reversion", 0.05],
      ["Sigma", 0.01],
    ];
    const trade = [
      ["Type", "Notional", "Coupon rate", "Period", "Start", "Maturity"],
      ["Bond", 100, 0.05, "6M", COUPON_DAYS[0], MATURITY],
    ];
    expect(await cells("CHECK", curve, settings, trade)).toEqual([[hasEnded ? expect.stringMatching(/ended/) : "OK"]]);
  });
});

describe("a running trade without its fixing", () => {
  const cap = { type: "CAP", notional: 100, capRate: 0.04, ...dates };

  test.each(around(COUPON_DAY, 4).filter((day) => day !== COUPON_DAY))(
    "names, on day %d, the date on which the rate fixed",
    (today) => {
      const fixed = formatDay(COUPON_DAYS.findLast((day) => day < today)!);
      expect(() => price(marketOn(today), cap)).toThrow(
        new RegExp(`Current fixing.*${fixed}|${fixed}.*Current fixing`),
      );
    },
  );

  test("takes a rate that fixes today from the curve", () => {
    expectExact(price(marketOn(COUPON_DAY), cap), price(marketOn(COUPON_DAY), { ...cap, start: { day: COUPON_DAY } }));
  });
});
