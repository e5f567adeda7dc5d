import { where } from "../lattice/slice";
import { requireFixing } from "./checks";
import { defineContract } from "./contract";
import { rollBack } from "./roll-back";

/** A cap that ends at the first fixing below the barrier. */
export const downOutCap = defineContract({
  id: "DOWNOUTCAP",
  name: "Down-and-out cap",
  terms: ["notional", "capRate", "period", "payments", "barrier"],
  tableTerms: ["currentFixing"],
  leg: "floating",
  check: requireFixing,
  value: (model, deal) =>
    rollBack(model, deal, (fixing, later) => {
      const alive = later.plus(fixing.caplet(deal.terms.capRate));
      return fixing.isWatched ? where(fixing.rateBelow(deal.terms.barrier), 0, alive) : alive;
    }),
});
