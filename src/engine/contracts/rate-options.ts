import type { RateOption } from "../models/types";
import type { Deal } from "./contract";
import { knownRate } from "./fixing";

/** One claim on each period's rate: the caplets of a cap, or the floorlets of a floor. */
export function strip(
  { schedule, terms }: Deal,
  kind: RateOption["kind"],
  strike: number,
  weight: number = 1,
): RateOption[] {
  return schedule.periods.map((period) => ({
    kind,
    expiry: Math.max(period.start, 0),
    periods: [period],
    strike,
    weight,
    fixing: knownRate(period, terms.currentFixing),
  }));
}
