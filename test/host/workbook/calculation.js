import {
  FormulaCalculationTriggerService,
  IActiveDirtyManagerService,
  SetFormulaCalculationNotificationMutation,
  SetTriggerFormulaCalculationStartMutation as Trigger,
} from "@univerjs/engine-formula";
import { cellArea, toRange } from "./address.js";

const POLL_MILLISECONDS = 5;

export async function until(isDone) {
  while (!isDone()) await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
}

/** When Univer calculates: by itself, on request, or in manual mode only for a formula just entered. */
export class Calculation {
  #isManual = false;

  constructor(workbook) {
    this.workbook = workbook;
    this.commands = workbook.commands;
    this.scheduler = workbook.injector.get(FormulaCalculationTriggerService);

    // Univer has no manual mode, so hide from it the rules by which a command dirties cells.
    const dirtyRules = workbook.injector.get(IActiveDirtyManagerService);
    const ruleFor = dirtyRules.get.bind(dirtyRules);
    dirtyRules.get = (id) => (this.#isManual && id !== Trigger.id ? undefined : ruleFor(id));

    this.commands.onCommandExecuted(({ id, params }, options) => {
      if (id === SetFormulaCalculationNotificationMutation.id && params.functionsExecutedState != null) {
        workbook.emit("calculated", workbook.activeSheet.id);
      } else if (this.#isManual && id === "sheet.mutation.set-range-values" && !options?.fromFormula) {
        this.calculateCells(formulaCells(params));
      }
    });
  }

  get isManual() {
    return this.#isManual;
  }

  set isManual(isManual) {
    this.#isManual = isManual;
    if (!isManual) this.calculateAll();
  }

  /** Univer's own promise of a result misses a calculation that is queued but not begun, hence its private fields. */
  get isIdle() {
    const { _waitingCommandQueue, _hasPendingCalculation, _executionInProgress } = this.scheduler;
    return _waitingCommandQueue.length === 0 && !_hasPendingCalculation && !_executionInProgress;
  }

  calculateAll() {
    this.commands.syncExecuteCommand(Trigger.id, { forceCalculation: true }, { onlyLocal: true });
  }

  /** Calculates each { sheetId, row, column } and what depends on it. */
  calculateCells(cells) {
    const dirtyRanges = cells.map(({ sheetId, row, column }) => ({
      unitId: this.workbook.id,
      sheetId,
      range: toRange(cellArea(row, column)),
    }));
    if (cells.length > 0) this.commands.syncExecuteCommand(Trigger.id, { dirtyRanges }, { onlyLocal: true });
  }
}

const formulaCells = ({ subUnitId, cellValue = {} }) =>
  Object.entries(cellValue).flatMap(([row, cells]) =>
    Object.keys(cells)
      .filter((column) => cells[column]?.f)
      .map((column) => ({ sheetId: subUnitId, row: Number(row), column: Number(column) })),
  );
