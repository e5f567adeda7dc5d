import { cellArea, formatAddress } from "./address.js";

/**
 * The calls that cells have made to the add-in. As in Excel, a formula does not wait for its call: it shows #BUSY!, and
 * is calculated again when the result arrives. A call that its cell no longer wants is cancelled.
 */
export class Calls {
  /** Every call so far, as { name, state }. */
  log = [];
  /** Where calls go: { invoke(calls), cancel(calls) }, once the add-in has loaded. */
  #runtime;
  #unsent = [];
  #running = new Map();
  /** By place: { sheetId, row, column, formula, calls, wanted }, where `wanted` collects the calls of this calculation. */
  #cells = new Map();

  constructor(workbook) {
    this.workbook = workbook;
    for (const type of ["calculated", "changed", "deleted"]) workbook.addEventListener(type, () => this.#tidy(type));
  }

  get isIdle() {
    return this.#running.size === 0;
  }

  connect(runtime) {
    this.#runtime = runtime;
    this.#unsent = [...this.#running.values()];
    this.#send();
  }

  /** The rows that this call from this cell gave; undefined while it runs. */
  resultOf(declaration, args, { sheetId, row, column }) {
    const place = `${sheetId}:${row}:${column}`;
    if (!this.#cells.has(place)) this.#cells.set(place, { sheetId, row, column, calls: new Map() });
    const cell = this.#cells.get(place);
    const sheet = this.workbook.findSheet(sheetId);
    cell.formula = sheet?.formula(row, column);

    const key = declaration.id + JSON.stringify(args);
    if (!cell.calls.has(key)) {
      const address = formatAddress(sheet?.name ?? "", cellArea(row, column));
      const entry = { name: declaration.id, state: "running" };
      const call = { id: this.log.push(entry), entry, declaration, args, address, cell };
      cell.calls.set(key, call);
      this.#running.set(call.id, call);
      this.#unsent.push(call);
    }
    (cell.wanted ??= new Map()).set(key, cell.calls.get(key));
    return cell.calls.get(key).result;
  }

  /** Takes [id, rows] pairs from the add-in. */
  deliver(results) {
    const cells = [];
    for (const [id, rows] of results) {
      const call = this.#running.get(id);
      if (!call) continue;
      this.#running.delete(id);
      call.result = rows;
      call.entry.state = "done";
      cells.push(call.cell);
    }
    this.workbook.calculation.calculateCells(cells);
  }

  /** The message that came with the error in this cell, whether it holds the formula or is spilled into. */
  errorMessage(sheet, row, column) {
    const shown = sheet.cell(row, column);
    if (shown.type !== "Error") return undefined;
    const isOwnFormula = Boolean(sheet.formula(row, column));
    for (const cell of this.#cells.values()) {
      if (cell.sheetId !== sheet.id || (isOwnFormula && (cell.row !== row || cell.column !== column))) continue;
      const outermost = [...cell.calls.values()].at(-1);
      const error = outermost?.result?.[row - cell.row]?.[column - cell.column];
      if (error?.code === shown.value && error.message) return error.message;
    }
  }

  #tidy(event) {
    const unwanted = [];
    for (const [place, cell] of this.#cells) {
      const formula = this.workbook.findSheet(cell.sheetId)?.formula(cell.row, cell.column);
      if (!formula || (formula !== cell.formula && event === "calculated")) {
        unwanted.push(...cell.calls.values());
        this.#cells.delete(place);
      } else if (cell.wanted && event === "calculated") {
        for (const [key, call] of cell.calls) if (!cell.wanted.has(key)) unwanted.push(call);
        cell.calls = cell.wanted;
        cell.wanted = undefined;
      }
    }
    this.#send();
    const cancelled = unwanted.filter((call) => this.#running.delete(call.id));
    for (const call of cancelled) call.entry.state = "cancelled";
    if (cancelled.length > 0) this.#runtime?.cancel(cancelled);
  }

  #send() {
    if (this.#runtime && this.#unsent.length > 0) this.#runtime.invoke(this.#unsent.splice(0));
  }
}
