import { InputError } from "../../engine/errors";
import { type Cell, isEmpty, type Range } from "../cells";
import { PARAMETER_LABELS, type ParameterKey } from "./models";
import { readVolatility } from "./read";
import { writeVolatility } from "./write";

/** The cell of an argument that takes one value, and does not broadcast. */
export function onlyCell(range: Range | null | undefined, name: string): Cell {
  if (range && (range.length > 1 || range[0]?.length > 1)) throw new InputError(`${name} is a range. Give one value.`);
  return range?.[0]?.[0];
}

/** MODEL: a checked, tidy block of settings from single values. */
export function modelBlock(
  model: Range,
  parameters: Partial<Record<ParameterKey, Range | null>>,
): (string | number)[][] {
  const rows = (Object.keys(parameters) as ParameterKey[])
    .map((key) => [PARAMETER_LABELS[key], onlyCell(parameters[key], PARAMETER_LABELS[key])])
    .filter(([, cell]) => !isEmpty(cell));
  return writeVolatility(readVolatility([["Model", onlyCell(model, "Model")], ...rows], {}));
}
