import { shift } from "../../src/taskpane/blocks/area";
import { valuesOf } from "../../src/taskpane/blocks/block";
import { marketBeside, namesOf, valuesIn } from "../../src/taskpane/ranges/ranges";
import { sampleSheets } from "../../src/taskpane/samples";

const ranges = sampleSheets().flatMap(({ name: sheet, block }) =>
  block.names.map(({ name, area }) => {
    const end = shift(area, { row: area.rowCount, column: area.columnCount });
    const values = valuesOf(block)
      .slice(area.row, end.row)
      .map((cells) => cells.slice(area.column, end.column));
    return { name, formula: "", place: { sheet, area }, contents: { area, values, formulas: values } };
  }),
);
const workbookOf = (all) => ({
  names: all.map(({ name }) => name),
  ranges: all,
  sheets: [],
  isManual: false,
  is1904: false,
});

test("ranges are sorted by what they hold, whatever their names", () => {
  const workbook = workbookOf(ranges.map((range, i) => ({ ...range, name: `n_${i}` })));
  expect(["curve", "vol", "trades"].map((kind) => namesOf(workbook, kind))).toEqual([
    ["n_0", "n_2"],
    ["n_1", "n_4"],
    ["n_3"],
  ]);
});

test("a book goes with the market on its own sheet", () => {
  const inUse = { curve: "QX_Curve", vol: "QX_Vol" };
  expect(marketBeside(workbookOf(ranges), { sheet: "Desk" }, inUse)).toEqual({
    curve: "QX_DeskCurve",
    vol: "QX_DeskVol",
  });
  expect(marketBeside(workbookOf(ranges), { sheet: "QX Trades" }, inUse)).toEqual(inUse);
});

test.each([
  [{ name: "Other" }, "no N yet"],
  [{ formula: "=Sheet1!#REF!" }, "were deleted"],
  [{ formula: "=4%" }, "not a range"],
  [{ place: {} }, "are empty"],
  [{ place: {}, isTooLarge: true }, "too large"],
  [{ place: {}, contents: { values: [["#BUSY!"]] } }, "being calculated"],
])("a name that gives no values says why: %j", (range, reason) => {
  expect(valuesIn(workbookOf([{ name: "N", ...range }]), "N")).toEqual({ problem: expect.stringContaining(reason) });
});
