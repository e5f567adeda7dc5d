import { isDate } from "../../engine/time/clock";
import { formatDay } from "../../engine/time/dates";
import type { When } from "../../engine/time/types";
import { type BlockCell, FORMATS, type StyleName } from "./block";

/** A time as text that reads back as exactly that time. */
export function timeText(when: When): string {
  return typeof when === "number" ? String(when) : isDate(when) ? formatDay(when.day) : `${when.count}${when.unit}`;
}

/** A time in a cell. Today is the tenor 0D, since a 0 would be taken for a blank. */
export function timeCell(when: When, style: StyleName = "input"): BlockCell {
  if (isDate(when)) return { value: when.day, format: FORMATS.date, style };
  return { value: when === 0 ? "0D" : typeof when === "number" ? when : timeText(when), style };
}
