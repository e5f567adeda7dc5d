import { layGrids } from "../../../src/engine/lattice/gaussian/lay-grids";
import { integratedVariance } from "../../../src/engine/models/sigma";
import { FLAT } from "../markets";

const process = { curve: FLAT, meanReversion: 0.05, variance: (time) => integratedVariance(0.01, time, 0.05) };
const YEARS = Array.from({ length: 21 }, (_, year) => year);
const sizesOn = (times) => layGrids(process, times, 21, 1).map((grid) => grid.size);

test.each([1e-6, 1, 2, 3, 4, 5, 6, 7])("two dates %d days apart refine their own grids and no other", (days) => {
  const sizes = sizesOn([...YEARS, 10 + days / 365].sort((a, b) => a - b));
  const pair = sizes.splice(10, 2);
  // Twelve standard deviations of ten years, at under three nodes to a standard deviation of one day.
  expect(Math.max(...pair)).toBeLessThan(12 * 3 * Math.sqrt(3650));
  expect(Math.max(...sizes)).toBeLessThan(2 * Math.max(...sizesOn(YEARS)));
});
