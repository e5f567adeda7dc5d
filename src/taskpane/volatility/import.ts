import type { VolQuote } from "../../engine/analytics/calibration/quotes";
import { InputError } from "../../engine/errors";
import { type Cell, isEmpty, type Range } from "../../sheet/cells";
import { defineLabels, type Unit, unitIn } from "../../sheet/labels";
import { checkRangeRows } from "../../sheet/limits";
import { tenorIn } from "../../sheet/times";
import { quantityIn } from "../../sheet/values";
import { readQuoteGrid } from "../../sheet/volatility/quote-grid";
import { readQuoteList } from "../../sheet/volatility/quote-list";
import { readQuotes } from "../../sheet/volatility/quotes";
import { counted } from "../ui/numbers";
import { type QuotesDraft, rowsOf, USUAL_UNITS } from "./quotes";

type Kind = VolQuote["kind"];

const MOST_QUOTES = 1000;
const VAGUE_HEADERS = defineLabels({ Vol: ["Vols", "Volatility", "Implied vol", "ATM vol", "Quote", "Mid"] });

/** What a typical quote below each size most likely is. */
const LIKELY: readonly (readonly [number, Kind, Unit])[] = [
  [0.03, "Normal", "Decimal"],
  [0.5, "Black", "Decimal"],
  [3, "Normal", "Percent"],
  [45, "Black", "Percent"],
  [Infinity, "Normal", "Basis points"],
];

function unitFor(kind: Kind, size: number): Unit {
  if (kind === "Black") return size > 3 ? "Percent" : "Decimal";
  return size > 10 ? "Basis points" : size > 0.1 ? "Percent" : "Decimal";
}

function isGridHeader(cells: readonly Cell[]): boolean {
  return cells.filter(tenorIn).length > 1 && !cells.some(quantityIn);
}

/** The cells with a kind in the list's header, or in the grid's corner, which files often leave empty. */
function labelled(range: Range): Range {
  const label = (cell: Cell): string => (unitIn(cell) ? `Normal vol (${unitIn(cell)})` : "Normal vol");
  const top = range.findIndex(isGridHeader);
  const isList =
    top < 0 ||
    range
      .slice(0, top)
      .some((cells) => cells.some(VAGUE_HEADERS.find) && cells.filter((cell) => !isEmpty(cell)).length > 2);
  if (isList) return range.map((cells) => cells.map((cell) => (VAGUE_HEADERS.find(cell) ? label(cell) : cell)));
  // Text that is lined up with spaces has lost its corner, and gained an empty cell at the end.
  const header = tenorIn(range[top][0]) && isEmpty(range[top].at(-1)) ? ["", ...range[top].slice(0, -1)] : range[top];
  const corner = header.findIndex(tenorIn) - 1;
  return range.map((cells, row) =>
    row === top ? header.map((cell, i) => (i === corner ? label(cell) : cell)) : cells,
  );
}

function onlyKind(quotes: readonly VolQuote[]): Kind {
  if (quotes.length > MOST_QUOTES) {
    throw new InputError(
      `There are ${counted(quotes.length, "quote")}, and the pane takes ${MOST_QUOTES}. Use fewer, or QX.CALIBRATE in a cell.`,
    );
  }
  if (quotes.every(({ kind }) => kind === quotes[0].kind)) return quotes[0].kind;
  throw new InputError("The pane takes one kind of volatility at a time. For both, use QX.CALIBRATE in a cell.");
}

/** A draft from whatever was pasted or selected. What the cells leave unsaid is guessed, and the draft's note says so. */
export function importQuotes(range: Range): QuotesDraft {
  checkRangeRows(range, "quotes");
  const read = (cells: Range): VolQuote[] | undefined => readQuoteList(cells) ?? readQuoteGrid(cells);
  const stated = read(range);
  const quotes = stated ?? read(labelled(range));
  if (!quotes?.length) {
    throw new InputError(
      "No quotes were found. Give columns Expiry, Tenor and Vol, or a grid with expiries down and tenors across.",
    );
  }
  const statedKind = onlyKind(quotes);
  const size = quotes.map(({ vol }) => vol).sort((a, b) => a - b)[quotes.length >> 1];
  const [, kind, unit] = stated ? [0, statedKind, unitFor(statedKind, size)] : LIKELY.find(([below]) => size < below)!;
  const count = `Read ${counted(quotes.length, "quote")}.`;
  if (stated && unit === "Decimal")
    return { rows: rowsOf(quotes, USUAL_UNITS[kind]), kind, unit: USUAL_UNITS[kind], note: count };
  // The numbers stay as they came, so that the user can say what they are.
  const note = `${count} Their ${stated ? "unit" : "kind and unit"} had to be guessed: check below.`;
  return { rows: rowsOf(quotes, "Decimal"), kind, unit, note };
}

/** A named range as the functions read it. */
export function quotesOfRange(range: Range): QuotesDraft {
  const quotes = readQuotes(range);
  const kind = onlyKind(quotes);
  return { rows: rowsOf(quotes, USUAL_UNITS[kind]), kind, unit: USUAL_UNITS[kind] };
}
