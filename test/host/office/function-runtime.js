// The host's side of Office.js's custom-functions runtime.
const FUNCTION_MESSAGE = 1;
const INVOKE = 1000;
const CANCEL = 1001;

const IS_CANCELABLE = 1;
const ACCEPTS_ERRORS = 4;

/** The runtime's feature that delivers results every 200 ms, not every 500. */
const QUICK_DELIVERY = 2;

const ERROR_CODES = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 8: "#NULL!" };
const CODES_WITH_MESSAGE = ["#VALUE!", "#N/A"];

export class CustomFunctions {
  constructor(session) {
    this.session = session;
  }

  _SetOsfControlContainerReadyForCustomFunctions() {
    const send = (type, messages) =>
      this.session.post(messages.map((message) => [FUNCTION_MESSAGE, type, "", message]));
    this.session.calls.connect({
      invoke: (calls) => send(INVOKE, calls.map(invocation)),
      cancel: (calls) =>
        send(
          CANCEL,
          calls.map(({ id }) => ({ invocationId: id })),
        ),
    });
  }

  _GetEnabledFeatures() {
    return [QUICK_DELIVERY];
  }

  SetInvocationArrayResults(results) {
    this.session.calls.deliver(
      results.map(([id, isSuccess, value, code]) => [
        id,
        isSuccess ? toRows(value) : [[cellError(ERROR_CODES[code] ?? "#VALUE!", value)]],
      ]),
    );
  }
}

function invocation({ id, declaration, args, address }) {
  const { options = {}, acceptsErrors } = declaration;
  const flags = (options.cancelable ? IS_CANCELABLE : 0) | (acceptsErrors ? ACCEPTS_ERRORS : 0);
  return [id, declaration.id, args, options.requiresAddress ? address : null, flags];
}

/** A result that is empty or ragged, or holds what no cell can, is #VALUE!. */
function toRows(value) {
  const rows = Array.isArray(value) ? value : [[value]];
  const isRectangle = rows[0]?.length > 0 && rows.every((row) => Array.isArray(row) && row.length === rows[0].length);
  return isRectangle ? rows.map((row) => row.map(toCell)) : [[cellError("#VALUE!")]];
}

function toCell(value) {
  if (typeof value !== "object" || value === null) return value;
  return value.valueType === "CustomFunctionError" ? cellError(value.code, value.message) : cellError("#VALUE!");
}

const cellError = (code, message) => ({ code, message: CODES_WITH_MESSAGE.includes(code) ? message : undefined });
