import { requireFixing } from "./checks";
import { defineContract } from "./contract";
import { Fixing } from "./fixing";
import { strip } from "./rate-options";
import { ends } from "./roll-back";
import { signOf, swapFlows } from "./swap-flows";

/** Exchanges each period's rate for a fixed one. */
export const swap = defineContract({
  id: "SWAP",
  name: "Swap",
  terms: ["notional", "fixedRate", "period", "payments", "side"],
  tableTerms: ["currentFixing"],
  leg: "floating",
  check: requireFixing,
  value(model, { schedule: { periods }, terms: { fixedRate, side, currentFixing } }) {
    const [first, ...rest] = periods;
    const sign = signOf(side);
    const lattice = model.lattice([], [first.start, ...ends(periods)]);
    const valueOf = (unfixed: typeof periods): number =>
      unfixed.length === 0 ? 0 : lattice.presentValue(lattice.today.worth(swapFlows(unfixed, fixedRate, sign)));
    if (first.start > 0) return valueOf(periods);
    return lattice.presentValue(new Fixing(lattice, first, currentFixing).excessOver(fixedRate, sign)) + valueOf(rest);
  },
  rateOptions: (deal) => strip(deal, "forward", deal.terms.fixedRate, signOf(deal.terms.side)),
});
