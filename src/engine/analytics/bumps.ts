import { isNormalModel, maxSigma } from "../models/check-settings";
import { mapSigma, sigmaValues } from "../models/sigma";
import type { Market } from "../models/types";
import { BASIS_POINT } from "./moves";
import { moveMarket } from "./scenarios";

/** The two markets of a finite difference. Where it is one-sided, one of them is the market itself. */
export interface Bump {
  readonly up: Market;
  readonly down: Market;
}

const RELATIVE_SIGMA_BUMP = 0.01;

/** Lattices are cached by identity, so every trade of a book must see the same bumped markets. */
function oncePerMarket(make: (market: Market) => Bump): (market: Market) => Bump {
  const bumps = new WeakMap<Market, Bump>();
  return (market) => {
    let bump = bumps.get(market);
    if (!bump) bumps.set(market, (bump = make(market)));
    return bump;
  };
}

/** All zero rates one basis point up, and down. */
export const rateBump = oncePerMarket((market) => ({
  up: moveMarket(market, { Parallel: 1 }),
  down: moveMarket(market, { Parallel: -1 }),
}));

/** Every step of sigma up, and down, unless that would take one out of its range. */
export const sigmaBump = oncePerMarket((market) => {
  const { vol } = market;
  const size = isNormalModel(vol) ? BASIS_POINT : RELATIVE_SIGMA_BUMP;
  const bumped = (by: number): Market => ({ ...market, vol: { ...vol, sigma: mapSigma(vol.sigma, (s) => s + by) } });
  const values = sigmaValues(vol.sigma);
  if (Math.min(...values) < size) return { up: bumped(size), down: market };
  return { up: Math.max(...values) + size > maxSigma(vol) ? market : bumped(size), down: bumped(-size) };
});
