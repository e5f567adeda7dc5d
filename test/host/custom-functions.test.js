import { openWorkbook } from "./headless.js";
import { toyAddIn } from "./toy-add-in.js";
import { until } from "./workbook/calculation.js";

let excel;
beforeEach(async () => (excel = await openWorkbook({ addIn: toyAddIn })));
afterEach(() => {
  const problems = excel.problems();
  excel.close();
  expect(problems).toEqual([]);
});

test("arguments arrive as ranges, with 0 for a blank and null for one omitted", async () => {
  await excel.write("A1", [[1.5, "'4.5%", true, "=1/0"]]);
  await excel.write("A2", [["=QX.ECHO(A1:E1)", '=QX.ECHO("3M", 5%)']]);
  expect(excel.values("A2:B2")[0].map((text) => JSON.parse(text))).toEqual([
    [[[1.5, "4.5%", true, "#DIV/0!", 0]], null],
    [[["3M"]], [[0.05]]],
  ]);
});

test("a formula follows its named range, also when the name is repointed or its cells are deleted", async () => {
  await excel.write("A1", [[1], [10]]);
  await excel.defineName("Input", "=Sheet1!$A$1");
  await excel.write("C5", "=QX.DOUBLE(Input)+1");
  expect(excel.value("C5")).toBe(3);
  await excel.write("A1", 2);
  expect(excel.value("C5")).toBe(5);
  await excel.defineName("Input", "=Sheet1!$A$2");
  expect(excel.value("C5")).toBe(21);
  await excel.deleteRange("A2");
  expect(excel.nameFormula("Input")).toContain("#REF!");
  expect(excel.value("C5")).toBe("#VALUE!");
});

test("a name on a deleted sheet becomes #REF!", async () => {
  excel.addSheet("My market");
  await excel.defineName("Input", "='My market'!$A$1:$B$2");
  await excel.deleteSheet("My market");
  expect(excel.nameFormula("Input")).toContain("#REF!");
});

test("a result spills, shrinks, feeds other formulas and is blocked by a value", async () => {
  await excel.write("A1", [[3, "=QX.COUNTTO(A1)", "=SUM(B1:B9)", "=QX.DOUBLE(B2:B3)"]]);
  expect(excel.values("B1:D3")).toEqual([
    [1, 6, 4],
    [2, "", 6],
    [3, "", ""],
  ]);
  expect(excel.formulas("B1:B2")).toEqual([["=QX.COUNTTO(A1)"], [""]]);
  await excel.write("A1", 2);
  expect(excel.values("B1:B3").flat()).toEqual([1, 2, ""]);
  expect(excel.values("D1:D2").flat()).toEqual([4, 0]);
  await excel.write("B2", "in the way");
  expect(excel.values("B1:B2").flat()).toEqual(["#SPILL!", "in the way"]);
  await excel.write("B2", "");
  expect(excel.values("B1:B2").flat()).toEqual([1, 2]);
});

test("a nested call waits for the one inside it", async () => {
  await excel.write("A1", "=QX.DOUBLE(QX.COUNTTO(2))");
  expect(excel.values("A1:A2").flat()).toEqual([2, 4]);
  expect(excel.calls().map(({ name }) => name)).toEqual(["COUNTTO", "DOUBLE"]);
});

test("an error keeps its message, in a spill too, unless it is an ordinary exception", async () => {
  await excel.write("A1", [[1, "=QX.DOUBLE(A1:A2)", "=QX.REFUSE()", "=QX.CRASH()"], ["two"]]);
  expect(excel.values("B1:D2")).toEqual([
    [2, "#VALUE!", "#VALUE!"],
    ["#VALUE!", "", ""],
  ]);
  expect(["B2", "C1", "D1"].map((cell) => excel.errorMessage(cell))).toEqual(["two is no number", "Not today", null]);
});

test("a call is cancelled when its argument changes or its formula goes", async () => {
  excel.enter("A1", [["first", "=QX.WAIT(A1)"]]);
  await until(() => excel.value("B1") === "#BUSY!");
  excel.enter("A1", "second");
  await until(() => excel.window.cancelled.length === 1);
  await excel.write("B1", "");
  await until(() => excel.window.cancelled.length === 2);
  expect([...excel.window.cancelled]).toEqual(["first", "second"]);
  expect(excel.calls().map(({ state }) => state)).toEqual(["cancelled", "cancelled"]);
});

test("a formula that moves while its call runs still gets its result", async () => {
  excel.enter("A2", "=QX.REFUSE()");
  await until(() => excel.calls().length > 0);
  await excel.deleteRange("A1");
  expect(excel.errorMessage("A1")).toBe("Not today");
});

test("in manual mode only a new formula is calculated, until the user asks", async () => {
  await excel.write("A1", [[1, "=QX.DOUBLE(A1)"]]);
  excel.setManualCalculation();
  await excel.write("A1", 5);
  await excel.write("C1", "=QX.DOUBLE(A1)");
  expect(excel.values("B1:C1")).toEqual([[2, 10]]);
  await excel.recalculate();
  expect(excel.values("B1:C1")).toEqual([[10, 10]]);
});

test("many formulas go to the add-in together", async () => {
  await excel.write("A1", 1);
  await excel.write(
    "B1",
    Array.from({ length: 100 }, (_, i) => [`=QX.DOUBLE($A$1+${i})`]),
  );
  expect(excel.value("B100")).toBe(200);
  expect(excel.actions().filter((action) => action.endsWith("SetInvocationArrayResults"))).toHaveLength(1);
});
