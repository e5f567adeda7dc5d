import { InputError } from "../errors";
import { backwards } from "../lattice/induction";
import { formatWhen, spanYears } from "../time/clock";
import type { Period } from "../time/types";
import { requireFixing } from "./checks";
import { type Deal, defineContract, type With } from "./contract";
import { Fixing, hasRight } from "./fixing";
import { discountedAtSpread } from "./fixed-bond";
import { ends, exercises, starts } from "./roll-back";

type FloaterDeal = Deal<With<"initialRate" | "resetEvery" | "spread" | "capRate" | "callPrice">>;

/** The periods that share one coupon rate, as one long period, and those of them that are still to pay. */
interface ResetPeriod extends Period {
  readonly unpaid: readonly Period[];
}

/** A note whose coupon is reset to the rate plus a spread, up to a cap, and that the issuer may call at each reset. */
export const cappedFloater = defineContract({
  id: "CAPPEDFLOATER",
  name: "Capped floater",
  terms: ["notional", "initialRate", "period", "payments", "resetEvery", "spread", "capRate", "callPrice"],
  tableTerms: ["currentFixing", "noticeDays", "oas"],
  leg: "floating",
  bond: { fixed: false, runningRate },
  check(deal) {
    if (deal.hasEnded) return;
    const [current] = resetPeriods(deal);
    if (current.index > 0) requireFixing(deal, current);
  },
  exerciseTimes: (deal) => exercises(resetPeriods(deal)),
  value(model, deal) {
    const { initialRate, spread, capRate, callPrice, currentFixing } = deal.terms;
    const resets = resetPeriods(deal);
    const last = resets[resets.length - 1];
    const lattice = model.lattice([...starts(resets), ...exercises(resets)], ends(deal.schedule.periods));
    const flow = discountedAtSpread(deal);
    const principal = lattice.at(last.start).worth([flow(last.end, 1)]);
    const [note] = backwards(resets, [principal], (reset, [later]) => {
      const annuity = lattice.at(reset.start).worth(reset.unpaid.map(({ end, accrual }) => flow(end, accrual)));
      const coupon =
        reset.index === 0 ? initialRate : new Fixing(lattice, reset, currentFixing).rate().plus(spread).min(capRate);
      const held = later.plus(annuity.times(coupon));
      if (!hasRight(reset) || deal.withoutRights) return [held];
      const exercise = lattice.at(reset.exercise);
      return [held.on(exercise).min(exercise.worth([flow(reset.start, callPrice)]))];
    });
    return lattice.presentValue(note);
  },
});

function runningRate(deal: FloaterDeal): number {
  const { initialRate, spread, capRate, currentFixing } = deal.terms;
  return resetPeriods(deal)[0].index === 0 ? initialRate : Math.min(currentFixing! + spread, capRate);
}

function paymentsPerReset({ terms: { resetEvery }, schedule: { count, periodLength } }: FloaterDeal): number {
  const exact = typeof resetEvery === "number" ? resetEvery : spanYears(resetEvery) / periodLength;
  const payments = Math.round(exact);
  if (payments < 1 || Math.abs(exact - payments) > 1e-4) {
    const given = typeof resetEvery === "number" ? resetEvery : formatWhen(resetEvery);
    throw new InputError(
      `Reset every is ${given}, not a whole number of periods. Give a number of payments, or a tenor such as 1Y.`,
    );
  }
  if (count % payments !== 0 || count < 2 * payments) {
    throw new InputError(
      `The ${count} payments are not two or more whole reset periods of ${payments}. Change Payments or Reset every.`,
    );
  }
  return payments;
}

function resetPeriods(deal: FloaterDeal): ResetPeriod[] {
  const length = paymentsPerReset(deal);
  const all = deal.schedule.allPeriods;
  const resets: ResetPeriod[] = [];
  for (let first = 0; first < all.length; first += length) {
    const periods = all.slice(first, first + length);
    const accrual = periods.reduce((sum, period) => sum + period.accrual, 0);
    const unpaid = periods.filter((period) => period.end > 0);
    if (unpaid.length > 0) resets.push({ ...periods[0], end: periods[length - 1].end, accrual, unpaid });
  }
  return resets;
}
