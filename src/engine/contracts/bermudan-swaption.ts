import { backwards } from "../lattice/induction";
import { Slice } from "../lattice/slice";
import { defineContract } from "./contract";
import { ends } from "./roll-back";
import { signOf, swapFlows } from "./swap-flows";

/** The right, at expiry or on any later payment date, to enter what remains of a swap. */
export const bermudanSwaption = defineContract({
  id: "BERMUDANSWAPTION",
  name: "Bermudan swaption",
  terms: ["notional", "fixedRate", "period", "payments", "side", "expiry"],
  tableTerms: ["noticeDays"],
  leg: "floating",
  isAlive: ({ periods }) => periods[periods.length - 1].exercise > 0,
  exerciseTimes: ({ schedule }) => schedule.periods.map((period) => period.exercise).filter((time) => time > 0),
  value(model, { schedule, terms: { fixedRate, side } }) {
    const periods = schedule.periods.filter((period) => period.exercise > 0);
    const exercises = periods.map((period) => period.exercise);
    const lattice = model.lattice(exercises, [periods[0].start, ...ends(periods)]);
    const nothing = Slice.constant(lattice.at(exercises[exercises.length - 1]), 0);
    const [option] = backwards(periods, [nothing, nothing], (period, [laterOption, laterSwap]) => {
      const date = lattice.at(period.exercise);
      const swap = date.worth(swapFlows([period], fixedRate, signOf(side))).plus(laterSwap);
      return [swap.max(laterOption.on(date)), swap];
    });
    return lattice.presentValue(option);
  },
});
