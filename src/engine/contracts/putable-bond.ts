import { requireOrder } from "./checks";
import { defineContract } from "./contract";
import { couponDateRights, FIXED_COUPON, rollBackBond } from "./fixed-bond";
import { exercises } from "./roll-back";

/**
 * A bond that the holder may sell back on any coupon date before maturity. With a reset rate, the issuer may lower the
 * coupon to that rate, and the holder may sell only from then on.
 */
export const putableBond = defineContract({
  id: "PUTABLEBOND",
  name: "Putable bond",
  terms: ["notional", "couponRate", "period", "payments", "putPrice"],
  optional: ["resetRate"],
  tableTerms: ["noticeDays", "oas"],
  leg: "bond",
  bond: FIXED_COUPON,
  check: ({ terms }) => requireOrder(terms, "resetRate", "couponRate"),
  exerciseTimes: ({ schedule }) => exercises(schedule.periods),
  value(model, deal) {
    const { couponRate, resetRate, putPrice } = deal.terms;
    const rights = couponDateRights(deal);
    if (resetRate === undefined) {
      return rollBackBond(model, deal, { couponRates: [couponRate], rights }, ([held], proceeds) => [
        held.max(proceeds(putPrice)),
      ]);
    }
    return rollBackBond(
      model,
      deal,
      { couponRates: [couponRate, resetRate], rights },
      ([original, lowered], proceeds) => {
        const reset = lowered.max(proceeds(putPrice));
        return [original.min(reset), reset];
      },
    );
  },
});
