import { type Factor, factorValue, hasTerm, isMarketFactor } from "../../engine/analytics/scenarios";
import type { TermName } from "../../engine/contracts/terms";
import { InputError } from "../../engine/errors";
import type { Market } from "../../engine/models/types";
import { type Cell, isEmpty, type Range, widthOf } from "../cells";
import { factorLabel, readFactor, readFactorValue } from "../factors";
import { attempt, type Fault } from "../result";
import type { Book } from "../trades/book";
import type { TermValue } from "../trades/terms";

/** One side of a what-if table. A table of one factor has a second side with no factor and one value. */
export interface Axis {
  readonly factor?: Factor;
  readonly length: number;
  value(index: number): TermValue | Fault;
}

export const NO_AXIS: Axis = { length: 1, value: () => 0 };

/** Refuses a factor that would change nothing. */
export function checkFactorApplies(factor: Factor, market: Market, book: Book): void {
  if (isMarketFactor(factor)) factorValue(market, factor);
  else if (!someTradeHas(book, factor)) {
    const subject = book.size === 1 ? "The trade has no" : "No trade has a";
    throw new InputError(`${subject} ${factorLabel(factor)}. Choose one of its terms, or a factor such as Parallel.`);
  }
}

/** A trade of unknown type might have the term, and has its own error to report. */
function someTradeHas(book: Book, term: TermName): boolean {
  for (let index = 0; index < book.size; index++) {
    const type = book.type(index);
    if (type === undefined || hasTerm({ type }, term)) return true;
  }
  return false;
}

/** `side` is "Row" or "Column". The values may lie either way, and empty cells after the last are dropped. */
export function readAxis(side: string, factorCell: Cell, range: Range | null): Axis {
  const { factor, unit } = readFactor(factorCell, `${side} factor`);
  const rows = (range ?? []).slice();
  while (rows.length > 0 && rows.at(-1)!.every(isEmpty)) rows.pop();
  if (rows.length === 0) throw new InputError(`${side} values is blank. Give the values of ${factorLabel(factor)}.`);
  if (rows.length > 1 && widthOf(rows) > 1) {
    throw new InputError(`${side} values has ${rows.length} × ${widthOf(rows)} cells. Give one row or one column.`);
  }
  const cells = rows.flat();
  while (isEmpty(cells.at(-1))) cells.pop();
  const values: (TermValue | Fault)[] = [];
  return {
    factor,
    length: cells.length,
    value: (index) => (values[index] ??= attempt(() => readFactorValue(cells[index], factor, unit))),
  };
}
