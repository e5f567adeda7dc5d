import { InterceptorEffectEnum } from "@univerjs/core";
import { INTERCEPTOR_POINT, SheetInterceptorService } from "@univerjs/sheets";

const PIXELS_PER_DIGIT = 8;
/** Room for a sign and a decimal point. */
const OTHER_CHARACTERS = 2;

/** Shows fewer decimals of an unformatted result in a narrow column, as Excel does. Univer would turn to an exponent. */
export function roundResultsToFit(workbook) {
  workbook.injector.get(SheetInterceptorService).intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    effect: InterceptorEffectEnum.Value,
    displayOnly: true,
    // After number formats, which leave text behind.
    priority: 0,
    handler(cell, { worksheet, col }, next) {
      if (typeof cell?.v !== "number" || !(cell.f || cell.si || cell.isInArrayFormulaRange)) return next(cell);
      const wholeDigits = Math.abs(cell.v).toFixed(0).length;
      const decimals = Math.floor(worksheet.getColumnWidth(col) / PIXELS_PER_DIGIT) - OTHER_CHARACTERS - wholeDigits;
      const rounded = Number(cell.v.toFixed(Math.min(10, Math.max(0, decimals))));
      return next(Math.abs(cell.v) < 1e-3 ? cell : { ...cell, v: rounded });
    },
  });
}
