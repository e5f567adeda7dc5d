import { futureTimes, type Lattice, type Model } from "../lattice/lattice";

/** Builds a lattice on `times`, which are today and the event dates. `horizon` is the last date of any kind. */
export type LatticeBuilder = (times: readonly number[], payments: readonly number[], horizon: number) => Lattice;

const LATTICES_KEPT = 4;
/** A lattice with more dates than this is too large to keep. */
const MOST_DATES_KEPT = 500;

/** A model that keeps its last few lattices, so that trades with the same dates share their grids and their fit. */
export function rememberingModel(build: LatticeBuilder): Model {
  let kept: { events: readonly number[]; payments: readonly number[]; lattice: Lattice }[] = [];
  return {
    lattice(events, payments) {
      for (const entry of kept)
        if (areEqual(entry.events, events) && areEqual(entry.payments, payments)) return entry.lattice;
      const times = futureTimes(events);
      const horizon = payments.reduce((latest, time) => Math.max(latest, time), times[times.length - 1]);
      const lattice = build(times, payments, horizon);
      if (times.length <= MOST_DATES_KEPT) kept = [{ events, payments, lattice }, ...kept.slice(0, LATTICES_KEPT - 1)];
      return lattice;
    },
  };
}

function areEqual(a: readonly number[], b: readonly number[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}
