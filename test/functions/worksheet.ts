// The worksheet functions, loaded from source and called as Excel calls them.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export class CellError {
  constructor(
    readonly code,
    readonly message,
  ) {}
}

globalThis.CustomFunctions = { Error: CellError, ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" } };

const FOLDER = join(__dirname, "../../src/functions");
const DECLARATION = /@customfunction (\w+)(.*?)export function (\w+)/gs;

/** Each function by id: its body, and its parameters' names. Those that are optional are in brackets. */
export const FUNCTIONS = new Map();
for (const file of readdirSync(FOLDER, { recursive: true }).filter((name) => name.endsWith(".ts"))) {
  for (const [, id, tags, name] of readFileSync(join(FOLDER, file), "utf8").matchAll(DECLARATION)) {
    const parameters = [...tags.matchAll(/@param (\S+)/g)].map((match) => match[1]).filter((it) => it !== "invocation");
    FUNCTIONS.set(id, { body: jest.requireActual(join(FOLDER, file))[name], parameters });
  }
}

/** What the function itself returns or throws. Single values go as ranges, and omitted arguments as null. */
export function invoke(id, args, invocation = {}) {
  const { body, parameters } = FUNCTIONS.get(id);
  const ranges = parameters.map((_, i) => (Array.isArray(args[i]) ? args[i] : args[i] == null ? null : [[args[i]]]));
  return body(...ranges, invocation);
}

/** The cells that a formula shows. */
export async function cells(id, ...args) {
  try {
    return await invoke(id, args);
  } catch (thrown) {
    if (thrown instanceof CellError) return [[thrown]];
    throw thrown;
  }
}

/** The number that a formula shows. */
export async function value(id, ...args) {
  const result = await cells(id, ...args);
  expect(result).toEqual([[expect.any(Number)]]);
  return result[0][0];
}

/** Matches an error cell by its message. */
export const errorWith = (pattern) => ({ code: "#VALUE!", message: expect.stringMatching(pattern) });

export const hullWhite = (meanReversion, sigma) => [
  ["Model", "Hull-White"],
  ["Mean reversion", meanReversion],
  ["Sigma", sigma],
];

export const termSheet = (terms) => Object.entries(terms);

/** A table with a column for every term that some trade has. */
export function table(trades, blank: unknown = "") {
  const header = [...new Set(trades.flatMap(Object.keys))];
  return [header, ...trades.map((trade) => header.map((name) => trade[name] ?? blank))];
}
