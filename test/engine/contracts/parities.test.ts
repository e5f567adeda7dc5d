import { price } from "../../../src/engine";
import { blackKarasinski, expectWithin, hullWhite, NEGATIVE, shortRate, stepped } from "../markets";

const TERMS = { notional: 1, period: 0.5, payments: 12 };
const NEVER = 0.99;

describe.each([
  ["Hull-White", hullWhite(0.03, stepped([2, 0.012], [10, 0.008])), 1e-8],
  ["Hull-White on negative rates", hullWhite(0, 0.006, NEGATIVE), 1e-8],
  ["Hull-White with no volatility", hullWhite(0.05, 0), 1e-13],
  ["Vasicek", shortRate("Vasicek", 0.012), 1e-8],
  ["Black-Karasinski", blackKarasinski(0.05, 0.2), 1e-6],
  ["CIR", shortRate("CIR", 0.08), 1e-6],
])("under %s", (_name, market, tolerance) => {
  const value = (type, terms) => price(market, { type, ...TERMS, ...terms });
  const expectEqual = (a, b) => expectWithin(a, b, tolerance);
  const cap = () => value("CAP", { capRate: 0.04 });
  const floor = () => value("FLOOR", { floorRate: 0.04 });
  const swap = (side = "payer", fixedRate = 0.04) => value("SWAP", { fixedRate, side });
  const bond = (couponRate = 0.05) => 1 + swap("receiver", couponRate);

  test("a cap less a floor is a swap, and so is a collar of no width", () => {
    expectEqual(cap() - floor(), swap());
    expectEqual(value("COLLAR", { capRate: 0.04, floorRate: 0.04 }), swap());
  });

  test("a floorlet is a call on a bond", () => {
    const call = { type: "BONDOPTION", notional: 1 + 0.5 * 0.04, strike: 1, expiry: 5.5, maturity: 6, kind: "call" };
    expectEqual(floor() - value("FLOOR", { floorRate: 0.04, payments: 11 }), price(market, call));
  });

  test("a payer less a receiver swaption is a forward swap", () => {
    const swaption = (side) => value("SWAPTION", { fixedRate: 0.04, side, expiry: 2 });
    expectEqual(swaption("payer") - swaption("receiver"), value("SWAP", { fixedRate: 0.04, side: "payer", start: 2 }));
  });

  test("a barrier that cannot be hit leaves the plain contract", () => {
    expectEqual(value("DOWNOUTCAP", { capRate: 0.04, barrier: -NEVER }), cap());
    expectEqual(value("UPOUTFLOOR", { floorRate: 0.04, barrier: NEVER }), floor());
    expectEqual(value("AUTOCAP", { capRate: 0.04, maxCaplets: 12 }), cap());
    expectEqual(value("DOUBLEUPSWAP", { fixedRate: 0.04, side: "payer", barrier: -NEVER }), swap());
    expectEqual(value("DROPLOCKSWAP", { fixedRate: 0.04, side: "payer", lowerRate: -NEVER, upperRate: NEVER }), swap());
  });

  test("a barrier that is hit at once leaves the first period", () => {
    expectEqual(value("DOWNOUTCAP", { capRate: -0.02, barrier: NEVER }), value("CAP", { capRate: -0.02, payments: 1 }));
  });

  test("a worthless right leaves the plain contract", () => {
    expectEqual(value("PUTABLEBOND", { couponRate: 0.05, putPrice: 0.001 }), bond());
    expectEqual(value("CALLABLEBOND", { couponRate: 0.05, callPrice: 9 }), bond());
    expectEqual(value("BOND", { couponRate: 0.05 }), bond());
    expectEqual(value("CANCELLABLECOLLAR", { capRate: 0.04, floorRate: -NEVER }), cap());
    expectEqual(
      value("CAPPEDFLOATER", { initialRate: 0, resetEvery: 1, spread: 0, capRate: NEVER, callPrice: 9 }),
      1 - value("SWAP", { fixedRate: 0, side: "payer", payments: 1 }),
    );
  });

  test("a swap that never amortizes is a plain swap", () => {
    const terms = { fixedRate: 0.04, side: "payer", lockout: 1, amortization: [{ rate: 0.03, share: 0 }] };
    expectEqual(value("INDEXAMORTIZINGSWAP", terms), swap());
  });

  describe.each([0, 20])("with %d days' notice", (noticeDays) => {
    const bermudan = (side, fixedRate, expiry = 0.5) =>
      value("BERMUDANSWAPTION", { fixedRate, side, expiry, payments: 12 - 2 * expiry, noticeDays });

    test("a right to end a bond at par is a Bermudan swaption", () => {
      expectEqual(
        value("CALLABLEBOND", { couponRate: 0.05, callPrice: 1, noticeDays }),
        bond() - bermudan("receiver", 0.05),
      );
      expectEqual(
        value("PUTABLEBOND", { couponRate: 0.05, putPrice: 1, noticeDays }),
        bond() + bermudan("payer", 0.05),
      );
    });

    test("a right to cancel a swap is a Bermudan swaption on the other side", () => {
      expectEqual(
        value("CANCELLABLECOLLAR", { capRate: 0.04, floorRate: 0.04, noticeDays }),
        swap() + bermudan("receiver", 0.04),
      );
    });

    test("a right to double from the first fixing is a Bermudan swaption, from the next if notice is needed", () => {
      const doubleUp = value("DOUBLEUPSWAP", { fixedRate: 0.04, side: "payer", barrier: NEVER, noticeDays });
      expectEqual(doubleUp, swap() + bermudan("payer", 0.04, noticeDays === 0 ? 0.5 : 1));
    });

    test("calls on every coupon date are a callable bond", () => {
      const calls = Array.from({ length: 11 }, (_, i) => ({ from: (i + 1) / 2, price: 1.01 }));
      expectEqual(
        value("BOND", { couponRate: 0.05, calls, noticeDays }),
        value("CALLABLEBOND", { couponRate: 0.05, callPrice: 1.01, noticeDays }),
      );
    });
  });

  test("where a call and a put share a day, the put prevails", () => {
    const ended = value("BOND", { couponRate: 0.05, calls: [{ from: 2, price: 0.9 }], puts: [{ from: 2, price: 1 }] });
    expectEqual(ended, value("BOND", { couponRate: 0.05, payments: 4 }));
  });

  test("a sold position is worth minus the bought one", () => {
    const put = { type: "FUTURESPUT", notional: 100, strike: 99, bondMaturity: 4, maturity: 1, settlements: 6 };
    expect(price(market, { ...put, notional: -100 })).toBe(-price(market, put) + 0);
  });
});
