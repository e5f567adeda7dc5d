import { startsToday, type VolQuote } from "../../engine/analytics/calibration/quotes";
import { type Block, blockOf, rateInput, text } from "../blocks/block";
import { timeCell } from "../blocks/time-cell";

/** The quotes as a list, with only the columns that they use. */
export function quotesBlock(quotes: readonly VolQuote[]): Block {
  const extras = (["strike", "shift"] as const).filter((key) => quotes.some((quote) => quote[key] !== undefined));
  const header = [
    text("Type", "header"),
    ...[
      "Expiry",
      "Tenor",
      ...extras.map((key) => (key === "strike" ? "Strike" : "Shift")),
      `${quotes[0]?.kind ?? "Normal"} vol`,
    ].map((label) => text(label, "numberHeader")),
  ];
  const rows = quotes.map((quote) => [
    text(quote.type, "tenor"),
    startsToday(quote.expiry) ? {} : timeCell(quote.expiry),
    timeCell(quote.tenor),
    ...extras.map((key) => (quote[key] === undefined ? {} : rateInput(quote[key]))),
    rateInput(quote.vol),
  ]);
  return blockOf(
    [header, ...rows],
    header.map(() => 64),
  );
}
