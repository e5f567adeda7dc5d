import { type AllTerms, type TermKind, type TermName, TERMS } from "../../engine/contracts/terms";
import { type Cell, isBlank, isEmpty } from "../cells";
import { readChoice } from "../choices";
import type { Unit } from "../labels";
import { readSpan, readWhen, tenorIn } from "../times";
import { readCount, readLevel, readMoney, readRate } from "../values";
import { readAmortization, readWindows } from "./schedules";

export type TermValue = AllTerms[TermName];

/** Terms, one by one, on their way to becoming a `Trade`. */
export type TradeDraft = { type: string; quantity?: number } & Partial<Record<TermName, TermValue>>;

export const TERM_NAMES = Object.keys(TERMS) as TermName[];

/** Names for terms besides their own. A column with one of these would change the price if it were passed over. */
const OTHER_NAMES: Partial<Record<TermName, readonly string[]>> = {
  notional: ["Notional amount"],
  couponRate: ["Coupon"],
  side: ["Pay/Receive", "Payer/Receiver", "Pay/Rec"],
  kind: ["Call/Put", "Put/Call"],
  expiry: ["Expiry date", "Expiration", "Expiration date"],
  start: ["Start date", "Effective date"],
  maturity: ["Maturity date", "End date"],
  amortization: ["Amortisation"],
  dayCount: ["Day count convention", "Day count basis"],
  calendar: ["Holiday calendar"],
  roll: ["Roll convention", "Roll rule", "Business day convention"],
  currentFixing: ["Fixing", "Last fixing"],
  noticeDays: ["Notice", "Notice period"],
  calls: ["Call schedule"],
  puts: ["Put schedule"],
};

/** Each term's names, for `defineLabels`. */
export const NAMES_OF_TERMS = Object.fromEntries(
  TERM_NAMES.map((term) => [term, [TERMS[term].label, ...(OTHER_NAMES[term] ?? [])]]),
) as Record<TermName, string[]>;

function readDays(cell: Cell, name: string): number {
  const tenor = tenorIn(cell);
  const days = tenor?.unit === "D" ? tenor.count : tenor?.unit === "W" ? 7 * tenor.count : cell;
  return readCount(days, name, 0);
}

/** A term's value from a cell that is not blank. `unit` is what its label says of plain numbers. */
export function readTerm(term: TermName, cell: Cell, unit?: Unit): TermValue {
  const { label, kind, choices } = TERMS[term];
  switch (kind) {
    case "money":
      return readMoney(cell, label);
    case "rate":
      return readRate(cell, label, unit);
    case "level":
      return readLevel(cell, label, unit);
    case "span":
      return readSpan(cell, label);
    case "when":
      return readWhen(cell, label);
    case "count":
      return readCount(cell, label);
    case "days":
      return readDays(cell, label);
    case "countOrTenor":
      return tenorIn(cell) ?? readCount(cell, label);
    case "choice":
      return readChoice(cell, label, choices!) as TermValue;
    case "amortization":
      return readAmortization(cell, label);
    case "windows":
      return readWindows(cell, label);
  }
}

/** Whether a label such as `Cap rate (%)` makes sense for this kind of term. */
export function takesUnit(kind: TermKind): boolean {
  return kind === "rate" || kind === "level";
}

/** Where a 0 is zero. Elsewhere it is a blank cell, as some hosts pass one. */
const ZERO_IN_TABLES = new Set<TermName>([
  "floorRate",
  "couponRate",
  "initialRate",
  "lowerRate",
  "upperRate",
  "barrier",
  "spread",
  "lockout",
]);
const ZERO_IN_ARGUMENTS = new Set<TermName>([...ZERO_IN_TABLES, "capRate", "fixedRate", "strike"]);

export function isBlankArgument(term: TermName, cell: Cell): boolean {
  return cell === 0 ? !ZERO_IN_ARGUMENTS.has(term) : isEmpty(cell);
}

/** In a table most cells of a row are blank, so a term that the contract does not use is blank at 0 too. */
export function isBlankInTable(term: TermName, cell: Cell, isUsed: boolean): boolean {
  return isUsed && ZERO_IN_TABLES.has(term) ? isEmpty(cell) : isBlank(cell);
}
