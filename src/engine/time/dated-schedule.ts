import { DAYS_A_YEAR, conventionOf, spanYears, valuationDay, wholeMonths } from "./clock";
import { yearFraction } from "./day-counts";
import { type TradeDates, tradeDates } from "./trade-dates";
import type { Clock, Day, DayCount, Leg, Period, Schedule, ScheduleTerms, When } from "./types";

/** Periods between real dates, which accrue by a day count. */
export class DatedSchedule implements Schedule {
  readonly periods: readonly Period[];
  readonly allPeriods: readonly Period[];
  readonly count: number;
  readonly periodLength: number;
  private readonly today: Day;
  private readonly dates: TradeDates;
  private readonly dayCount: DayCount;
  private readonly noticeDays: number;

  constructor(clock: Clock, terms: ScheduleTerms, leg: Leg) {
    const months = wholeMonths(terms.period);
    this.today = valuationDay(clock);
    this.dates = tradeDates(clock, terms, leg);
    this.dayCount = terms.dayCount ?? (leg === "bond" ? "30/360" : conventionOf(clock).dayCount);
    this.noticeDays = terms.noticeDays ?? 0;
    this.periodLength = months ? months / 12 : spanYears(terms.period);

    const periods: Period[] = [];
    let regularStart = this.dates.regularDay(0);
    let start = this.dates.start;
    for (let n = 1; n <= this.dates.count; n++) {
      const end = this.dates.regularDay(n);
      // Daily dates that roll onto one business day make one period.
      if (end <= start) continue;
      periods.push(this.period(periods.length, start, end, regularStart));
      regularStart = start = end;
    }
    this.allPeriods = periods;
    this.periods = periods.filter((period) => period.end > 0);
    this.count = periods.length;
  }

  beyond(count: number): readonly Period[] {
    const periods: Period[] = [];
    let start = this.dates.regularDay(this.dates.count);
    for (let n = this.dates.count + 1; periods.length < count; n++) {
      const end = this.dates.regularDay(n);
      if (end > start) periods.push(this.period(this.count + periods.length, start, end, start));
      start = end;
    }
    return periods;
  }

  /** Interest is earned day by day; within a day it grows in a straight line. */
  accruedAt(period: Period, time: number): number {
    if (time <= period.start) return 0;
    if (time >= period.end) return period.accrual;
    const { start, end } = period.days!;
    const regular = { days: end - start, years: period.accrual };
    const moment = this.today + time * DAYS_A_YEAR;
    const day = Math.floor(moment + 1e-6);
    const earned = yearFraction(this.dayCount, start, day, regular);
    if (moment - day < 1e-6) return earned;
    return earned + (moment - day) * (yearFraction(this.dayCount, start, day + 1, regular) - earned);
  }

  timeOf(when: When): number {
    return this.yearsTo(this.dates.dayOf(when));
  }

  private yearsTo(day: Day): number {
    return (day - this.today) / DAYS_A_YEAR;
  }

  private period(index: number, start: Day, end: Day, regularStart: Day): Period {
    const exercise = index === 0 && this.noticeDays === 0 ? (this.dates.expiry ?? start) : start - this.noticeDays;
    return {
      index,
      start: this.yearsTo(start),
      end: this.yearsTo(end),
      accrual: yearFraction(this.dayCount, start, end, { days: end - regularStart, years: this.periodLength }),
      exercise: this.yearsTo(exercise),
      days: { start, end, exercise },
    };
  }
}
