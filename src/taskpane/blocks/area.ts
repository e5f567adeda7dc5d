/** A cell's place on a sheet, counted from 0. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

export interface Area extends Position {
  readonly rowCount: number;
  readonly columnCount: number;
}

export interface Place {
  readonly sheet: string;
  readonly area: Area;
}

const SHEET_ROWS = 1_048_576;
const SHEET_COLUMNS = 16_384;

export function areaAt({ row, column }: Position, rowCount = 1, columnCount = 1): Area {
  return { row, column, rowCount, columnCount };
}

export function shift<T extends Position>(target: T, by: Position): T {
  return { ...target, row: target.row + by.row, column: target.column + by.column };
}

export function contains(area: Area, { row, column }: Position): boolean {
  return (
    row >= area.row &&
    row < area.row + area.rowCount &&
    column >= area.column &&
    column < area.column + area.columnCount
  );
}

export function overlap({ sheet, area: a }: Place, { sheet: other, area: b }: Place): boolean {
  const corner = { row: Math.max(a.row, b.row), column: Math.max(a.column, b.column) };
  return sheet === other && contains(a, corner) && contains(b, corner);
}

/** Up to so many rows right under an area, if the sheet has any. */
export function areaUnder(area: Area, rowCount: number): Area | undefined {
  const row = area.row + area.rowCount;
  return row < SHEET_ROWS ? { ...area, row, rowCount: Math.min(rowCount, SHEET_ROWS - row) } : undefined;
}

export function fitsOnSheet(area: Area): boolean {
  return area.row + area.rowCount <= SHEET_ROWS && area.column + area.columnCount <= SHEET_COLUMNS;
}

function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

function corners(area: Area, anchor: "" | "$"): string {
  const cell = (row: number, column: number): string => `${anchor}${columnLetters(column)}${anchor}${row + 1}`;
  const first = cell(area.row, area.column);
  const last = cell(area.row + area.rowCount - 1, area.column + area.columnCount - 1);
  return first === last ? first : `${first}:${last}`;
}

/** `A3:B9`. */
export function address(area: Area): string {
  return corners(area, "");
}

/** `'QX Market'!$A$3:$B$9`, for a formula. */
export function reference({ sheet, area }: Place): string {
  return `'${sheet.replace(/'/g, "''")}'!${corners(area, "$")}`;
}

/** `QX Market!A3:B9`, for a person. */
export function describePlace({ sheet, area }: Place): string {
  return `${sheet}!${address(area)}`;
}

/** Reads an address as Excel gives it, whole rows and columns included. */
export function parsePlace(text: string): Place {
  const split = text.lastIndexOf("!");
  const sheet = text
    .slice(0, split)
    .replace(/^'(.*)'$/, "$1")
    .replace(/''/g, "'");
  const [first, last = first] = text.slice(split + 1).split(":");
  const from = parseCorner(first, { row: 0, column: 0 });
  const to = parseCorner(last, { row: SHEET_ROWS - 1, column: SHEET_COLUMNS - 1 });
  return { sheet, area: areaAt(from, to.row - from.row + 1, to.column - from.column + 1) };
}

function parseCorner(text: string, edge: Position): Position {
  const letters = text.replace(/[^A-Z]/g, "");
  const digits = text.replace(/\D/g, "");
  return {
    row: digits ? Number(digits) - 1 : edge.row,
    column: letters ? [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1 : edge.column,
  };
}
