// What the fixed-coupon bonds share: their cash flows, and backward induction over the rights to end them.
import { backwards } from "../lattice/induction";
import type { CashFlow, Model } from "../lattice/lattice";
import type { Slice } from "../lattice/slice";
import type { Contract, Deal, With } from "./contract";
import { hasRight } from "./fixing";
import { ends } from "./roll-back";

/** A day on which a bond may be ended. A coupon that is due on that day is paid in any case. */
export interface Right {
  /** When it is decided. */
  readonly exercise: number;
  /** When it is paid. */
  readonly settlement: number;
}

/** The value on a right's exercise date of a price paid at its settlement. */
type Proceeds = (price: number) => Slice;

export const FIXED_COUPON: Contract<With<"couponRate">>["bond"] = {
  fixed: true,
  runningRate: ({ terms }) => terms.couponRate,
};

/** Makes cash flows that carry the bond's spread, which is known and so can be taken out of their amounts. */
export function discountedAtSpread({ terms: { oas } }: Deal): (time: number, amount: number) => CashFlow {
  return (time, amount) => ({ time, amount: oas ? amount * Math.exp(-oas * time) : amount });
}

/** A right on every coupon date before maturity. */
export function couponDateRights({ schedule }: Deal): Right[] {
  return schedule.periods.filter(hasRight).map(({ exercise, start }) => ({ exercise, settlement: start }));
}

/**
 * Today's value of the bond that pays the first of `couponRates`. At each right, `decide` is given the value of holding
 * on at each coupon rate, and returns the values once the right has been weighed.
 */
export function rollBackBond<BondRight extends Right>(
  model: Model,
  deal: Deal,
  { couponRates, rights }: { couponRates: readonly number[]; rights: readonly BondRight[] },
  decide: (held: readonly Slice[], proceeds: Proceeds, right: BondRight) => readonly Slice[],
): number {
  const { periods } = deal.schedule;
  const flow = discountedAtSpread(deal);
  const usable = deal.withoutRights ? [] : rights;
  const lattice = model.lattice(
    usable.map((right) => right.exercise),
    [...ends(periods), ...usable.map((right) => right.settlement)],
  );

  // Periods from `counted` on are already in the later values.
  let counted = periods.length;
  function holdOn({ exercise, settlement }: Right, later: readonly Slice[]): Slice[] {
    const date = lattice.at(exercise);
    const end = counted;
    while (counted > 0 && periods[counted - 1].end > settlement) counted--;
    const coupons = periods.slice(counted, end);
    return couponRates.map((rate, i) => {
      const flows = coupons.map((period) => flow(period.end, rate * period.accrual));
      if (later.length === 0) return date.worth([...flows, flow(periods[periods.length - 1].end, 1)]);
      return flows.length === 0 ? later[i].on(date) : date.worth(flows).plus(later[i]);
    });
  }

  const atFirstRight = backwards<BondRight, readonly Slice[]>(usable, [], (right, later) => {
    const proceeds: Proceeds = (price) => lattice.at(right.exercise).worth([flow(right.settlement, price)]);
    return decide(holdOn(right, later), proceeds, right);
  });
  return lattice.presentValue(holdOn({ exercise: 0, settlement: 0 }, atFirstRight)[0]);
}
