import { checkCollar, collarlet } from "./collar";
import { defineContract } from "./contract";
import { exercises, rollBack } from "./roll-back";

/** A collar that the holder may cancel after any payment. */
export const cancellableCollar = defineContract({
  id: "CANCELLABLECOLLAR",
  name: "Cancellable collar",
  terms: ["notional", "capRate", "floorRate", "period", "payments"],
  tableTerms: ["currentFixing", "noticeDays"],
  leg: "floating",
  check: checkCollar,
  exerciseTimes: ({ schedule }) => exercises(schedule.periods),
  value: (model, deal) =>
    rollBack(model, deal, (fixing, later) => {
      const kept = later.plus(collarlet(fixing, deal.terms));
      const exercise = fixing.exerciseDate();
      return exercise ? kept.on(exercise).max(0) : kept;
    }),
});
