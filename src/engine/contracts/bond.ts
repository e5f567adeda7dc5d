import { defineContract } from "./contract";
import { checkWindows, scheduledRights } from "./exercise-windows";
import { FIXED_COUPON, rollBackBond } from "./fixed-bond";

/** A fixed-coupon bond with any schedule of calls and puts. Where both fall on one day, the holder's put prevails. */
export const bond = defineContract({
  id: "BOND",
  name: "Bond",
  terms: ["notional", "couponRate", "period", "payments"],
  tableTerms: ["calls", "puts", "noticeDays", "oas"],
  leg: "bond",
  bond: FIXED_COUPON,
  check: checkWindows,
  exerciseTimes: (deal) => scheduledRights(deal).map((right) => right.exercise),
  value(model, deal) {
    const { couponRate } = deal.terms;
    const terms = { couponRates: [couponRate], rights: scheduledRights(deal) };
    return rollBackBond(model, deal, terms, ([held], proceeds, { call, put, accrual }) => {
      const accrued = couponRate * accrual;
      const afterCall = call === undefined ? held : held.min(proceeds(call + accrued));
      return [put === undefined ? afterCall : afterCall.max(proceeds(put + accrued))];
    });
  },
});
