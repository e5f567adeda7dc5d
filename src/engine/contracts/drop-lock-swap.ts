import { where } from "../lattice/slice";
import { requireFixing, requireOrder } from "./checks";
import { defineContract } from "./contract";
import { ends, rollBackStates } from "./roll-back";
import { signOf, swapFlows } from "./swap-flows";

/**
 * A swap whose fixed rate is reset, once, to the lower or upper rate: when the market's rate for a new swap of the same
 * length first passes it.
 */
export const dropLockSwap = defineContract({
  id: "DROPLOCKSWAP",
  name: "Drop-lock swap",
  terms: ["notional", "fixedRate", "period", "payments", "side", "lowerRate", "upperRate"],
  tableTerms: ["currentFixing"],
  leg: "floating",
  check(deal) {
    requireOrder(deal.terms, "lowerRate", "upperRate");
    requireFixing(deal);
  },
  value(model, deal) {
    const { fixedRate, lowerRate, upperRate, side } = deal.terms;
    const { periods, count } = deal.schedule;
    const beyond = deal.schedule.beyond(count - 1);
    const extended = [...periods, ...beyond];
    const rates = [fixedRate, lowerRate, upperRate];
    return rollBackStates(model, deal, { states: rates.length, laterPayments: ends(beyond) }, (fixing, later) => {
      const [unlocked, atLower, atUpper] = rates.map((rate, i) => later[i].plus(fixing.excessOver(rate, signOf(side))));
      if (!fixing.isWatched) return [unlocked];
      const first = fixing.period.index - periods[0].index;
      const newSwap = extended.slice(first, first + count);
      // The market's rate is above a level when paying that level is worth something.
      const isAbove = fixing.date.worth(swapFlows(newSwap, upperRate, 1)).above(0);
      const isBelow = fixing.date.worth(swapFlows(newSwap, lowerRate, -1)).above(0);
      return [where(isAbove, atUpper, where(isBelow, atLower, unlocked)), atLower, atUpper];
    });
  },
});
