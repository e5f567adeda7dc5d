import { defineContract } from "./contract";
import { ends } from "./roll-back";
import { signOf, swapFlows } from "./swap-flows";

/** The right, at expiry, to enter a swap. */
export const swaption = defineContract({
  id: "SWAPTION",
  name: "Swaption",
  terms: ["notional", "fixedRate", "period", "payments", "side", "expiry"],
  tableTerms: ["noticeDays"],
  leg: "floating",
  isAlive: ({ periods }) => periods[0].exercise > 0,
  exerciseTimes: ({ schedule }) => [schedule.periods[0].exercise],
  value(model, { schedule: { periods }, terms: { fixedRate, side } }) {
    const { exercise, start } = periods[0];
    const lattice = model.lattice([exercise], [start, ...ends(periods)]);
    const swap = lattice.at(exercise).worth(swapFlows(periods, fixedRate, signOf(side)));
    return lattice.presentValue(swap.max(0));
  },
  rateOptions: ({ schedule: { periods }, terms: { fixedRate, side } }) => [
    { kind: side === "payer" ? "call" : "put", expiry: periods[0].exercise, periods, strike: fixedRate, weight: 1 },
  ],
});
