import type { Deal } from "../../engine/contracts/contract";
import { type TermName, TERMS, type Trade } from "../../engine/contracts/terms";
import { percentText } from "../../engine/math/format";
import { formatWhen } from "../../engine/time/clock";
import type { Cell } from "../cells";
import type { Field } from "./fields";
import { TERM_NAMES } from "./terms";

const MAY_BE_BLANK: readonly TermName[] = [
  "floorRate",
  "couponRate",
  "initialRate",
  "barrier",
  "lowerRate",
  "upperRate",
];

/** A rate of 0.5 is 50%, but whoever typed it more likely meant half a percent. */
const HIGH_RATE = 0.3;

/** What can be priced but may not be meant. `cellOf` gives the cells that the trade was read from. */
export function tradeDoubts(trade: Trade, deal: Deal, cellOf: (field: Field) => Cell): string[] {
  const doubts: string[] = [];
  if (deal.hasEnded) doubts.push(endedText(trade));
  for (const term of TERM_NAMES) {
    const value = trade[term];
    const { label, kind } = TERMS[term];
    if (value === 0 && cellOf(term) === 0 && MAY_BE_BLANK.includes(term)) {
      doubts.push(`${label} is 0, which may be a blank cell. If zero is meant, enter it as the text '0%.`);
    } else if (kind === "rate" && typeof value === "number" && value === cellOf(term) && Math.abs(value) >= HIGH_RATE) {
      doubts.push(`${label} is ${value}, which is ${percentText(value)}. If ${value}% is meant, type the % sign.`);
    }
  }
  if (cellOf("quantity") === 0) {
    doubts.push("Quantity is 0, which may be a blank cell, so the trade is worth 0. Enter 1 for a single trade.");
  }
  if (trade.notional! < 0 && trade.quantity! < 0) {
    doubts.push("It is sold twice, by a negative Notional and by Position or Quantity, so it counts as bought.");
  }
  return doubts;
}

function endedText({ maturity }: Trade): string {
  const when = maturity === undefined ? "" : ` (Maturity ${formatWhen(maturity)})`;
  return `The trade has ended${when}: it matured or expired by the valuation date, so it is worth 0.`;
}
