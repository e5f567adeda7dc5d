import type { Clock } from "../time/types";
import type { Curve } from "./types";

/** A curve with one continuously compounded rate. As a move, it adds that rate to every zero rate. */
export function flatCurve(rate: number, clock: Clock = {}): Curve {
  return { clock, pillarTimes: [], discount: (time) => Math.exp(-rate * time), forward: () => rate };
}
