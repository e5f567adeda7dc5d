import type { CalendarName, ConventionName, DayCount } from "./types";

export interface Convention {
  readonly calendar: CalendarName;
  readonly dayCount: DayCount;
  /** Business days from a trade to its start. */
  readonly spotLag: number;
  /** Business days from the end of a quoted swap's period to its payment. */
  readonly paymentLag: number;
}

export const CONVENTIONS: Readonly<Record<ConventionName, Convention>> = {
  Simple: { calendar: "None", dayCount: "ACT/365F", spotLag: 0, paymentLag: 0 },
  "USD SOFR": { calendar: "US", dayCount: "ACT/360", spotLag: 2, paymentLag: 2 },
  "EUR ESTR": { calendar: "TARGET", dayCount: "ACT/360", spotLag: 2, paymentLag: 1 },
  "GBP SONIA": { calendar: "London", dayCount: "ACT/365F", spotLag: 0, paymentLag: 0 },
};

export const CONVENTION_NAMES = Object.keys(CONVENTIONS) as readonly ConventionName[];
