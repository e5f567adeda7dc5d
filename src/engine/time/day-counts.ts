import { civilDate } from "./dates";
import type { Day, DayCount } from "./types";

/** The regular period that holds an accrual: its days, and the years that it counts for. ACT/ACT alone needs it. */
export interface RegularPeriod {
  readonly days: number;
  readonly years: number;
}

const PLAIN_YEAR: RegularPeriod = { days: 365, years: 1 };

function thirtyDayMonths(start: Day, end: Day, isEuropean: boolean): number {
  const from = civilDate(start);
  const to = civilDate(end);
  const fromDay = Math.min(from.day, 30);
  const toDay = isEuropean || fromDay === 30 ? Math.min(to.day, 30) : to.day;
  return (360 * (to.year - from.year) + 30 * (to.month - from.month) + toDay - fromDay) / 360;
}

export function yearFraction(dayCount: DayCount, start: Day, end: Day, regular = PLAIN_YEAR): number {
  switch (dayCount) {
    case "ACT/360":
      return (end - start) / 360;
    case "ACT/365F":
      return (end - start) / 365;
    case "30/360":
      return thirtyDayMonths(start, end, false);
    case "30E/360":
      return thirtyDayMonths(start, end, true);
    case "ACT/ACT":
      return regular.years * ((end - start) / regular.days);
  }
}
