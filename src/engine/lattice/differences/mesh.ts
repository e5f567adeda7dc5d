import { futureTimes } from "../lattice";
import type { Diffusion } from "./process";

const FEWEST_STEPS_A_YEAR = 4;
const STEPS_TO_FIRST_EVENT = 8;

/** The time between two neighbouring dates of any kind, cut into equal steps. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly steps: number;
}

/** Cuts time at every event, payment and jump, so that no date is moved. `events` start with today. */
export function layMesh(
  process: Diffusion,
  events: readonly number[],
  payments: readonly number[],
  fineness: number,
): Stretch[] {
  const dates = futureTimes([...events, ...payments]);
  const horizon = dates[dates.length - 1];
  const times = futureTimes([...dates, ...process.jumpTimes.filter((time) => time < horizon)]);
  let next = 1;
  return times.slice(1).map((to, i) => {
    const from = times[i];
    if (events[next] < to) next++;
    let stepsAYear = FEWEST_STEPS_A_YEAR;
    if (next < events.length) {
      // Errors from the kinks of an event are smoothed away by all the time before it, so early events need most steps.
      const gap = events[next] - events[next - 1];
      const share = gap / Math.max(events[next] - process.certainUntil, gap);
      stepsAYear = Math.max(
        stepsAYear,
        Math.max(STEPS_TO_FIRST_EVENT * Math.sqrt(share), process.fewestSteps(gap)) / gap,
      );
    }
    return { from, to, steps: Math.max(1, Math.ceil(fineness * stepsAYear * (to - from) - 0.05)) };
  });
}
