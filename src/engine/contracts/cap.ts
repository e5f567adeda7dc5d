import { requireFixing } from "./checks";
import { defineContract } from "./contract";
import { strip } from "./rate-options";
import { rollBack } from "./roll-back";

/** Pays each period's rate less the cap rate, when that is positive. */
export const cap = defineContract({
  id: "CAP",
  name: "Cap",
  terms: ["notional", "capRate", "period", "payments"],
  tableTerms: ["currentFixing"],
  leg: "floating",
  check: requireFixing,
  value: (model, deal) => rollBack(model, deal, (fixing, later) => later.plus(fixing.caplet(deal.terms.capRate))),
  rateOptions: (deal) => strip(deal, "call", deal.terms.capRate),
});
