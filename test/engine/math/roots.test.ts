import { brent, findBracket, findRoot } from "../../../src/engine/math/roots";

test.each([
  ["a square root", (x) => x * x - 2, 1, Math.SQRT2],
  ["a root far below the guess", (x) => Math.expm1(x + 30), 0, -30],
  ["a root at the edge of the domain", (x) => Math.log(x) + 10, 5, Math.exp(-10)],
  ["a root beyond a gap in the domain", (x) => Math.sqrt(x) - 3, -1, 9],
  ["a jump", (x) => (x < 0.3 ? -1 : 1), 0, 0.3],
  ["a root at the guess", (x) => x - 2, 2, 2],
])("finds %s", (_, f, guess, expected) => {
  expect(findRoot(f, { guess, step: 0.1 })).toBeCloseTo(expected, 13);
});

test("finds the nearer of two roots", () => {
  expect(findRoot((x) => (x + 1) * (x - 5), { guess: 0, step: 0.1 })).toBeCloseTo(-1, 14);
});

test("finds nothing where the sign never changes, and stays within the bounds", () => {
  const tried = [];
  expect(findBracket((x) => (tried.push(x), x - 9), { guess: 1, step: 1, min: 0, max: 4 })).toBeUndefined();
  expect([Math.min(...tried), Math.max(...tried)]).toEqual([0, 4]);
  expect(findRoot(() => NaN, { guess: 0, step: 1 })).toBeUndefined();
});

test("takes far fewer steps than halving on a smooth function", () => {
  const f = jest.fn((x) => Math.exp(x) - 2);
  expect(brent(f, { low: 0, high: 2, atLow: -1, atHigh: Math.exp(2) - 2 })).toBeCloseTo(Math.LN2, 15);
  expect(f.mock.calls.length).toBeLessThan(12);
});
