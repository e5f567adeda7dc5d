import type { Slice } from "../lattice/slice";
import { requireFixing, requireOrder } from "./checks";
import { type Deal, defineContract, type With } from "./contract";
import type { Fixing } from "./fixing";
import { strip } from "./rate-options";
import { rollBack } from "./roll-back";

export function checkCollar(deal: Deal): void {
  requireOrder(deal.terms, "floorRate", "capRate");
  requireFixing(deal);
}

export function collarlet(fixing: Fixing, { capRate, floorRate }: With<"capRate" | "floorRate">): Slice {
  return fixing.caplet(capRate).minus(fixing.floorlet(floorRate));
}

/** A bought cap and a sold floor. */
export const collar = defineContract({
  id: "COLLAR",
  name: "Collar",
  terms: ["notional", "capRate", "floorRate", "period", "payments"],
  tableTerms: ["currentFixing"],
  leg: "floating",
  check: checkCollar,
  value: (model, deal) => rollBack(model, deal, (fixing, later) => later.plus(collarlet(fixing, deal.terms))),
  rateOptions: (deal) => [...strip(deal, "call", deal.terms.capRate), ...strip(deal, "put", deal.terms.floorRate, -1)],
});
