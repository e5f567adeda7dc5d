import type { TermStructure } from "../curves/types";
import { decayIntegral } from "../math/decay";

export const BASIS_POINT = 1e-4;

const STEEPEN_FROM = 2;
const STEEPEN_TO = 10;

/** Moves zero rates by −½ `size` up to 2 years and by +½ `size` from 10, in a straight line between. */
export function steepenMove(size: number): TermStructure {
  const slope = size / (STEEPEN_TO - STEEPEN_FROM);
  const zeroRate = (time: number): number =>
    slope * (Math.min(Math.max(time, STEEPEN_FROM), STEEPEN_TO) - STEEPEN_FROM) - size / 2;
  return {
    discount: (time) => Math.exp(-zeroRate(time) * time),
    forward: (time) => zeroRate(time) + (time >= STEEPEN_FROM && time < STEEPEN_TO ? slope * time : 0),
  };
}

/** What a jump of `size` in today's short rate does to the curve under Hull-White. */
export function shortRateMove(size: number, meanReversion: number): TermStructure {
  return {
    discount: (time) => Math.exp(-size * decayIntegral(meanReversion, time)),
    forward: (time) => size * Math.exp(-meanReversion * time),
  };
}
