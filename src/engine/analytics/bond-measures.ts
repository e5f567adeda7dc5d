import type { Deal } from "../contracts/contract";
import { InputError } from "../errors";
import { findRoot } from "../math/roots";

/** The interest earned so far in the running period, in money. */
export function accruedInterest(deal: Deal): number {
  if (deal.hasEnded) return 0;
  const accrual = deal.schedule.accruedAt(deal.schedule.periods[0], 0);
  return accrual === 0 ? 0 : deal.size * accrual * deal.contract.bond!.runningRate(deal);
}

/**
 * The yield to maturity, compounded each period, of a fixed-coupon bond at a price with accrued per unit of notional.
 * Time runs by the bond's day count, so a bond at par on a coupon date yields its coupon.
 */
export function yieldToMaturity(deal: Deal, unitPrice: number): number {
  const { periods, periodLength } = deal.schedule;
  const coupon = deal.contract.bond!.runningRate(deal);
  let years = Math.max(periods[0].start, 0) - deal.schedule.accruedAt(periods[0], 0);
  const flows = periods.map(({ accrual }, i) => ({
    years: (years += accrual),
    amount: coupon * accrual + (i === periods.length - 1 ? 1 : 0),
  }));
  if (years <= 0) throw new InputError("By its day count the bond has no time left to run, so it has no Yield.");

  const excess = (rate: number): number =>
    flows.reduce((sum, flow) => sum + flow.amount * Math.exp(-rate * flow.years), -unitPrice);
  const continuous = findRoot(excess, { guess: coupon, step: 0.01, min: -100, max: 100 }, 1e-15);
  if (continuous === undefined) throw new InputError("No Yield gives the bond's price. Check its coupon and rights.");
  return Math.expm1(continuous * periodLength) / periodLength;
}
