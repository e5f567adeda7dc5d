import { requireFixing } from "./checks";
import { defineContract } from "./contract";
import { strip } from "./rate-options";
import { rollBack } from "./roll-back";

/** Pays the floor rate less each period's rate, when that is positive. */
export const floor = defineContract({
  id: "FLOOR",
  name: "Floor",
  terms: ["notional", "floorRate", "period", "payments"],
  tableTerms: ["currentFixing"],
  leg: "floating",
  check: requireFixing,
  value: (model, deal) => rollBack(model, deal, (fixing, later) => later.plus(fixing.floorlet(deal.terms.floorRate))),
  rateOptions: (deal) => strip(deal, "put", deal.terms.floorRate),
});
