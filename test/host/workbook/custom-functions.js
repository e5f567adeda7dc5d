import {
  ArrayValueObject,
  BaseFunction,
  BooleanValueObject,
  ERROR_TYPE_SET,
  ErrorValueObject,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/engine-formula";

export const NAMESPACE = "QX";

const BUSY = "#BUSY!";
// Univer then passes it on through formulas like any other error.
ERROR_TYPE_SET.add(BUSY);

/**
 * Makes the functions of functions.json known to the workbook. `blank` is what an empty cell arrives as: 0 on Windows,
 * null on the web.
 */
export function registerCustomFunctions(workbook, calls, metadata, blank = 0) {
  const options = { calls, blank, acceptsErrors: Boolean(metadata.allowErrorForDataTypeAny) };
  const executors = metadata.functions.map((declaration) => new CustomFunction(declaration, options));
  workbook.injector.get(IFunctionService).registerExecutors(...executors);
}

class CustomFunction extends BaseFunction {
  constructor(declaration, options) {
    super(`${NAMESPACE}.${declaration.name}`);
    const typed = declaration.parameters.find(({ type, repeating }) => type !== "any" || repeating);
    if (typed)
      throw new Error(`The stand-in for Excel passes only plain parameters of type any, unlike ${typed.name}.`);
    this.declaration = { ...declaration, acceptsErrors: options.acceptsErrors };
    this.options = options;
    this.minParams = declaration.parameters.filter((parameter) => !parameter.optional).length;
    this.maxParams = declaration.parameters.length;
  }

  calculate(...given) {
    const { calls, blank, acceptsErrors } = this.options;
    const args = [];
    for (const [i, { dimensionality }] of this.declaration.parameters.entries()) {
      const rows = toRows(given[i], blank);
      const cells = rows?.flat() ?? [];
      const error = cells.find((cell) => cell?.code === BUSY) ?? (!acceptsErrors && cells.find((cell) => cell?.code));
      if (error) return ErrorValueObject.create(error.code);
      if (dimensionality !== "matrix" && cells.length > 1) return ErrorValueObject.create("#CALC!");
      args.push(dimensionality === "matrix" ? rows : (cells[0] ?? null));
    }
    const place = { sheetId: this.subUnitId, row: this.row, column: this.column };
    const result = calls.resultOf(this.declaration, args, place);
    return result ? fromRows(result) : ErrorValueObject.create(BUSY);
  }
}

/** An argument's cells; null if it was omitted. */
function toRows(argument, blank) {
  if (!argument || (!argument.isArray() && argument.isNull())) return null;
  const toCell = (value) => {
    if (!value || value.isNull()) return blank;
    return value.isError() ? { type: "CustomFunctionError", code: value.getValue() } : value.getValue();
  };
  if (!argument.isArray()) return [[toCell(argument)]];
  return Array.from({ length: argument.getRowCount() }, (_, row) =>
    Array.from({ length: argument.getColumnCount() }, (_, column) => toCell(argument.get(row, column))),
  );
}

function fromRows(rows) {
  const calculateValueList = rows.map((row) => row.map(fromCell));
  if (rows.length === 1 && rows[0].length === 1) return calculateValueList[0][0];
  const size = { rowCount: rows.length, columnCount: rows[0].length };
  return ArrayValueObject.create({ calculateValueList, ...size, unitId: "", sheetId: "", row: -1, column: -1 });
}

function fromCell(cell) {
  if (typeof cell === "string") return StringValueObject.create(cell);
  if (typeof cell === "boolean") return BooleanValueObject.create(cell);
  return cell?.code ? ErrorValueObject.create(cell.code) : NumberValueObject.create(cell ?? 0);
}
