import { about, BERMUDAN, BOOK, CURVE, DV01S, KNOCK_OUT, payerSwap, PRICES, SWAP, VOL } from "./trades";
import { cells, errorWith, table, termSheet, value } from "./worksheet";

const onSwap = (...args) => cells("WHATIF", 0.04, VOL, termSheet(SWAP), ...args);
const swapAt = (shift, fixedRate = 0.04) => payerSwap(1e6, fixedRate, 5, 0.04 + shift / 1e4);
const sum = (amounts) => amounts.reduce((a, b) => a + b);

describe("WHATIF", () => {
  test("crosses a market factor with a term", async () => {
    const wanted = [-50, 0, 25].map((shift) => [0, 0.05].map((rate) => about(swapAt(shift, rate))));
    expect(await onSwap("Parallel", [[-50], [0], [25]], "fixed rate", [[0, 0.05]])).toEqual(wanted);
    expect(await onSwap("Parallel", [["-0.5%", 0, "25bp", ""]], "Fixed rate (%)", [[0], [5]])).toEqual(wanted);
  });

  test("crosses a term with a market factor", async () => {
    const wanted = [0.03, 0.05].map((rate) => [-50, 25].map((shift) => about(swapAt(shift, rate) - swapAt(0))));
    expect(await onSwap("Fixed rate", [[0.03], [0.05]], "Parallel", [[-50, 25]], "P&L")).toEqual(wanted);
  });

  test.each([0, "", null])("takes %p for no second factor", async (blank) => {
    const none = [[blank]];
    expect(await onSwap("Side", [["payer"], ["receiver"]], none, none, none)).toEqual([
      [about(swapAt(0))],
      [about(-swapAt(0))],
    ]);
  });

  test("changes a term only in the trades that have it", async () => {
    const result = await cells(
      "WHATIF",
      CURVE,
      VOL,
      table([BERMUDAN, { ...KNOCK_OUT, Barrier: 0.5 }]),
      "Barrier",
      0.025,
    );
    expect(result).toEqual([[about(PRICES[0] + PRICES[1])]]);
  });

  test("totals a measure, and gives no P&L for no change", async () => {
    expect(await value("WHATIF", CURVE, VOL, table(BOOK), "Sigma", 0.01, null, null, "DV01")).toEqual(
      about(sum(DV01S)),
    );
    expect(await value("WHATIF", CURVE, VOL, table(BOOK), "Steepen", 0, "Mean reversion", 0.03, "P&L")).toBe(0);
  });

  test("spoils only the cells of a bad value", async () => {
    expect(await onSwap("Parallel", [[0.0025], [""], [25]], "Sigma", [[0.01, -1]])).toEqual([
      [errorWith(/looks like a percentage. Write 25/), errorWith(/percentage/)],
      [errorWith(/Parallel is blank/), errorWith(/Parallel is blank/)],
      [about(swapAt(25)), errorWith(/Sigma/)],
    ]);
  });

  test.each([{ Side: "both" }, { Payments: "" }])("never leaves out a trade with %j", async (terms) => {
    const result = await cells("WHATIF", CURVE, VOL, table([SWAP, { ...SWAP, ...terms }]), "Parallel", [[0], [1]]);
    expect(result.flat()).toEqual(result.map(() => errorWith(/^Trades row 3: /)));
  });

  test.each([
    [["Paralel", 1], /Did you mean Parallel/],
    [["Cap rate", 0.04], /no Cap rate/],
    [["Sigma", 0.01, "sigma", 0.02], /Both factors are Sigma/],
    [["Sigma", 0.01, "Parallel"], /Column values is blank/],
    [["Sigma", 0.01, "", [[1, 2]]], /Column factor is blank/],
    [["Parallel", Array(2).fill([1, 2])], /one row or one column/],
    [["Parallel", Array(1000).fill([1]), "Steepen", [Array(201).fill(1)]], /limit is 200,000/],
  ])("refuses what it cannot do (%#)", async (args, message) => {
    expect(await onSwap(...args)).toEqual([[errorWith(message)]]);
  });

  test("refuses to add up yields", async () => {
    expect(await cells("WHATIF", CURVE, VOL, table(BOOK), "Parallel", 0, null, null, "Yield")).toEqual([
      [errorWith(/does not add up/)],
    ]);
  });
});

describe("SOLVE", () => {
  const solve = (trades, ...args) => cells("SOLVE", 0.04, VOL, trades, ...args);

  test("finds the par rate, which the trade need not give", async () => {
    expect(await solve(termSheet({ ...SWAP, "Fixed rate": "" }), "Fixed rate", 0)).toEqual([
      [expect.closeTo(Math.expm1(0.04), 10)],
    ]);
  });

  test("spills for a range of targets, and says when none meets one", async () => {
    expect(await solve(table([SWAP]), "Parallel", [[swapAt(-30)], [swapAt(120)], [5e6], [""]])).toEqual([
      [expect.closeTo(-30, 6)],
      [expect.closeTo(120, 6)],
      [errorWith(/No value of Parallel/)],
      [errorWith(/Target is blank/)],
    ]);
  });

  test("takes one trade", async () => {
    expect(await solve(table(BOOK), "Sigma", 1)).toEqual([[errorWith(/one trade.*has 3/)]]);
  });
});

describe("KEYRATES", () => {
  test("on zero rates add up to the book's DV01", async () => {
    const [header, ...rows] = await cells("KEYRATES", CURVE, VOL, table(BOOK));
    expect(header).toEqual(["Tenor", "DV01"]);
    expect(rows.map(([tenor]) => tenor)).toEqual(["3M", "1Y", "2Y", "5Y", "10Y", "30Y"]);
    expect(sum(rows.map(([, dv01]) => dv01))).toBeCloseTo(sum(DV01S), 1);
  });

  test("names a trade that fails", async () => {
    const result = await cells("KEYRATES", CURVE, VOL, table([SWAP, { ...SWAP, Period: "often" }]));
    expect(result).toEqual([[errorWith(/^Trades row 3: Period/)]]);
  });
});
