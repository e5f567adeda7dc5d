const range = (name, optional = false) => ({
  name,
  description: name,
  type: "any",
  dimensionality: "matrix",
  optional,
});
const declare = (id, parameters, options) => ({ id, name: id, description: id, parameters, options });

/** An add-in whose every answer is plain to see, for testing the stand-in itself. */
export const toyAddIn = {
  metadata: {
    allowErrorForDataTypeAny: true,
    functions: [
      declare("ECHO", [range("first"), range("second", true)]),
      declare("DOUBLE", [range("values")]),
      declare("COUNTTO", [range("count")]),
      declare("REFUSE", []),
      declare("CRASH", []),
      declare("WAIT", [range("label")], { cancelable: true }),
    ],
  },
  script: `
    const refusal = (message) => new CustomFunctions.Error(CustomFunctions.ErrorCode.invalidValue, message);
    window.cancelled = [];
    CustomFunctions.associate({
      ECHO: (first, second) => [[JSON.stringify([first, second], (_, value) => value?.code ?? value)]],
      DOUBLE: (rows) => rows.map((row) => row.map((x) => (typeof x === "number" ? 2 * x : refusal(x + " is no number")))),
      COUNTTO: ([[count]]) => Array.from({ length: count }, (_, i) => [i + 1]),
      REFUSE() { throw refusal("Not today"); },
      CRASH() { throw new Error("A fault"); },
      WAIT: ([[label]], invocation) => new Promise(() => (invocation.onCanceled = () => cancelled.push(label))),
    });`,
};
