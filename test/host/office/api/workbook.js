import { DAYS_FROM_1900_TO_1904 } from "../../workbook/entry.js";
import { oneOf } from "../errors.js";
import { NamedItemCollection } from "./names.js";
import { Range } from "./range.js";
import { WorksheetCollection } from "./worksheets.js";

const SERIAL_OF_1970 = 25_569;
const MILLISECONDS_A_DAY = 86_400_000;

export class Workbook {
  constructor(session) {
    this.session = session;
    this.workbook = session.workbook;
  }

  get Application() {
    return new Application(this.workbook.calculation);
  }

  get Functions() {
    return new Functions(this.workbook);
  }

  get Names() {
    return new NamedItemCollection(this.workbook);
  }

  get Worksheets() {
    return new WorksheetCollection(this.session);
  }

  GetSelectedRange() {
    return new Range(this.workbook.selection);
  }

  _RemoveReference(id) {
    this.session.references.delete(id);
  }
}

class Application {
  constructor(calculation) {
    this.calculation = calculation;
  }

  get CalculationMode() {
    return this.calculation.isManual ? "Manual" : "Automatic";
  }

  Calculate(type) {
    oneOf(type, ["Recalculate"], "the calculation type");
    this.calculation.calculateAll();
  }
}

class Functions {
  constructor(workbook) {
    this.workbook = workbook;
  }

  Date(year, month, day) {
    const serial = Date.UTC(year, month - 1, day) / MILLISECONDS_A_DAY + SERIAL_OF_1970;
    return new FunctionResult(this.workbook.date1904 ? serial - DAYS_FROM_1900_TO_1904 : serial);
  }
}

class FunctionResult {
  isTracked = true;

  constructor(value) {
    this.value = value;
  }

  get Value() {
    return this.value;
  }
}
