import { address, areaAt, parsePlace, reference } from "../../src/taskpane/blocks/area";
import { blockOf, FORMATS, text } from "../../src/taskpane/blocks/block";
import { entryOf, styleRuns } from "../../src/taskpane/blocks/entries";
import { freeName, nameProblem } from "../../src/taskpane/blocks/names";
import { liveVolBlock } from "../../src/taskpane/blocks/vol-block";
import { whatIfBlock } from "../../src/taskpane/blocks/what-if-block";

describe("addresses", () => {
  test.each([
    ["Sheet1!A1", "Sheet1", [0, 0, 1, 1]],
    ["'QX Market'!$Z$3:$AB$9", "QX Market", [2, 25, 7, 3]],
    ["'Bob''s! sheet'!XFD2", "Bob's! sheet", [1, 16383, 1, 1]],
    ["Rates!B:C", "Rates", [0, 1, 1048576, 2]],
    ["Rates!2:3", "Rates", [1, 0, 2, 16384]],
  ])("%s", (given, sheet, [row, column, rowCount, columnCount]) => {
    const place = { sheet, area: { row, column, rowCount, columnCount } };
    expect(parsePlace(given)).toEqual(place);
    expect(parsePlace(reference(place))).toEqual(place);
  });

  test("columns run from Z to AA, and from ZZ to AAA", () => {
    expect([25, 26, 701, 702].map((column) => address(areaAt({ row: 0, column })))).toEqual([
      "Z1",
      "AA1",
      "ZZ1",
      "AAA1",
    ]);
  });
});

describe("entries", () => {
  test.each([
    "=1+1",
    "+25bp",
    "-1%@100%",
    "@A1",
    "0%",
    "3x6",
    "30/360",
    "2026-03-01",
    "March 2026",
    "TRUE",
    "#N/A",
    "'a",
  ])("Excel is kept from parsing %s", (value) => expect(entryOf({ value }, false)).toBe(`'${value}`));

  test.each(["Par yield", "3M", "Hull-White", "P&L", ""])("%p needs no apostrophe", (value) => {
    expect(entryOf({ value }, false)).toBe(value);
  });

  test("a date is a serial, but text in the 1904 system", () => {
    const date = { value: 46023, format: FORMATS.date };
    expect([entryOf(date, false), entryOf(date, true), entryOf({ value: 46023 }, true)]).toEqual([
      46023,
      "'2026-01-01",
      46023,
    ]);
  });

  test("styles are joined down each column", () => {
    const block = blockOf([[text("a", "header")], [text("b", "input"), text("c", "input")], [text("d", "input")]]);
    expect(styleRuns(block).map(({ area, style }) => `${address(area)} ${style}`)).toEqual([
      "A1 header",
      "A2:A3 input",
      "B2 input",
    ]);
  });
});

describe("names", () => {
  test.each(["QX_Curve", "QX.Curve", "_a", "Zürich", "SOFR2026"])("%s is allowed", (name) => {
    expect(nameProblem(name)).toBeUndefined();
  });

  test.each(["", "QX1", "R1C1", "c", "TRUE", "my curve", "1st", "a-b"])("%p is refused", (name) => {
    expect(nameProblem(name)).toEqual(expect.any(String));
  });

  test("a taken name, in any case, gets a number", () => {
    expect(freeName("QX_Cap", ["qx_cap", "QX_Cap_2"])).toBe("QX_Cap_3");
  });
});

test("a what-if table of one factor leaves the column arguments out", () => {
  const down = { factor: "Parallel", values: [-50, 50], format: "0" };
  const table = { market: { curve: "C", vol: "V" }, trades: "T", measure: "DV01", format: "0", down };
  const { rows, colorScales } = whatIfBlock(table, { row: 4, column: 2 });
  expect(rows[1][1].formula).toBe("=QX.WHATIF(C,V,T,C5,C6:C7,,,D5)");
  expect(address(colorScales[0].area)).toBe("B2:B3");
});

test("a live calibration has one formula, and formats for steps that it does not spill yet", () => {
  const settings = [
    ["Model", "Normal"],
    ["Until", "Sigma"],
    [1, 0.01],
  ];
  const { rows } = liveVolBlock("=F()", settings, 2);
  expect(rows.flat().flatMap((cell) => cell.formula ?? cell.value ?? [])).toEqual(["=F()"]);
  expect(rows[4][1].format).toBe(FORMATS.rate);
});
