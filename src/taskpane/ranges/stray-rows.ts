import { overlap, type Place } from "../blocks/area";
import { isFixed, type NamedRange, type Workbook } from "../saving/workbook";

/** Rows that look like more of a named range, but that formulas do not read. */
export interface StrayRows {
  readonly name: string;
  readonly rows: Place;
  /** The range with these rows. */
  readonly whole: Place;
}

/** Excel does not lengthen a name when a quote, a term or a trade is typed right under it. */
export function strayRows({ ranges }: Workbook): StrayRows[] {
  return ranges.flatMap((range) => {
    const { name, place } = range;
    const rowCount = countUnder(range);
    if (!place || rowCount === 0) return [];
    const { sheet, area } = place;
    const rows = { sheet, area: { ...area, row: area.row + area.rowCount, rowCount } };
    if (ranges.some((other) => other.place && overlap(other.place, rows))) return [];
    return [{ name, rows, whole: { sheet, area: { ...area, rowCount: area.rowCount + rowCount } } }];
  });
}

function countUnder(range: NamedRange): number {
  const { name, place, under } = range;
  if (!place || !isFixed(range) || under?.area.row !== place.area.row + place.area.rowCount) return 0;
  // A note has one cell. Totals and results are worked out from the range, so they cannot be part of it.
  const isMore = (row: number): boolean =>
    under.values[row].filter((cell) => cell !== "").length > 1 &&
    !under.formulas[row].some((cell) => /^total\b/i.test(String(cell)) || String(cell).includes(name));
  const end = under.values.findIndex((_, row) => !isMore(row));
  return end < 0 ? under.values.length : end;
}
