import { buildCurve } from "../../../src/engine/curves/build";
import { INTERPOLATIONS } from "../../../src/engine/curves/definition";
import { zeroRate } from "../../../src/engine/curves/rates";

const zeroCurve = (interpolation, points) =>
  buildCurve({ interpolation, quotes: points.map(([tenor, value]) => ({ instrument: "Zero rate", tenor, value })) });

/** Zero rates from the mean forward rates of successive years. */
const fromForwards = (forwards) =>
  forwards.map((_, n) => [n + 1, forwards.slice(0, n + 1).reduce((a, b) => a + b) / (n + 1)]);

const KINKED = fromForwards([0.03, 0.031, 0.07, 0.071, 0.002, 0.06, 0.05, -0.01, -0.012, 0.02]);
const grid = (from, to) => Array.from({ length: 997 }, (_, n) => from + ((to - from) * (n + 0.4)) / 997);

describe.each(INTERPOLATIONS)("%s", (interpolation) => {
  const curve = zeroCurve(interpolation, KINKED);

  test("holds the first zero rate before the first pillar, and the last forward rate after the last", () => {
    for (const time of [0, 0.01, 0.7]) expect(zeroRate(curve, time)).toBeCloseTo(0.03, 13);
    expect(Math.log(curve.discount(10) / curve.discount(30)) / 20).toBeCloseTo(curve.forward(10 - 1e-12), 9);
  });

  test("has a forward rate that is the slope of −ln D", () => {
    for (const time of grid(0, 12)) {
      expect(Math.log(curve.discount(time - 1e-6) / curve.discount(time + 1e-6)) / 2e-6).toBeCloseTo(
        curve.forward(time),
        7,
      );
    }
  });

  test("keeps a flat curve flat", () => {
    const flat = zeroCurve(
      interpolation,
      [1, 2, 5, 30].map((time) => [time, 0.04]),
    );
    for (const time of grid(0, 40)) expect(flat.forward(time)).toBeCloseTo(0.04, 14);
  });
});

test("log-linear takes the geometric mean of discount factors, and linear zero the mean of zero rates", () => {
  const points = [
    [1, 0.02],
    [3, 0.04],
  ];
  expect(zeroCurve("Log-linear", points).discount(2)).toBeCloseTo(Math.exp(-0.07), 15);
  expect(zeroCurve("Log-linear", points).forward(1)).toBeCloseTo(0.05, 15);
  expect(zeroRate(zeroCurve("Linear zero", points), 2)).toBeCloseTo(0.03, 15);
});

describe("monotone convex", () => {
  const curve = zeroCurve("Monotone convex", KINKED);

  test("has no jump in the forward rate at a pillar", () => {
    for (const time of curve.pillarTimes) expect(curve.forward(time - 1e-12)).toBeCloseTo(curve.forward(time), 8);
  });

  test("stays positive where the mean forward rates are", () => {
    expect(Math.min(...grid(0, 7).map(curve.forward))).toBeGreaterThanOrEqual(0);
  });

  test("rises where the mean forward rates rise", () => {
    const forwards = grid(0, 3).map(curve.forward);
    expect(forwards.filter((forward, n) => forward < forwards[n - 1] - 1e-15)).toEqual([]);
  });

  test("recovers a forward rate that is a straight line", () => {
    const line = zeroCurve(
      "Monotone convex",
      [1, 2, 4, 5, 9, 10].map((time) => [time, 0.02 + 0.001 * time]),
    );
    for (const time of grid(2, 9)) expect(line.forward(time)).toBeCloseTo(0.02 + 0.002 * time, 13);
  });
});
