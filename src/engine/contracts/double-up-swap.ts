import { InputError } from "../errors";
import { where } from "../lattice/slice";
import { requireFixing } from "./checks";
import { defineContract } from "./contract";
import { exercises, rollBackStates } from "./roll-back";
import { signOf } from "./swap-flows";

/** A swap, and the right to double its remaining payments once a fixing has been at or below the barrier. */
export const doubleUpSwap = defineContract({
  id: "DOUBLEUPSWAP",
  name: "Double-up swap",
  terms: ["notional", "fixedRate", "period", "payments", "side", "barrier"],
  tableTerms: ["currentFixing", "noticeDays"],
  leg: "floating",
  check(deal) {
    const { periods } = deal.schedule;
    if (periods.some((period, i) => i > 0 && period.index > 1 && period.exercise <= periods[i - 1].start)) {
      throw new InputError(
        "Notice days must be fewer than the days of a period, so that each fixing is known in time.",
      );
    }
    requireFixing(deal);
  },
  exerciseTimes: ({ schedule }) => exercises(schedule.periods),
  value(model, deal) {
    const { fixedRate, barrier, side } = deal.terms;
    // The states: the whole trade before the barrier is hit, the right alone after that, and the plain swap.
    return rollBackStates(model, deal, { states: 3 }, (fixing, [laterTrade, laterRight, laterSwap]) => {
      const payment = fixing.excessOver(fixedRate, signOf(side));
      const swap = laterSwap.plus(payment);
      const unhit = laterTrade.plus(payment);
      if (!fixing.isWatched) return [unhit];
      const exercise = fixing.exerciseDate();
      const right = exercise ? swap.on(exercise).max(laterRight.on(exercise)) : laterRight;
      // With notice, the time to double this period has passed when its rate fixes.
      const hit = swap.plus(exercise === fixing.date ? right : laterRight);
      return [where(fixing.rateAbove(barrier), unhit, hit), right, swap];
    });
  },
});
