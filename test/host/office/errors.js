/** A refusal that Excel itself would make, with Excel's error code. */
export class ApiError extends Error {
  constructor(code, message) {
    super(message);
    this.code = code;
  }
}

export const invalidArgument = (message) => new ApiError("InvalidArgument", message);

export const notImplemented = (api) =>
  new ApiError("NotImplemented", `The stand-in for Excel does not implement ${api}.`);

export function oneOf(value, choices, api) {
  if (!choices.includes(value)) throw notImplemented(`${api} ${JSON.stringify(value)}`);
  return value;
}
