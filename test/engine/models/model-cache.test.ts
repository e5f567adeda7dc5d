import { measure } from "../../../src/engine";
import { blackKarasinski, FLAT, hullWhite, RISING, stepped } from "../markets";

const CAP = { type: "CAP", notional: 1, capRate: 0.04, period: 1, payments: 5 };

/** A curve of its own shares no cached model. */
const afresh = ({ curve, vol }) => ({ vol, curve: Object.create(curve) });

test.each([
  ["sigma", hullWhite(0.05, 0.01), ({ vol }) => (vol.sigma = 0.02)],
  ["mean reversion", hullWhite(0.05, 0.01), ({ vol }) => (vol.meanReversion = 0.2)],
  ["step of sigma", hullWhite(0.05, stepped([2, 0.01], [5, 0.01])), ({ vol }) => (vol.sigma[1].sigma = 0.02)],
  ["curve", hullWhite(0.05, 0.01, FLAT), (market) => (market.curve = RISING)],
  ["setting left out", blackKarasinski(0.05, 0.2, RISING, 0.01), ({ vol }) => delete vol.shift],
])("a market whose %s is changed in place gives no stale result", (_name, market, change) => {
  const results = (given) => ["Price", "DV01", "Vega"].map((name) => measure(given, CAP, name));
  const before = results(market);
  change(market);
  expect(results(market)).not.toEqual(before);
  expect(results(market)).toEqual(results(afresh(market)));
});
