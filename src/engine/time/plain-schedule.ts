import { DAYS_A_YEAR, isDate, spanYears, wholeMonths, yearsToDay } from "./clock";
import { checkLastDate, checkPayments } from "./limits";
import type { Clock, Period, Schedule, ScheduleTerms, When } from "./types";

/** A first period shorter than this share of a regular one is rounding noise. */
const LEAST_STUB = 1e-6;

/** The value, without the noise of rounding if it is a whole number. */
function tidy(value: number): number {
  const whole = Math.round(value);
  return Math.abs(value - whole) < 1e-9 ? whole : value;
}

/**
 * Periods in plain years, with no dates. Times are counted in whole months or days where they can be, and divided
 * last, so that the same moment is the same number in every trade.
 */
export class PlainSchedule implements Schedule {
  readonly periods: readonly Period[];
  readonly allPeriods: readonly Period[];
  readonly count: number;
  readonly periodLength: number;
  private readonly clock: Clock;
  private readonly notice: number;
  private readonly unitsAYear: number;
  private readonly step: number;
  /** Where the first period would start if it were regular. */
  private readonly origin: number;

  constructor(clock: Clock, terms: ScheduleTerms) {
    const months = wholeMonths(terms.period);
    this.clock = clock;
    this.notice = (terms.noticeDays ?? 0) / DAYS_A_YEAR;
    this.unitsAYear = months ? 12 : DAYS_A_YEAR;
    this.step = months || tidy(spanYears(terms.period) * DAYS_A_YEAR);
    this.periodLength = this.step / this.unitsAYear;

    const start = this.timeOf(terms.start ?? terms.expiry ?? 0);
    const end = terms.maturity === undefined ? undefined : this.timeOf(terms.maturity);
    const regularPeriods = end === undefined ? (terms.payments ?? 0) : (end - start) / this.periodLength;
    this.count = end === undefined ? regularPeriods : Math.max(Math.ceil(regularPeriods - LEAST_STUB), 1);
    checkPayments(this.count);
    checkLastDate(end ?? start + this.count * this.periodLength);

    this.origin =
      end === undefined ? tidy(start * this.unitsAYear) : tidy(end * this.unitsAYear) - this.count * this.step;
    const periods = this.regularPeriods(0, this.count);
    const first = periods[0];
    if (first.start !== start) {
      const accrual = regularPeriods < this.count - LEAST_STUB ? first.end - start : first.accrual;
      periods[0] = { index: 0, start, end: first.end, accrual, exercise: start - this.notice };
    }
    this.allPeriods = periods;
    this.periods = first.end > 0 ? periods : periods.filter((period) => period.end > 0);
  }

  beyond(count: number): readonly Period[] {
    return this.regularPeriods(this.count, count);
  }

  accruedAt(period: Period, time: number): number {
    return Math.min(Math.max(time - period.start, 0), period.accrual);
  }

  timeOf(when: When): number {
    return isDate(when) ? yearsToDay(this.clock, when.day) : spanYears(when);
  }

  private regularPeriods(firstIndex: number, count: number): Period[] {
    const { origin, step, unitsAYear, periodLength: accrual, notice } = this;
    const periods: Period[] = [];
    let start = (origin + firstIndex * step) / unitsAYear;
    for (let index = firstIndex; index < firstIndex + count; index++) {
      const end = (origin + (index + 1) * step) / unitsAYear;
      periods.push({ index, start, end, accrual, exercise: start - notice });
      start = end;
    }
    return periods;
  }
}
