import { checkVolatility } from "../../../src/engine/models/check-settings";

const hullWhite = { model: "Hull-White", meanReversion: 0.03, sigma: 0.01 };
const cir = { model: "CIR", shortRate: 0.04, longRunRate: 0.05, meanReversion: 0.3, sigma: 0.08 };
const ckls = { ...cir, model: "CKLS", elasticity: 1.5 };

test.each([
  { ...hullWhite, sigma: 0, meanReversion: 0 },
  { ...hullWhite, sigma: 0.1, meanReversion: -0.05 },
  { ...cir, model: "Vasicek", shortRate: -0.01 },
  { ...cir, sigma: 0.5, shortRate: 0 },
  { ...ckls, sigma: 1.3 },
  { model: "Black", sigma: 1.2, shift: 0.02 },
])("accepts %j", (vol) => {
  expect(() => checkVolatility(vol)).not.toThrow();
});

test.each([
  [{ ...hullWhite, sigma: 0.2 }, /looks like a Black volatility/],
  [{ model: "Normal", sigma: [{ until: 1, sigma: 0.25 }] }, /looks like a Black volatility/],
  [{ ...ckls, elasticity: 0, sigma: 0.15 }, /looks like a Black volatility/],
  [{ model: "Black", sigma: 25 }, /Write it with %/],
  [{ ...hullWhite, sigma: -0.01 }, /Sigma.*negative/],
  [{ ...hullWhite, sigma: NaN }, /Sigma is missing/],
  [{ ...hullWhite, sigma: [] }, /no steps/],
  [{ ...hullWhite, sigma: [2, 1].map((until) => ({ until, sigma: 0.01 })) }, /Step 2.*after step 1/],
  [{ ...hullWhite, meanReversion: undefined }, /Mean reversion is missing/],
  [{ ...hullWhite, meanReversion: -3 }, /Mean reversion.*between/],
  [{ model: "Black", sigma: 0.2, shift: -0.02 }, /Shift.*negative/],
  [{ ...cir, shortRate: -0.01 }, /Short rate cannot be negative under CIR/],
  [{ ...cir, longRunRate: -0.01 }, /Long-run rate cannot be negative/],
  [{ ...cir, meanReversion: -0.1 }, /Mean reversion cannot be negative/],
  [{ ...cir, elasticity: 1 }, /fixed Elasticity/],
  [{ ...ckls, elasticity: 1.6 }, /between 0 and 1.5/],
  [{ model: "SABR", sigma: 0.2 }, /Model must be/],
])("refuses %j", (vol, message) => {
  expect(() => checkVolatility(vol)).toThrow(message);
});
