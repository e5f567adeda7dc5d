import type { EventDate } from "../lattice/lattice";
import type { Slice } from "../lattice/slice";

/** Evenly spaced, from after today up to maturity. */
export function settlementTimes(maturity: number, settlements: number): number[] {
  return Array.from({ length: settlements }, (_, i) => maturity * ((i + 1) / settlements));
}

/** The futures price at the settlement before: the one at which the next margin payment is worth nothing. */
export function earlierFuturesPrice(price: Slice, date: EventDate): Slice {
  return price.on(date).over(date.worth([{ time: price.date.time, amount: 1 }]));
}
