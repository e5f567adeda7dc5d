/** A date as an Excel serial in the 1900 system: 46023 is 2026-01-01. */
export type Day = number;

export interface Tenor {
  readonly count: number;
  readonly unit: "D" | "W" | "M" | "Y";
}

/** A length of time: years, or a tenor. */
export type Span = number | Tenor;

/** A point in time: a span from the valuation date, or a date. */
export type When = Span | { readonly day: Day };

export type DayCount = "ACT/360" | "ACT/365F" | "30/360" | "30E/360" | "ACT/ACT";
export type CalendarName = "None" | "TARGET" | "US" | "London";
export type Roll = "Modified following" | "Following" | "Preceding" | "Modified preceding" | "None";
export type ConventionName = "Simple" | "USD SOFR" | "EUR ESTR" | "GBP SONIA";

/** What turns tenors and dates into years. */
export interface Clock {
  readonly valuationDate?: Day;
  /** `Simple` unless given. */
  readonly convention?: ConventionName;
}

/** The terms that lay out a trade's periods: `payments` (after any `expiry`), or `start` and `maturity`. */
export interface ScheduleTerms {
  readonly period: Span;
  readonly payments?: number;
  readonly expiry?: When;
  readonly start?: When;
  readonly maturity?: When;
  readonly dayCount?: DayCount;
  readonly calendar?: CalendarName;
  readonly roll?: Roll;
  readonly noticeDays?: number;
}

/** Floating legs follow the curve's convention; fixed-coupon bonds do not. */
export type Leg = "floating" | "bond";

/** One period of a trade. Times are years from the valuation date, negative in the past. */
export interface Period {
  /** Its place among all the trade's periods, from 0, paid ones included. */
  readonly index: number;
  /** When its rate fixes and interest starts. */
  readonly start: number;
  /** When it pays. */
  readonly end: number;
  readonly accrual: number;
  /** When a right over this period and the later ones is used: `start` less any notice, or a swaption's expiry. */
  readonly exercise: number;
  /** The same three moments as dates, where the trade runs on real dates. */
  readonly days?: { readonly start: Day; readonly end: Day; readonly exercise: Day };
}

export interface Schedule {
  /** The periods that pay after the valuation date; none if the trade has ended. */
  readonly periods: readonly Period[];
  /** How many periods the trade has, paid ones included. */
  readonly count: number;
  /** A regular period in years: 0.25 for 3M. */
  readonly periodLength: number;
  /** All its periods, paid ones included. */
  readonly allPeriods: readonly Period[];
  /** Further regular periods after the last, for rates that look past maturity. */
  beyond(count: number): readonly Period[];
  /** The part of a period's accrual that has been earned at a time within it. */
  accruedAt(period: Period, time: number): number;
  /** The time of a date, or of a span counted as this trade counts its own, so that 2Y falls on its 2Y payment. */
  timeOf(when: When): number;
}
