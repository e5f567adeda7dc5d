import { defineContract } from "./contract";
import { couponDateRights, FIXED_COUPON, rollBackBond } from "./fixed-bond";
import { exercises } from "./roll-back";

/** A bond that the issuer may redeem on any coupon date before maturity. */
export const callableBond = defineContract({
  id: "CALLABLEBOND",
  name: "Callable bond",
  terms: ["notional", "couponRate", "period", "payments", "callPrice"],
  tableTerms: ["noticeDays", "oas"],
  leg: "bond",
  bond: FIXED_COUPON,
  exerciseTimes: ({ schedule }) => exercises(schedule.periods),
  value(model, deal) {
    const { couponRate, callPrice } = deal.terms;
    const bond = { couponRates: [couponRate], rights: couponDateRights(deal) };
    return rollBackBond(model, deal, bond, ([held], proceeds) => [held.min(proceeds(callPrice))]);
  },
});
