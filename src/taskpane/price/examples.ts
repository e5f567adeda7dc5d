import type { Contract } from "../../engine/contracts/contract";
import type { Curve } from "../../engine/curves/types";
import { addMonths, formatDay } from "../../engine/time/dates";
import { inPercent } from "../ui/numbers";
import type { Entries } from "./form";

const NOTIONAL = 1_000_000;
const YEARS = 5;
const USUAL_RATE = 0.04;
const RATE_STEP = 0.0005;

/** Terms that price at once and mean something on this curve: five years, struck near the money. */
export function exampleEntries(contract: Contract, curve: Curve | undefined): Entries {
  const discount = (time: number): number => curve?.discount(time) ?? Math.exp(-USUAL_RATE * time);
  const annuity = Array.from({ length: 2 * YEARS }, (_, i) => discount((i + 1) / 2) / 2).reduce((a, b) => a + b);
  const par = Math.round((1 - discount(YEARS)) / annuity / RATE_STEP) * RATE_STEP;
  const rate = (offset: number): string => inPercent(Number((par + offset).toFixed(4)));

  const today = curve?.clock.valuationDate;
  const after = (years: number): string =>
    today === undefined ? `${years}Y` : formatDay(addMonths(today, 12 * years));
  const wait = contract.terms.includes("expiry") ? 1 : 0;
  const isOnBond = contract.terms.includes("strike");
  const isFutures = contract.terms.includes("settlements");
  return {
    notional: NOTIONAL.toLocaleString("en-US"),
    fixedRate: rate(0),
    couponRate: rate(0),
    initialRate: rate(0),
    capRate: rate(0.005),
    floorRate: rate(-0.005),
    lowerRate: rate(-0.015),
    upperRate: rate(0.015),
    barrier: rate(contract.terms.includes("floorRate") ? 0.01 : -0.01),
    spread: "0.5",
    strike: (1000 * Math.round(((NOTIONAL / 1000) * discount(YEARS)) / discount(1))).toLocaleString("en-US"),
    callPrice: "100",
    putPrice: "100",
    period: "6M",
    ratePeriod: "3M",
    payments: String(2 * YEARS),
    settlements: "12",
    maxCaplets: "4",
    resetEvery: "2",
    side: "payer",
    kind: "call",
    expiry: "1Y",
    lockout: "2Y",
    bondMaturity: `${YEARS}Y`,
    start: after(wait),
    maturity: isFutures ? "1Y" : isOnBond ? `${YEARS}Y` : after(wait + YEARS),
    amortization: [
      { rate: rate(-0.02), share: "100" },
      { rate: rate(0), share: "25" },
      { rate: rate(0.02), share: "0" },
    ],
    calls: [{ from: after(2), to: "", price: "100" }],
    puts: [],
  };
}
