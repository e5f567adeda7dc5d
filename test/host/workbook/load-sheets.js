import { IUndoRedoService } from "@univerjs/core";
import { formatAddress } from "./address.js";

/** Replaces the workbook's sheets with those of `samples.js`, as if it had been saved with them. */
export function loadSheets(workbook, sheets) {
  const replaced = workbook.sheets;
  for (const { name, area, entries, formats, styles, widths, names, colorScales } of sheets) {
    const sheet = workbook.addSheet(name);
    sheet.grid.setHiddenGridlines(true);
    for (const named of names) workbook.defineName(named.name, `=${formatAddress(name, named.area, "$")}`);
    sheet.setNumberFormats(area, formats);
    sheet.enter(area, entries);
    for (const run of styles) sheet.setStyle(run.area, run.style);
    widths.forEach((width, column) => width > 0 && sheet.setColumnWidth({ column, columnCount: 1 }, width));
    sheet.colorScales.push(...colorScales);
  }
  workbook.findSheet(sheets[0].name).grid.activate();
  for (const sheet of replaced) workbook.book.deleteSheet(sheet.id);
  workbook.injector.get(IUndoRedoService).clearUndoRedo(workbook.id);
}
