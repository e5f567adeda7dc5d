import { normalCdf, normalDensity } from "../../../src/engine/math/normal";

test.each([
  [0, 0.5],
  [1, 0.8413447460685429],
  [-1.959963984540054, 0.025],
  [-5, 2.866515718791939e-7],
  [-10, 7.619853024160527e-24],
])("the distribution function at %d is the tables' %d", (x, expected) => {
  expect(normalCdf(x) / expected).toBeCloseTo(1, 12);
});

test("the density is the distribution function's slope", () => {
  expect(normalDensity(0.7)).toBeCloseTo((normalCdf(0.70001) - normalCdf(0.69999)) / 2e-5, 9);
});
