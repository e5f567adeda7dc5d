// An area is { row, column, rowCount, columnCount }, counted from 0.

export const MAX_ROWS = 1_048_576;
export const MAX_COLUMNS = 16_384;

const REFERENCE = /^(?:(?:'((?:[^']|'')+)'|([\p{L}_][\p{L}\d_.]*))!)?([^!:]+)(?::([^!:]+))?$/u;
const CORNER = /^(?:\$?([A-Z]{1,3}))?(?:\$?([1-9]\d*))?$/i;

/** "'My sheet'!$A$1:B2", "A:C" or "3:4" as { sheetName, area }; undefined if it is no address. */
export function parseAddress(text) {
  const [, quoted, plain, from, to] = REFERENCE.exec(text) ?? [];
  const [first, last] = [from, to ?? from].map((corner) => corner && CORNER.exec(corner));
  if (!first || !last || !first[1] !== !last[1] || !first[2] !== !last[2]) return undefined;
  if (!to && !(first[1] && first[2])) return undefined;

  const columns = first[1] ? [columnNumber(first[1]), columnNumber(last[1])] : [1, MAX_COLUMNS];
  const rows = first[2] ? [Number(first[2]), Number(last[2])] : [1, MAX_ROWS];
  if (Math.max(...columns) > MAX_COLUMNS || Math.max(...rows) > MAX_ROWS) return undefined;
  return {
    sheetName: quoted?.replaceAll("''", "'") ?? plain,
    area: {
      row: Math.min(...rows) - 1,
      column: Math.min(...columns) - 1,
      rowCount: Math.abs(rows[1] - rows[0]) + 1,
      columnCount: Math.abs(columns[1] - columns[0]) + 1,
    },
  };
}

/** The address as Excel writes it. `mark` is "$" for an absolute one. */
export function formatAddress(sheetName, { row, column, rowCount, columnCount }, mark = "") {
  const letters = (index) => (rowCount < MAX_ROWS && columnCount === MAX_COLUMNS ? "" : mark + columnLetters(index));
  const digits = (index) => (rowCount === MAX_ROWS && columnCount < MAX_COLUMNS ? "" : mark + (index + 1));
  const first = letters(column) + digits(row);
  const last = letters(column + columnCount - 1) + digits(row + rowCount - 1);
  const sheet = /^[A-Z_]\w*$/i.test(sheetName) ? sheetName : `'${sheetName.replaceAll("'", "''")}'`;
  return `${sheet}!${rowCount * columnCount === 1 ? first : `${first}:${last}`}`;
}

export const cellArea = (row, column) => ({ row, column, rowCount: 1, columnCount: 1 });

export const contains = (area, row, column) =>
  row >= area.row && row < area.row + area.rowCount && column >= area.column && column < area.column + area.columnCount;

/** Rows of `valueAt(row, column)` over the area. */
export const mapArea = ({ row, column, rowCount, columnCount }, valueAt) =>
  Array.from({ length: rowCount }, (_, r) =>
    Array.from({ length: columnCount }, (_, c) => valueAt(row + r, column + c)),
  );

/** An area in Univer's form. */
export const toRange = ({ row, column, rowCount, columnCount }) => ({
  startRow: row,
  startColumn: column,
  endRow: row + rowCount - 1,
  endColumn: column + columnCount - 1,
});

export const toArea = ({ startRow, startColumn, endRow, endColumn }) => ({
  row: startRow,
  column: startColumn,
  rowCount: endRow - startRow + 1,
  columnCount: endColumn - startColumn + 1,
});

const columnNumber = (letters) =>
  [...letters.toUpperCase()].reduce((n, letter) => n * 26 + letter.charCodeAt(0) - 64, 0);

const columnLetters = (index) =>
  (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
