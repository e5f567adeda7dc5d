import { address, areaAt, type Position, shift } from "./area";
import { type Block, type BlockCell, type ColorScale, text, type Value } from "./block";
import type { MarketNames } from "./names";

export interface Axis {
  readonly factor: string;
  readonly values: readonly Value[];
  readonly format: string;
}

export interface WhatIfTable {
  readonly market: MarketNames;
  /** A name or a reference. */
  readonly trades: string;
  readonly measure: string;
  readonly format: string;
  readonly down: Axis;
  readonly across?: Axis;
}

const COLUMN_WIDTH = 72;

/**
 * The axes and one formula, which takes its factors and measure from the labels, so that all of it can be edited in place:
 *
 *     P&L        Sigma
 *     Parallel   0.8%   1.0%
 *     -50 bp     =QX.WHATIF(…)
 *     +50 bp
 */
export function whatIfBlock(table: WhatIfTable, origin: Position): Block {
  const { market, trades, measure, format, down, across } = table;
  const top = across ? 2 : 1;
  const body = areaAt({ row: top, column: 1 }, down.values.length, across?.values.length ?? 1);
  const at = (row: number, column: number, rowCount?: number, columnCount?: number): string =>
    address(shift(areaAt({ row, column }, rowCount, columnCount), origin));

  const rest = across ? [at(0, 1), at(1, 1, 1, body.columnCount), at(0, 0)] : ["", "", at(0, 1)];
  const formula = `=QX.WHATIF(${[market.curve, market.vol, trades, at(top - 1, 0), at(top, 0, body.rowCount), ...rest].join(",")})`;

  const header = across
    ? [
        [text(measure, "header"), ...across.values.map((_, i) => text(i === 0 ? across.factor : "", "header"))],
        [text(down.factor, "numberHeader"), ...across.values.map((value) => axisCell(value, across))],
      ]
    : [[text(down.factor, "numberHeader"), text(measure, "numberHeader")]];
  const rows = down.values.map((value, row) => [
    axisCell(value, down),
    ...Array.from({ length: body.columnCount }, (_, column) => (row + column === 0 ? { formula, format } : { format })),
  ]);
  return {
    rows: [...header, ...rows],
    widths: Array<number>(body.columnCount + 1).fill(COLUMN_WIDTH),
    names: [],
    colorScales: [{ area: body, criteria: colorCriteria(measure) }],
  };
}

function axisCell(value: Value, { format }: Axis): BlockCell {
  return { value, format, style: "axis" };
}

/** Red through white to blue, which colour-blind readers can tell apart. A profit and a loss part at zero. */
function colorCriteria(measure: string): ColorScale["criteria"] {
  return {
    minimum: { type: "LowestValue", color: "#F4A39B" },
    midpoint:
      measure === "P&L"
        ? { type: "Number", formula: "0", color: "#FFFFFF" }
        : { type: "Percentile", formula: "50", color: "#FFFFFF" },
    maximum: { type: "HighestValue", color: "#93BCE8" },
  };
}
