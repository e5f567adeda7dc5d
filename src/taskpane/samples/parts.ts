import { type Block, blockOf, rateInput, text } from "../blocks/block";
import { volBlock } from "../blocks/vol-block";

/** An empty column that parts two blocks. */
export const GAP = blockOf([], [14]);

export function titleBlock(title: string, note: string): Block {
  return blockOf([[text(title, "title")], [text(note, "note")]]);
}

export function hullWhiteBlock(meanReversion: number, sigma: number): Block {
  return volBlock([
    ["Model", "Hull-White"],
    ["Mean reversion", meanReversion],
    ["Sigma", sigma],
  ]);
}

export function ratesBlock(kind: string, quotes: Readonly<Record<string, number>>): Block {
  const rows = Object.entries(quotes).map(([tenor, rate]) => [text(tenor, "tenor"), rateInput(rate)]);
  return blockOf([[text("Tenor", "header"), text(kind, "numberHeader")], ...rows], [76, 66]);
}
