import type { CashFlow } from "../lattice/lattice";
import type { Period } from "../time/types";
import type { Side } from "./terms";

/** 1 for the side that gains when rates rise, and −1 for the other. */
export function signOf(side: Side): number {
  return side === "payer" ? 1 : -1;
}

/**
 * Known cash flows that are worth the same as a swap that has not started. Its floating leg is the notional at the
 * start less the notional at the end.
 */
export function swapFlows(periods: readonly Period[], fixedRate: number, sign: number): CashFlow[] {
  const flows = [{ time: periods[0].start, amount: sign }];
  for (const { end, accrual } of periods) flows.push({ time: end, amount: -sign * fixedRate * accrual });
  flows[periods.length].amount -= sign;
  return flows;
}
