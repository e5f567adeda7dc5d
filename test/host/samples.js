import { extent, FORMATS, mapCells, STYLES } from "../../src/taskpane/blocks/block";
import { entryOf, styleRuns } from "../../src/taskpane/blocks/entries";
import { sampleSheets } from "../../src/taskpane/samples";

/** The pane's sample sheets, as data for `loadSheets`. */
export const samples = () =>
  sampleSheets().map(({ name, block }) => ({
    name,
    area: extent(block),
    entries: mapCells(block, (cell) => entryOf(cell, false)),
    formats: mapCells(block, (cell) => cell.format ?? FORMATS.general),
    styles: styleRuns(block).map(({ area, style }) => ({ area, style: STYLES[style] })),
    widths: block.widths,
    names: block.names,
    colorScales: block.colorScales,
  }));
