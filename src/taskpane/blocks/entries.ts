import { formatDay } from "../../engine/time/dates";
import { type Area, areaAt } from "./area";
import { type Block, type BlockCell, FORMATS, type StyleName, type Value } from "./block";

/** Words and tenors, which Excel leaves as they are. It would parse other text as a formula, number, date or error. */
const PLAIN_TEXT = /^(?!true$|false$)([a-z][a-z &'()_-]*|\d+[DWMY]|)$/i;

/**
 * What to enter in a cell so that it holds exactly this. Functions read serials in the 1900 system,
 * so in a 1904 workbook a date goes in as text.
 */
export function entryOf({ formula, value = "", format }: BlockCell, is1904: boolean): Value {
  if (formula) return formula;
  if (typeof value === "string") return PLAIN_TEXT.test(value) ? value : `'${value}`;
  return is1904 && format === FORMATS.date ? `'${formatDay(value)}` : value;
}

/** The block's styles as runs down each column, which keeps a batch small. */
export function styleRuns({ rows }: Block): { area: Area; style: StyleName }[] {
  return rows.flatMap((cells, row) =>
    cells.flatMap(({ style }, column) => {
      const continues = (other: number): boolean => rows[other]?.[column]?.style === style;
      if (!style || continues(row - 1)) return [];
      let end = row + 1;
      while (continues(end)) end++;
      return [{ area: areaAt({ row, column }, end - row), style }];
    }),
  );
}
