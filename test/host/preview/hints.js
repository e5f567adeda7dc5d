import { FunctionType, IDescriptionService } from "@univerjs/engine-formula";
import { CellAlertManagerService } from "@univerjs/preset-sheets-core";
import { NAMESPACE } from "../workbook/custom-functions.js";

/** Offers the functions, with their help, while a formula is typed. */
export function describeFunctions(workbook, { functions }) {
  const descriptions = functions.map(({ name, description, parameters }) => ({
    functionName: `${NAMESPACE}.${name}`,
    functionType: FunctionType.User,
    description,
    abstract: description,
    functionParameter: parameters.map((parameter) => ({
      name: parameter.name,
      detail: parameter.description,
      example: parameter.name,
      require: Number(!parameter.optional),
      repeat: 0,
    })),
  }));
  workbook.injector.get(IDescriptionService).registerDescriptions(descriptions);
}

/** Puts a function's own message in the note that Univer shows beside a selected error. */
export function showErrorMessages(workbook, calls) {
  const alerts = workbook.injector.get(CellAlertManagerService);
  const show = alerts.showAlert.bind(alerts);
  alerts.showAlert = (alert) => {
    const { subUnitId, row, col } = alert.location;
    const sheet = workbook.findSheet(subUnitId);
    if (sheet.cell(row, col).value === "#BUSY!") return alerts.removeAlert(alert.key);
    show({ ...alert, message: calls.errorMessage(sheet, row, col) ?? alert.message });
  };
}
