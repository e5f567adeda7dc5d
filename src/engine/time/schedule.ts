import { InputError } from "../errors";
import { adjust, isLastBusinessDay } from "./calendars";
import {
  conventionOf,
  formatWhen,
  hasMarketConvention,
  isDate,
  rollForward,
  spanYears,
  valuationDay,
  wholeMonths,
  yearsTo,
  yearsToDay,
} from "./clock";
import { DatedSchedule } from "./dated-schedule";
import { formatDay } from "./dates";
import { yearFraction } from "./day-counts";
import { checkLastDate, DATED_ALLOWANCE } from "./limits";
import { PlainSchedule } from "./plain-schedule";
import type { Clock, Leg, Period, Schedule, ScheduleTerms, Span, When } from "./types";

/** In years. A period shorter than this would round to nothing. */
const SHORTEST_PERIOD = 1e-11;

/** What makes a trade run on real dates, as a message would name it; nothing if plain years will do. */
function reasonForDates(clock: Clock, terms: ScheduleTerms, leg: Leg): string | undefined {
  const { start, maturity, dayCount, calendar } = terms;
  if (leg === "floating" && hasMarketConvention(clock)) return `The convention ${clock.convention}`;
  if (isDate(start)) return `Start ${formatDay(start.day)}`;
  if (isDate(maturity)) return `Maturity ${formatDay(maturity.day)}`;
  if (calendar !== undefined && calendar !== "None") return `Calendar ${calendar}`;
  if (dayCount === undefined) return undefined;
  // The other day counts make a month a twelfth of a year, as plain periods do.
  const needsDates = dayCount === "ACT/360" || dayCount === "ACT/365F" || !wholeMonths(terms.period);
  return needsDates || clock.valuationDate !== undefined ? `Day count ${dayCount}` : undefined;
}

function checkTimes(terms: ScheduleTerms): void {
  if (!(spanYears(terms.period) > SHORTEST_PERIOD)) {
    throw new InputError(`Period is ${formatWhen(terms.period)}. Give years above zero, or a tenor such as 3M.`);
  }
  checkLastDate(spanYears(terms.period));
  for (const when of [terms.start, terms.expiry, terms.maturity]) {
    if (when !== undefined && !isDate(when)) checkLastDate(spanYears(when), DATED_ALLOWANCE);
  }
}

/** With no start, a maturity that has passed is a trade that has ended; any other must follow the start. */
function checkOrder({ start, expiry, maturity }: ScheduleTerms, schedule: Schedule): void {
  if (maturity === undefined) return;
  const first = start ?? expiry;
  if (first === undefined && schedule.timeOf(maturity) <= 0) return;
  if (schedule.count > 0 && schedule.timeOf(maturity) > schedule.timeOf(first ?? 0)) return;
  const name =
    first === undefined ? "the spot date" : `${start === undefined ? "Expiry" : "Start"} ${formatWhen(first)}`;
  throw new InputError(
    `Maturity ${formatWhen(maturity)} is not after ${name}. Both count from today: give a later Maturity.`,
  );
}

/**
 * A trade's periods. They are in plain years unless a market convention, a date, a calendar or a day count calls for
 * real dates.
 */
export function buildSchedule(clock: Clock, terms: ScheduleTerms, leg: Leg): Schedule {
  checkTimes(terms);
  const reason = reasonForDates(clock, terms, leg);
  if (reason !== undefined) valuationDay(clock, reason);
  const schedule = reason === undefined ? new PlainSchedule(clock, terms) : new DatedSchedule(clock, terms, leg);
  checkOrder(terms, schedule);
  return schedule;
}

/** One rate period. Under a market convention its start counts from the valuation date, and both its ends roll. */
export function periodFrom(clock: Clock, from: When, length: Span): Period {
  if (!hasMarketConvention(clock)) {
    const start = yearsTo(clock, from);
    return { index: 0, start, end: start + spanYears(length), accrual: spanYears(length), exercise: start };
  }
  const { calendar, dayCount } = conventionOf(clock);
  const start = isDate(from) ? adjust(calendar, from.day) : rollForward(calendar, valuationDay(clock), from);
  const end = rollForward(calendar, start, length, isLastBusinessDay(calendar, start));
  const time = yearsToDay(clock, start);
  const accrual = yearFraction(dayCount, start, end);
  return {
    index: 0,
    start: time,
    end: yearsToDay(clock, end),
    accrual,
    exercise: time,
    days: { start, end, exercise: start },
  };
}
