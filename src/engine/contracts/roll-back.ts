// Backward induction over a trade's periods. Each step is given the value of the later periods, and adds its own.
import { backwards } from "../lattice/induction";
import type { EventDate, Lattice, Model } from "../lattice/lattice";
import { Slice } from "../lattice/slice";
import type { Period } from "../time/types";
import type { Deal } from "./contract";
import { Fixing, hasRight } from "./fixing";

export function starts(periods: readonly Period[]): number[] {
  return periods.map((period) => period.start);
}

export function ends(periods: readonly Period[]): number[] {
  return periods.map((period) => period.end);
}

export function exercises(periods: readonly Period[]): number[] {
  return periods.filter(hasRight).map((period) => period.exercise);
}

/** Steps back over the fixing dates, and returns today's value. */
export function rollBack(model: Model, deal: Deal, step: (fixing: Fixing, later: Slice) => Slice): number {
  return rollBackStates(model, deal, { states: 1 }, (fixing, [later]) => [step(fixing, later)]);
}

/**
 * The same for a contract that remembers its past, with a slice for each state that it can be in. The first is the
 * state that it is in today. `laterPayments` are any times past maturity that the steps look at.
 */
export function rollBackStates(
  model: Model,
  { schedule: { periods }, terms }: Deal,
  { states, laterPayments = [] }: { states: number; laterPayments?: readonly number[] },
  step: (fixing: Fixing, later: readonly Slice[]) => readonly Slice[],
): number {
  const events = terms.noticeDays ? [...starts(periods), ...exercises(periods)] : starts(periods);
  const lattice = model.lattice(events, [...ends(periods), ...laterPayments]);
  const nothing = Slice.constant(lattice.at(periods[periods.length - 1].start), 0);
  const [value] = backwards<Period, readonly Slice[]>(periods, Array(states).fill(nothing), (period, later) => {
    const fixing = new Fixing(lattice, period, terms.currentFixing);
    return step(
      fixing,
      later.map((slice) => slice.on(fixing.date)),
    );
  });
  return lattice.presentValue(value);
}

/** Steps back over the payment dates, for flows that are set on the day that they are paid. */
export function rollBackPayments(
  lattice: Lattice,
  periods: readonly Period[],
  step: (date: EventDate, period: Period, later: Slice) => Slice,
): number {
  const nothing = Slice.constant(lattice.at(periods[periods.length - 1].end), 0);
  const [value] = backwards(periods, [nothing], (period, [later]) => {
    const date = lattice.at(period.end);
    return [step(date, period, later.on(date))];
  });
  return lattice.presentValue(value);
}
