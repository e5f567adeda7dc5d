import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Papa from "papaparse";
import { price } from "../../src/cli/price";
import { Progress } from "../../src/cli/progress";
import { about, BERMUDAN, BOOK, CURVE, DATED_CURVE, DV01S, payerSwap, PRICES, SWAP, VOL } from "../functions/trades";
import { cells, table } from "../functions/worksheet";

const folder = mkdtempSync(join(tmpdir(), "qx-price-"));
afterAll(() => rmSync(folder, { recursive: true }));

let filesMade = 0;
function file(content) {
  const path = join(folder, `${++filesMade}.csv`);
  writeFileSync(path, Array.isArray(content) ? Papa.unparse(content) : content);
  return path;
}

async function run(...args) {
  const written = { stdout: "", stderr: "" };
  const spies = (["stdout", "stderr"] as const).map((name) =>
    jest.spyOn(process[name], "write").mockImplementation((text, done?) => {
      written[name] += text;
      done?.();
      return true;
    }),
  );
  const status = await price(args).finally(() => spies.forEach((spy) => spy.mockRestore()));
  return {
    status,
    ...written,
    rows: Papa.parse(written.stdout, { header: true, dynamicTyping: true, skipEmptyLines: true }).data,
  };
}

const MARKET = ["--curve", file(CURVE), "--vol", file(VOL)];

test("prices a book as the sheet does, to the last digit", async () => {
  const { status, stdout, stderr, rows } = await run(file(table(BOOK)), ...MARKET, "--measures", "Price,dv01");
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(stdout).toMatch(/^Row,Type,Price,DV01,Problem\n2,Bermudan swaption,/);
  expect(rows).toMatchObject(PRICES.map((amount, i) => ({ Price: about(amount), DV01: about(DV01S[i]) })));
  expect(rows.map((row) => [row.Price, row.DV01])).toEqual(await cells("PRICE", CURVE, VOL, table(BOOK), "Price,DV01"));
});

const german = Papa.unparse(table(BOOK), { delimiter: ";" }).replaceAll(".", ",");
test.each([
  ["a byte-order mark", `\ufeff${Papa.unparse(table(BOOK))}`],
  ["semicolons and decimal commas", german],
  ["UTF-16", Buffer.from(`\ufeff${german}`, "utf16le")],
  ["old Mac line ends", Papa.unparse(table(BOOK), { newline: "\r" })],
])("reads a file with %s", async (_what, content) => {
  expect((await run(file(content), ...MARKET)).rows).toMatchObject(PRICES.map((amount) => ({ Price: about(amount) })));
});

test("takes a flat rate for the curve, and writes every row of a long book", async () => {
  const { rows } = await run(file(table(Array(2500).fill(SWAP))), "--curve", "4%", "--vol", file(VOL));
  expect(rows.map((row) => row.Row)).toEqual(Array.from({ length: 2500 }, (_, i) => i + 2));
  expect(rows[2499].Price).toEqual(about(payerSwap(1e6, 0.04, 5, 0.04)));
});

test("a failed trade keeps its row, and makes the status 1", async () => {
  const { status, stderr, rows } = await run(file(table([{ ...BERMUDAN, Side: "up" }, BERMUDAN])), ...MARKET);
  expect(status).toBe(1);
  expect(rows).toMatchObject([
    { Price: null, Problem: expect.stringMatching(/row 2: Side/) },
    { Price: about(PRICES[0]), Problem: null },
  ]);
  expect(stderr).toMatch(/row 2: Side.*\n.*1 of 2 trades failed/);
});

test("says why a trade is worth nothing", async () => {
  const ended = { ...SWAP, Payments: "", Start: "2020-01-15", Maturity: "2025-01-15" };
  const { status, stderr } = await run(file(table([ended])), "--curve", file(DATED_CURVE), "--vol", file(VOL));
  expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringMatching(/row 2: The trade has ended/) });
});

test("a user's text stays text", async () => {
  const ids = ["=1+1", "@SUM(A1)", "-A", '+"a",\nb'];
  const { rows } = await run(file(table(ids.map((Id) => ({ Id, ...BERMUDAN, Position: "Sell" })))), ...MARKET);
  expect(rows).toMatchObject(ids.map((id) => ({ Id: `'${id}`, Price: about(-PRICES[0]) })));
});

test.each([
  [[], /Name one file/],
  [["a.csv", "--curve", "4%"], /--vol is missing/],
  [["a.csv", ...MARKET, "--fast"], /--fast.*--help/],
  [["a.csv", ...MARKET, "--measures", "DV1"], /Did you mean DV01/],
  [[join(folder, "none.csv"), ...MARKET], /none.csv: There is no such file/],
  [[file(""), ...MARKET], /no header/],
])("refuses what it cannot run (%#)", async (args, message) => {
  expect(await run(...args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});

test("has help", async () => {
  expect(await run("--help")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^Usage: qx price.*--measures/s),
  });
});

test.each([
  [true, ["\r\x1b[KPriced 500 of 2,000 trades (25%)", "\r\x1b[K"]],
  [false, []],
])("progress shows only on a terminal (%p)", (isTTY, wanted) => {
  const written = [];
  const progress = new Progress({ isTTY, write: (text) => written.push(text) }, 2000);
  progress.show(500);
  progress.clear();
  expect(written).toEqual(wanted);
});
