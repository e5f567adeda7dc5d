import { strikeShare } from "./checks";
import { defineContract } from "./contract";
import { underlyingBond } from "./underlying-bond";

/** The right, at expiry, to buy or sell a zero-coupon bond for the strike. */
export const bondOption = defineContract({
  id: "BONDOPTION",
  name: "Bond option",
  terms: ["notional", "strike", "expiry", "maturity", "kind"],
  underlying: (clock, terms) => underlyingBond(clock, terms, "expiry", "maturity"),
  check: ({ terms }) => void strikeShare(terms),
  exerciseTimes: ({ schedule }) => [schedule.periods[0].exercise],
  value(model, { schedule, terms }) {
    const { start: expiry, end: maturity } = schedule.periods[0];
    const lattice = model.lattice([expiry], [maturity]);
    const bond = lattice.at(expiry).worth([{ time: maturity, amount: 1 }]);
    const gain = bond.minus(strikeShare(terms)).times(terms.kind === "call" ? 1 : -1);
    return lattice.presentValue(gain.max(0));
  },
});
