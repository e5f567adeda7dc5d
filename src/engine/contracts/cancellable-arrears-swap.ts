import { defineContract } from "./contract";
import { Fixing, hasRight } from "./fixing";
import { ends, exercises, rollBackPayments } from "./roll-back";
import { signOf } from "./swap-flows";

/** A swap that pays the rate that fixes on the day of payment, and that the holder may cancel after any payment. */
export const cancellableArrearsSwap = defineContract({
  id: "CANCELLABLEARREARSSWAP",
  name: "Cancellable arrears swap",
  terms: ["notional", "fixedRate", "period", "payments", "side"],
  tableTerms: ["noticeDays"],
  leg: "floating",
  exerciseTimes: ({ schedule }) => exercises(schedule.periods),
  value(model, { schedule, terms: { fixedRate, side } }) {
    const { periods } = schedule;
    const following = [...periods.slice(1), ...schedule.beyond(1)];
    const lattice = model.lattice([...exercises(periods), ...ends(periods)], ends(following));
    return rollBackPayments(lattice, periods, (_date, period, later) => {
      const rate = new Fixing(lattice, following[period.index - periods[0].index]).rate();
      const kept = later.plus(rate.minus(fixedRate).times(signOf(side) * period.accrual));
      return hasRight(period) ? kept.on(lattice.at(period.exercise)).max(0) : kept;
    });
  },
});
