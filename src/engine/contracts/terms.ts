import type { CalendarName, DayCount, Roll, Span, Tenor, When } from "../time/types";

export type Side = "payer" | "receiver";

/** At this index rate, this share of the remaining principal is repaid. */
export interface AmortizationRow {
  readonly rate: number;
  readonly share: number;
}

/** A right to end a bond at a clean price, a share of notional: on one day, or on any day up to `to`. */
export interface ExerciseWindow {
  readonly from: When;
  readonly to?: When;
  readonly price: number;
}

/** Every term that some contract has. Rates are decimals, and price levels are shares of notional. */
export interface AllTerms {
  readonly notional: number;
  readonly fixedRate: number;
  readonly capRate: number;
  readonly floorRate: number;
  readonly couponRate: number;
  readonly initialRate: number;
  readonly resetRate: number;
  readonly lowerRate: number;
  readonly upperRate: number;
  readonly barrier: number;
  readonly spread: number;
  readonly strike: number;
  readonly callPrice: number;
  readonly putPrice: number;
  readonly period: Span;
  readonly ratePeriod: Span;
  readonly payments: number;
  readonly settlements: number;
  readonly maxCaplets: number;
  /** A number of payments, or a tenor that is a whole number of periods. */
  readonly resetEvery: number | Tenor;
  readonly side: Side;
  readonly kind: "call" | "put";
  readonly expiry: When;
  readonly start: When;
  readonly maturity: When;
  readonly bondMaturity: When;
  readonly lockout: When;
  readonly amortization: readonly AmortizationRow[];
  readonly index: "period rate" | "short rate";
  readonly dayCount: DayCount;
  readonly calendar: CalendarName;
  readonly roll: Roll;
  readonly currentFixing: number;
  readonly noticeDays: number;
  readonly oas: number;
  readonly calls: readonly ExerciseWindow[];
  readonly puts: readonly ExerciseWindow[];
}

export type TermName = keyof AllTerms;
export type Terms = Partial<AllTerms>;

export type TermKind =
  | "money"
  | "rate"
  | "level"
  | "span"
  | "when"
  | "count"
  | "days"
  | "countOrTenor"
  | "choice"
  | "amortization"
  | "windows";

export interface TermInfo {
  readonly label: string;
  readonly kind: TermKind;
  /** For a choice: the values that it may take. */
  readonly choices?: readonly string[];
}

export const TERMS: Readonly<Record<TermName, TermInfo>> = {
  notional: { label: "Notional", kind: "money" },
  fixedRate: { label: "Fixed rate", kind: "rate" },
  capRate: { label: "Cap rate", kind: "rate" },
  floorRate: { label: "Floor rate", kind: "rate" },
  couponRate: { label: "Coupon rate", kind: "rate" },
  initialRate: { label: "Initial rate", kind: "rate" },
  resetRate: { label: "Reset rate", kind: "rate" },
  lowerRate: { label: "Lower rate", kind: "rate" },
  upperRate: { label: "Upper rate", kind: "rate" },
  barrier: { label: "Barrier", kind: "rate" },
  spread: { label: "Spread", kind: "rate" },
  strike: { label: "Strike", kind: "money" },
  callPrice: { label: "Call price", kind: "level" },
  putPrice: { label: "Put price", kind: "level" },
  period: { label: "Period", kind: "span" },
  ratePeriod: { label: "Rate period", kind: "span" },
  payments: { label: "Payments", kind: "count" },
  settlements: { label: "Settlements", kind: "count" },
  maxCaplets: { label: "Max caplets", kind: "count" },
  resetEvery: { label: "Reset every", kind: "countOrTenor" },
  side: { label: "Side", kind: "choice", choices: ["payer", "receiver"] },
  kind: { label: "Kind", kind: "choice", choices: ["call", "put"] },
  expiry: { label: "Expiry", kind: "when" },
  start: { label: "Start", kind: "when" },
  maturity: { label: "Maturity", kind: "when" },
  bondMaturity: { label: "Bond maturity", kind: "when" },
  lockout: { label: "Lockout", kind: "when" },
  amortization: { label: "Amortization", kind: "amortization" },
  index: { label: "Index", kind: "choice", choices: ["period rate", "short rate"] },
  dayCount: { label: "Day count", kind: "choice", choices: ["ACT/360", "ACT/365F", "30/360", "30E/360", "ACT/ACT"] },
  calendar: { label: "Calendar", kind: "choice", choices: ["None", "TARGET", "US", "London"] },
  roll: {
    label: "Roll",
    kind: "choice",
    choices: ["Modified following", "Following", "Preceding", "Modified preceding", "None"],
  },
  currentFixing: { label: "Current fixing", kind: "rate" },
  noticeDays: { label: "Notice days", kind: "days" },
  oas: { label: "OAS", kind: "rate" },
  calls: { label: "Calls", kind: "windows" },
  puts: { label: "Puts", kind: "windows" },
};

/** A contract's id or name, and its terms. `quantity` multiplies the value; a sold trade's is negative. */
export type Trade = Terms & { readonly type: string; readonly quantity?: number };
