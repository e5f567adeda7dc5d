import { InputError } from "../../engine/errors";

const EDITING = "A cell is being edited. Press Enter or Esc in the sheet, then try again.";

const MESSAGES: Readonly<Record<string, string>> = {
  InvalidOperationInCellEditMode: EDITING,
  AccessDenied: "The sheet or workbook is protected. Unprotect it on the Review tab, then try again.",
  InvalidSelection: "Select one rectangle of cells, then try again.",
  InactiveWorkbook: "Another workbook has the focus. Click in this one, then try again.",
};

/** Runs a batch in Excel. If Excel refuses, the error says what the user can do about it. */
export async function run<T>(batch: (context: Excel.RequestContext) => Promise<T>): Promise<T> {
  try {
    return await Excel.run(batch);
  } catch (error) {
    if (!(error instanceof OfficeExtension.Error)) throw error;
    // Some versions report cell editing under the general code.
    const isEditing = error.code === "InvalidOperation" && /edit/i.test(error.message);
    throw new InputError(isEditing ? EDITING : (MESSAGES[error.code] ?? `Excel refused: ${error.message}`));
  }
}
