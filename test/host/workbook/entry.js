import { CellValueType, numfmt } from "@univerjs/core";
import { ERROR_TYPE_SET } from "@univerjs/engine-formula";

export const DAYS_FROM_1900_TO_1904 = 1462;

/** In US English a comma only separates thousands, which Univer's parser does not check. */
const DECIMAL_COMMA = /\d,\d{1,2}(?!\d)/;

const EMPTY_CELL = { v: null, t: null, f: null, si: null, p: null };

/** What a cell with this number format holds after Excel has read `entry`, as Univer's cell data. */
export function parseEntry(entry, { format, date1904 }) {
  if (typeof entry !== "string") return constant(entry);
  if (entry === "") return EMPTY_CELL;
  if (entry.startsWith("'")) return text(entry.slice(1), CellValueType.FORCE_STRING);
  if (format === "@") return text(entry, CellValueType.FORCE_STRING);
  if (ERROR_TYPE_SET.has(entry)) return text(entry, CellValueType.STRING);

  const parsed = !DECIMAL_COMMA.test(entry) && numfmt.parseValue(entry.trim());
  if (parsed) {
    const isDate = parsed.z && numfmt.isDateFormat(parsed.z) && parsed.v >= 1;
    const cell = constant(isDate && date1904 ? parsed.v - DAYS_FROM_1900_TO_1904 : parsed.v);
    return parsed.z && format === "General" ? { ...cell, s: { n: { pattern: parsed.z } } } : cell;
  }
  if (/^[=+-]./.test(entry)) return { ...EMPTY_CELL, f: entry.startsWith("=") ? entry : `=${entry}` };
  return text(entry, CellValueType.STRING);
}

const text = (v, t) => ({ ...EMPTY_CELL, v, t });

const constant = (value) => ({
  ...EMPTY_CELL,
  v: Number(value),
  t: typeof value === "boolean" ? CellValueType.BOOLEAN : CellValueType.NUMBER,
});
