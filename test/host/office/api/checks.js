import { ApiError, invalidArgument } from "../errors.js";

const MAX_FORMULA_LENGTH = 8192;
const MAX_TEXT_LENGTH = 32_767;

export function checkWritable(sheet) {
  if (sheet.isProtected) throw new ApiError("AccessDenied", "You cannot perform the requested operation.");
}

export function checkExists(sheet) {
  if (!sheet.workbook.findSheet(sheet.id)) throw new ApiError("ItemNotFound", "The sheet has been deleted.");
  return sheet;
}

export function checkColor(color) {
  if (!/^(#[\dA-F]{6}|[A-Z]+)$/i.test(color)) throw invalidArgument(`"${color}" is not a colour.`);
  return color;
}

/** Refuses a formula that is too long, or whose quotes or brackets are left open. */
export function checkFormula(formula) {
  let rest = formula.replace(/"[^"]*"|'[^']*'/g, "");
  while (/\([^()]*\)/.test(rest)) rest = rest.replace(/\([^()]*\)/g, "");
  if (formula.length > MAX_FORMULA_LENGTH || /["'()]/.test(rest)) throw invalidArgument(`Bad formula: ${formula}`);
}

/** The rows to write over an area: an array of exactly its size, or one value for every cell. */
export function checkRows(given, { rowCount, columnCount }) {
  const rows = Array.isArray(given) ? given : Array(rowCount).fill(Array(columnCount).fill(given));
  if (rows.length !== rowCount || rows.some((row) => !Array.isArray(row) || row.length !== columnCount)) {
    throw invalidArgument(
      "The number of rows or columns in the input array doesn't match the size or dimensions of the range.",
    );
  }
  for (const cell of rows.flat()) {
    if ((typeof cell === "object" && cell !== null) || cell?.length > MAX_TEXT_LENGTH) {
      throw invalidArgument("A cell takes a number, a boolean, or text of up to 32,767 characters.");
    }
  }
  return rows;
}
