import { where } from "../lattice/slice";
import { requireFixing } from "./checks";
import { defineContract } from "./contract";
import { rollBack } from "./roll-back";

/** A floor that ends at the first fixing above the barrier. */
export const upOutFloor = defineContract({
  id: "UPOUTFLOOR",
  name: "Up-and-out floor",
  terms: ["notional", "floorRate", "period", "payments", "barrier"],
  tableTerms: ["currentFixing"],
  leg: "floating",
  check: requireFixing,
  value: (model, deal) =>
    rollBack(model, deal, (fixing, later) => {
      const alive = later.plus(fixing.floorlet(deal.terms.floorRate));
      return fixing.isWatched ? where(fixing.rateAbove(deal.terms.barrier), 0, alive) : alive;
    }),
});
