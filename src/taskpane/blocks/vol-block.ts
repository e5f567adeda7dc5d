import { MODELS } from "../../sheet/volatility/models";
import { type Block, type BlockCell, blockOf, FORMATS, input, rateInput, text, type Value } from "./block";

const PARAMETERS = MODELS.flatMap((model) => model.parameters);

function settingRow([label, value]: readonly Value[]): BlockCell[] {
  if (label === "Until") return [text(label, "header"), text(String(value), "numberHeader")];
  if (typeof value === "string") return [{ value: label }, input(value)];
  const parameter = PARAMETERS.find((each) => each.label === label);
  if (parameter) return [text(parameter.label), parameter.isRate ? rateInput(value) : input(value, FORMATS.decimal)];
  return [{ value: label, format: FORMATS.decimal, style: "tenor" }, rateInput(value)];
}

/** Rows of volatility settings, formatted by what each holds. */
export function volBlock(settings: readonly (readonly Value[])[]): Block {
  return blockOf(settings.map(settingRow), [100, 80]);
}

/** A formula that spills such settings, with formats for some spare rows, since it may come to spill more. */
export function liveVolBlock(formula: string, settings: readonly (readonly Value[])[], spareRows: number): Block {
  const block = volBlock(settings);
  const rows = Array.from({ length: settings.length + spareRows }, (_, row) => {
    const [label, value] = block.rows[Math.min(row, settings.length - 1)];
    return [
      { format: label.format, ...(row === 0 && { formula }) },
      { format: value.format, style: "result" as const },
    ];
  });
  return { ...block, rows };
}
