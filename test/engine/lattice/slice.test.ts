import { flatCurve, price } from "../../../src/engine";
import { arena } from "../../../src/engine/lattice/arena";
import { backwards } from "../../../src/engine/lattice/induction";
import { Slice, where } from "../../../src/engine/lattice/slice";
import { normalCdf, normalDensity } from "../../../src/engine/math/normal";
import { modelOf } from "../../../src/engine/models/model";
import { expectWithin, hullWhite } from "../markets";

// On a zero curve with no mean reversion, the short rate in a year over sigma is a standard normal variable.
const SIGMA = 0.01;
const market = hullWhite(0, SIGMA, flatCurve(0));
const lattice = modelOf(market, 1).lattice([1], []);
const z = () =>
  lattice
    .at(1)
    .shortRate()
    .times(1 / SIGMA);
const one = () => Slice.constant(lattice.at(1), 1);
const LEVELS = Array.from({ length: 41 }, (_, i) => -4.1 + 0.2037 * i);

test("a jump keeps its exact place between the nodes", () => {
  for (const level of LEVELS)
    expectWithin(lattice.presentValue(where(z().below(level), one(), 0)), normalCdf(level), 5e-9);
});

test("so does a kink", () => {
  for (const level of LEVELS) {
    expectWithin(lattice.presentValue(z().max(level)), level * normalCdf(level) + normalDensity(level), 1e-8);
  }
});

test("arithmetic merges the breaks of two slices, even within one cell", () => {
  for (const level of LEVELS) {
    const band = where(z().above(level), one(), 0).times(where(z().below(level + 0.01), one(), 0));
    expectWithin(lattice.presentValue(band), normalCdf(level + 0.01) - normalCdf(level), 5e-9);
  }
});

test("a condition that crosses twice between two nodes is seen", () => {
  for (const centre of LEVELS.filter((level) => Math.abs(level) < 3)) {
    const squared = z().minus(centre).times(z().minus(centre));
    const band = where(squared.below(0.05 ** 2), one(), 0);
    expectWithin(lattice.presentValue(band), normalCdf(centre + 0.05) - normalCdf(centre - 0.05), 5e-9);
  }
});

test("a condition on a slice with breaks is found piece by piece", () => {
  const size = z().max(z().times(-1));
  expectWithin(lattice.presentValue(where(size.above(1), one(), 0)), 2 * normalCdf(-1), 5e-9);
  const stepUp = where(z().above(0.3), one(), -1);
  expectWithin(lattice.presentValue(where(stepUp.above(0), one(), 0)), normalCdf(-0.3), 5e-9);
});

test("a long induction keeps its memory small and its values whole", () => {
  const start = arena.top;
  const [sum] = backwards(Array(10_000).fill(0.3), [one().times(0)], (level, [later]) => [later.plus(z().max(level))]);
  expect(arena.top - start).toBeLessThan(10_000);
  expectWithin(lattice.presentValue(sum) / 10_000, 0.3 * normalCdf(0.3) + normalDensity(0.3), 1e-8);
});

test("a price frees all its vectors", () => {
  const start = arena.top;
  price(market, { type: "CAP", notional: 1, capRate: 0, period: 0.25, payments: 40 });
  expect(arena.top).toBe(start);
});
