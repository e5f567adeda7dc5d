import { type Block, blockOf, FORMATS, input, text, type Value } from "./block";

export const VOL_WIDTHS = [88, 88];

/** Rows of volatility settings, formatted by what each holds. */
export function volBlock(settings: readonly (readonly Value[])[]): Block {
  const rows = settings.map(([label, value]) => {
    if (label === "Until") return [text(label, "header"), text(String(value), "numberHeader")];
    const isPlain = ["Model", "Mean reversion", "Elasticity", "Market price of risk"].includes(String(label));
    return [{ value: label }, input(value, isPlain ? undefined : FORMATS.rate)];
  });
  return blockOf(rows, VOL_WIDTHS);
}
