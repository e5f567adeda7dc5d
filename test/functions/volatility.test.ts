import { tablesIn } from "./manual";
import { cells, errorWith, hullWhite, value } from "./worksheet";

const TABLES = tablesIn("volatility.md");
const SETTINGS = TABLES.filter(([header]) => header[0] === "Model" && header.length === 2);
const [LIST, GRID] = ["Type", "Normal vol (bp)"].map((corner) => TABLES.find(([header]) => header[0] === corner));

describe("the layouts in the manual", () => {
  test.each(SETTINGS.map((block) => [block[0][1], block]))("%s settings pass the check", async (_, block) => {
    expect(await cells("CHECK", 0.04, block)).toEqual([["OK"]]);
  });

  test("a term structure matches the list exactly", async () => {
    const fitted = await cells("CALIBRATE", 0.04, SETTINGS[0], LIST, "term structure");
    expect(fitted.map(([label]) => label)).toEqual(["Model", "Mean reversion", "Until", 1, 1.75, 3, 5]);
    const row = (terms, strike, vol) => [
      ...terms,
      expect.closeTo(strike, 12),
      vol,
      expect.closeTo(vol, 8),
      expect.closeTo(0, 8),
    ];
    expect(await cells("FIT", 0.04, fitted, LIST)).toEqual([
      ["Type", "Expiry", "Tenor", "Strike", "Market vol", "Model vol", "Difference"],
      row(["Swaption", "1Y", "9Y"], Math.expm1(0.04), 0.0092),
      row(["Swaption", "3Y", "7Y"], Math.expm1(0.04), 0.009),
      row(["Swaption", "5Y", "5Y"], 0.045, 0.0088),
      row(["Cap", "0Y", "2Y"], 4 * Math.expm1(0.01), 0.0104),
    ]);
  });

  test.each(["Hull-White", "Black-Karasinski"])("%s fits the grid to within 3 basis points", async (model) => {
    const fitted = await cells("CALIBRATE", 0.04, await cells("MODEL", model, 0, 0), GRID, "Sigma and mean reversion");
    const [, ...rows] = await cells("FIT", 0.04, fitted, GRID);
    expect(rows).toHaveLength(9);
    for (const row of rows) expect(Math.abs(row[6])).toBeLessThan(0.0003);
  });
});

test("swaptions pay each swap period of the curve", async () => {
  const curve = [
    ["Swap period", "6M"],
    ["Tenor", "Zero rate"],
    ["10Y", 0.04],
  ];
  const [, row] = await cells("FIT", curve, hullWhite(0.03, 0.01), GRID);
  expect(row[3]).toBeCloseTo(2 * Math.expm1(0.02), 12);
});

test("a quote that the model cannot express spoils only its own cells of the fit", async () => {
  const quotes = [
    ["Expiry", "Tenor", "Strike", "Normal vol"],
    ["1Y", "5Y", 0.3, 0.01],
    ["1Y", "5Y", "", 0.01],
  ];
  const [, far, near] = await cells("FIT", 0.04, hullWhite(0.03, 0.01), quotes);
  expect(far.slice(4)).toEqual([0.01, errorWith(/time value/), errorWith(/time value/)]);
  expect(near[6]).toEqual(expect.any(Number));
});

test("an unknown fit is refused with the choices", async () => {
  expect(await cells("CALIBRATE", 0.04, hullWhite(0.03, 0.01), GRID, "All")).toEqual([[errorWith(/Term structure/)]]);
});

test("MODEL makes a block for any model", async () => {
  expect(await cells("MODEL", "Hull-White", "1%", 0.03)).toEqual(hullWhite(0.03, 0.01));
  expect(await cells("MODEL", "black", 0.2, 0, 0.03)).toEqual([
    ["Model", "Black"],
    ["Sigma", 0.2],
    ["Shift", 0.03],
  ]);
  expect(await cells("MODEL", "CKLS", 0.15, 0.25, null, 0.04, 0.05, 0.8, -0.1)).toEqual(
    Object.entries({
      Model: "CKLS",
      "Short rate": 0.04,
      "Long-run rate": 0.05,
      "Mean reversion": 0.25,
      Sigma: 0.15,
      Elasticity: 0.8,
      "Market price of risk": -0.1,
    }),
  );
  expect(await cells("MODEL", "Vasicek", 0.01, 0.3)).toEqual([[errorWith(/Short rate is missing/)]]);
});

test("VASICEKFLOORLET takes a period, and spills over ranges", async () => {
  expect(await value("VASICEKFLOORLET", "4%", "5%", 0.012, 0.2)).toBeCloseTo(0.01 - 0.004 / 24, 15);
  expect(await cells("VASICEKFLOORLET", [[0.04, 0.06, 4]], 0.05, 0.012, 0.2, "3M")).toEqual([
    [expect.closeTo(0.0095, 15), 0, errorWith(/Short rate/)],
  ]);
});
