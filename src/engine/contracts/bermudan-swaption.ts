import { backwards } from "../lattice/induction";
import { Slice } from "../lattice/slice";
import { defineContract } from "./contract";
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
  // The option is the whole swap, plus the opposite swap with the right to cancel it. That needs one slice, not two.
  value(model, { schedule, terms: { fixedRate, side } }) {
    const periods = schedule.periods.filter((period) => period.exercise > 0);
    const exercises = periods.map((period) => period.exercise);
    const flows = swapFlows(periods, fixedRate, signOf(side));
    const lattice = model.lattice(
      exercises,
      flows.map((flow) => flow.time),
    );
    const nothing = Slice.constant(lattice.at(exercises[exercises.length - 1]), 0);
    const [opposite] = backwards(periods, [nothing], (period, [later]) => {
      const payment = lattice.at(period.exercise).worth(swapFlows([period], fixedRate, -signOf(side)));
      return [payment.plus(later).max(0)];
    });
    // A worthless option is a difference of nearly equal values, which may fall a rounding error below zero.
    return Math.max(lattice.presentValue(lattice.today.worth(flows).plus(opposite)), 0);
  },
});
