import { type TermName, TERMS, type Trade } from "../../engine/contracts/terms";
import { InputError } from "../../engine/errors";
import { type Cell, cellError, cellText, errorIn, isBlank, type Range } from "../cells";
import { defineLabels } from "../labels";
import { checkLimit, MAX_TRADES } from "../limits";
import { attempt, type Fault, faultAt, isFault } from "../result";
import { cellAt, type Column, findTable, placeOf, type Row, type Table, type TableLayout } from "../tables";
import { datesIn, tenorIn } from "../times";
import { quantityIn } from "../values";
import { type Field, FIELD_LABELS, readField, readType, TYPE_LABELS } from "./fields";
import { takesUnit, type TradeDraft } from "./terms";

const LAYOUT: TableLayout<Field> = {
  name: "Trades",
  headers: FIELD_LABELS,
  isHeader: (found) => found.has("type") && found.size > 1,
};

const ID_LABELS = defineLabels({ id: ["Trade id", "Deal id", "Ref", "Reference", "Trade", "Deal", "Name"] });
const REMARK_IN_BRACKETS = /\s*[([].*$/;

/** The trades of a table or a term sheet. Each is read when it is first wanted, so that a long book opens at once. */
export class Book {
  readonly size: number;
  /** The column that names the trades, if there is one. */
  readonly idColumn?: Column;
  private readonly table: Table<Field>;
  private readonly fields: readonly (readonly [Field, Column])[];
  private readonly rows: readonly Row[];
  private readonly trades: (Trade | Fault | undefined)[];

  constructor(range: Range) {
    this.table = findTable(range, LAYOUT) ?? refuseLayout(range);
    this.fields = Object.entries(this.table.columns) as [Field, Column][];
    checkHeaders(this.fields, this.table.others);
    this.idColumn = this.table.others.find(({ header }) => ID_LABELS.find(header));
    this.rows = this.table.rows.filter((row) => this.holdsTrade(row));
    this.size = this.rows.length;
    if (this.size === 0) throw new InputError("Trades has a header but no trades. Extend the range to take them in.");
    checkLimit(this.size, MAX_TRADES, "trades in the table", "Split the book among several formulas.");
    this.trades = new Array(this.size);
  }

  /** A trade, or what is wrong with its cells. */
  trade(index: number): Trade | Fault {
    return (this.trades[index] ??= attempt(() => this.read(this.rows[index])));
  }

  /** Everything that is wrong with a trade's cells, where `trade` gives only the first. */
  faults(index: number): string[] {
    const trade = this.trade(index);
    const type = this.type(index);
    if (!isFault(trade) || type === undefined) return isFault(trade) ? [trade.fault] : [];
    return this.fields
      .map(([field, { unit }]) => attempt(() => readField({ type }, field, this.cell(index, field), unit)))
      .flatMap((outcome) => (isFault(outcome) ? [outcome.fault] : []));
  }

  /** What some work on a trade gives, or a fault that names the trade's row. */
  with<T>(index: number, work: (trade: Trade) => T): T | Fault {
    const trade = this.trade(index);
    const outcome = isFault(trade) ? trade : attempt(() => work(trade));
    return isFault(outcome) ? faultAt(this.place(index), outcome) : outcome;
  }

  /** The id of a trade's contract, if its Type names one. */
  type(index: number): string | undefined {
    return TYPE_LABELS.find(this.cell(index, "type"));
  }

  cell(index: number, field: Field): Cell {
    return cellAt(this.rows[index], this.table.columns[field]);
  }

  id(index: number): Cell {
    return cellAt(this.rows[index], this.idColumn);
  }

  /** A trade's row in the range, from 1; or its column, in a table laid across. */
  line(index: number): number {
    return this.rows[index].line;
  }

  /** How a message names a trade: "Trades row 3 (T2)". A term sheet holds only one. */
  place(index: number): string {
    if (this.table.across && this.size === 1) return "Trade";
    const id = this.id(index);
    return `Trades ${placeOf(this.table, this.rows[index])}${isBlank(id) ? "" : ` (${cellText(id)})`}`;
  }

  private read(row: Row): Trade {
    const draft: TradeDraft = { type: readType(cellAt(row, this.table.columns.type)) };
    for (const [field, { index, unit }] of this.fields) readField(draft, field, row.cells[index], unit);
    return draft as Trade;
  }

  /** A line with nothing under any term is a remark. So is a column of words beside a term sheet. */
  private holdsTrade(row: Row): boolean {
    const type = cellAt(row, this.table.columns.type);
    if (TYPE_LABELS.find(type)) return true;
    const cells = this.fields.map(([, column]) => cellAt(row, column));
    if (this.table.across && !TYPE_LABELS.nearest(type)) return !cells.every((cell) => isBlank(cell) || isProse(cell));
    return !cells.every(isBlank);
  }
}

function isProse(cell: Cell): boolean {
  return typeof cell === "string" && !errorIn(cell) && !quantityIn(cell) && !tenorIn(cell) && !datesIn(cell).length;
}

/** A remark in a header, as in `Notional (millions)`, may change what the column means. */
function checkHeaders(fields: readonly (readonly [Field, Column])[], others: readonly Column[]): void {
  for (const [field, { header, unit }] of fields) {
    if (unit && unit !== "Decimal" && !(field in TERMS && takesUnit(TERMS[field as TermName].kind))) {
      throw cellError(header, "Trades: a header", "Only rates and price levels take a unit. Remove it.");
    }
  }
  for (const { header } of others) {
    const name = typeof header === "string" ? header.replace(REMARK_IN_BRACKETS, "") : "";
    if (FIELD_LABELS.find(name)) {
      throw cellError(header, "Trades: a header", `Did you mean ${cellText(name)}? If not, rename it.`);
    }
  }
}

function refuseLayout(range: Range): never {
  for (const cell of range.slice(0, 50).flatMap((cells) => cells.slice(0, 50))) {
    if (errorIn(cell)) throw cellError(cell, "Trades", "");
    if (FIELD_LABELS.nearest(cell) === "Type" && !FIELD_LABELS.find(cell)) {
      throw cellError(cell, "Trades: a header", "Did you mean Type?");
    }
  }
  throw new InputError(
    "Trades has no header with Type and the terms. Select a table with its header row, or a term sheet of names and values.",
  );
}

/** The only trade of a range, for a function that takes one. */
export function readOnlyTrade(range: Range, functionName: string): Book {
  const book = new Book(range);
  if (book.size === 1) return book;
  throw new InputError(
    `${functionName} takes one trade, and the range has ${book.size}. Give a term sheet, or a header and one row.`,
  );
}
