import { InputError } from "../errors";
import { yearsTo } from "../time/clock";
import { checkLastDate, DATED_ALLOWANCE } from "../time/limits";
import { buildSchedule } from "../time/schedule";
import type { Clock, Schedule, ScheduleTerms } from "../time/types";
import { findContract } from "./catalogue";
import { checkTerms } from "./check-terms";
import type { Contract, Deal } from "./contract";
import type { Trade } from "./terms";

/** Checks a trade and lays it out in time. Throws an InputError that names what is wrong with it. */
export function resolveTrade(clock: Clock, trade: Trade): Deal {
  const contract = findContract(String(trade.type));
  if (!contract)
    throw new InputError(
      `Type "${String(trade.type).slice(0, 40)}" is not a contract. Give one such as Cap or Swaption.`,
    );
  checkTerms(contract, trade);
  const schedule = contract.leg
    ? buildSchedule(clock, trade as ScheduleTerms, contract.leg)
    : underlyingSchedule(contract, clock, trade);
  const hasEnded = schedule.periods.length === 0 || contract.isAlive?.(schedule) === false;
  const size = (trade.notional ?? 1) * (trade.quantity ?? 1);
  const deal = { contract, terms: trade, clock, schedule, size, hasEnded };
  contract.check?.(deal);
  return deal;
}

/** An option or futures contract has one period, that of its underlying, until it expires. */
function underlyingSchedule(contract: Contract, clock: Clock, trade: Trade): Schedule {
  const period = contract.underlying!(clock, trade);
  checkLastDate(period.end, clock.valuationDate === undefined ? undefined : DATED_ALLOWANCE);
  return {
    periods: period.start > 0 ? [period] : [],
    count: 1,
    periodLength: period.accrual,
    allPeriods: [period],
    beyond: () => [],
    accruedAt: () => 0,
    timeOf: (when) => yearsTo(clock, when),
  };
}
