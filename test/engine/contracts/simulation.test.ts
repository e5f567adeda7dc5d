import { price } from "../../../src/engine/analytics/price";
import type { Trade } from "../../../src/engine/contracts/terms";
import type { Curve } from "../../../src/engine/curves/types";
import { type Estimate, type Observation, simulate } from "./simulation";

// Each payoff here follows one path forwards, as a term sheet reads. The lattice works backwards.

/** 146 days, so that plain periods and real dates give the same times. */
const PERIOD = 0.4;
const TODAY = 46_037;
const PAYMENTS = 8;
const MODEL = { a: 0.07, sigma: 0.012 };

/** Forward rates rise smoothly from 3% towards 5%. */
const curve: Curve = {
  clock: { valuationDate: TODAY },
  pillarTimes: [],
  forward: (t) => 0.05 - 0.02 * Math.exp(-t / 3),
  discount: (t) => Math.exp(-0.05 * t + 0.06 * (1 - Math.exp(-t / 3))),
};

type Path = readonly Observation[];
type Case = [name: string, trade: Trade, payoff: (path: Path) => number];

const termRate = (on: Observation) => (1 / on.bond(PERIOD) - 1) / PERIOD;

/** Today's value of a rate paid for the period that starts on date `m`. */
const paid = (path: Path, m: number, rate: number) => path[m + 1].deflator * PERIOD * rate;

function swapRate(on: Observation) {
  let annuity = 0;
  for (let k = 1; k <= PAYMENTS; k++) annuity += PERIOD * on.bond(k * PERIOD);
  return (1 - on.bond(PAYMENTS * PERIOD)) / annuity;
}

function knockOut(payoff: (rate: number) => number, isHit: (rate: number) => boolean, first = 0) {
  return (path: Path) => {
    let value = 0;
    for (let m = first; m < PAYMENTS; m++) {
      const rate = termRate(path[m]);
      if (m > first && isHit(rate)) break;
      value += paid(path, m, Math.max(payoff(rate), 0));
    }
    return value;
  };
}

function autoCap(capRate: number, maxCaplets: number) {
  return (path: Path) => {
    let value = 0;
    for (let m = 0, used = 0; m < PAYMENTS && used < maxCaplets; m++) {
      const excess = termRate(path[m]) - capRate;
      if (excess <= 0) continue;
      value += paid(path, m, excess);
      used++;
    }
    return value;
  };
}

function dropLock(sign: number, fixedRate: number, lower: number, upper: number) {
  return (path: Path) => {
    let value = 0;
    let locked: number | undefined;
    for (let m = 0; m < PAYMENTS; m++) {
      if (m > 0 && locked === undefined) {
        const market = swapRate(path[m]);
        locked = market > upper ? upper : market < lower ? lower : undefined;
      }
      value += sign * paid(path, m, termRate(path[m]) - (locked ?? fixedRate));
    }
    return value;
  };
}

const amortization = [
  { rate: 0.02, share: 1 },
  { rate: 0.035, share: 0.3 },
  { rate: 0.05, share: 0.05 },
];

function repaid(rate: number) {
  const above = amortization.findIndex((row) => row.rate > rate);
  if (above <= 0) return amortization.at(above)!.share;
  const [low, high] = [amortization[above - 1], amortization[above]];
  return low.share + ((high.share - low.share) * (rate - low.rate)) / (high.rate - low.rate);
}

function amortizingOnPeriodRate(fixedRate: number, lockout: number) {
  return (path: Path) => {
    let value = 0;
    for (let m = 0, principal = 1; m < PAYMENTS; m++) {
      const rate = termRate(path[m]);
      if (m > 0 && m * PERIOD >= lockout) principal *= 1 - repaid(rate);
      value += principal * paid(path, m, rate - fixedRate);
    }
    return value;
  };
}

function amortizingOnShortRate(fixedRate: number, lockout: number) {
  return (path: Path) => {
    let value = 0;
    for (let m = 1, principal = 1; m <= PAYMENTS; m++) {
      const { shortRate, deflator } = path[m];
      value += principal * deflator * PERIOD * (shortRate - fixedRate);
      if (m * PERIOD >= lockout) principal *= 1 - repaid(shortRate);
    }
    return value;
  };
}

const plain = { notional: 1, period: PERIOD, payments: PAYMENTS };
const amortizing = { ...plain, type: "INDEXAMORTIZINGSWAP", side: "payer", fixedRate: 0.03, amortization } as const;
const dropLockSwap = { ...plain, type: "DROPLOCKSWAP", fixedRate: 0.03 };

const CASES: Case[] = [
  [
    "a down-and-out cap",
    { ...plain, type: "DOWNOUTCAP", capRate: 0.035, barrier: 0.028 },
    knockOut(
      (r) => r - 0.035,
      (r) => r < 0.028,
    ),
  ],
  [
    "a down-and-out cap that starts below its barrier",
    { ...plain, type: "DOWNOUTCAP", capRate: 0.025, barrier: 0.036 },
    knockOut(
      (r) => r - 0.025,
      (r) => r < 0.036,
    ),
  ],
  [
    "a down-and-out cap that starts in two periods",
    { type: "DOWNOUTCAP", notional: 1, period: PERIOD, start: 0.8, maturity: 3.2, capRate: 0.03, barrier: 0.036 },
    knockOut(
      (r) => r - 0.03,
      (r) => r < 0.036,
      2,
    ),
  ],
  [
    "an up-and-out floor",
    { ...plain, type: "UPOUTFLOOR", floorRate: 0.045, barrier: 0.042 },
    knockOut(
      (r) => 0.045 - r,
      (r) => r > 0.042,
    ),
  ],
  ["an auto cap", { ...plain, type: "AUTOCAP", capRate: 0.038, maxCaplets: 3 }, autoCap(0.038, 3)],
  [
    "an auto cap whose first caplet is in the money",
    { ...plain, type: "AUTOCAP", capRate: 0.03, maxCaplets: 2 },
    autoCap(0.03, 2),
  ],
  [
    "a payer drop-lock swap",
    { ...dropLockSwap, side: "payer", lowerRate: 0.028, upperRate: 0.055 },
    dropLock(1, 0.03, 0.028, 0.055),
  ],
  [
    "a receiver drop-lock swap that starts outside its band",
    { ...dropLockSwap, side: "receiver", lowerRate: 0.045, upperRate: 0.06 },
    dropLock(-1, 0.03, 0.045, 0.06),
  ],
  ["an amortizing swap on the period rate", { ...amortizing, lockout: 0.8 }, amortizingOnPeriodRate(0.03, 0.8)],
  ["the same with no lockout", { ...amortizing, lockout: 0 }, amortizingOnPeriodRate(0.03, 0)],
  [
    "an amortizing swap on the short rate",
    { ...amortizing, lockout: 0.8, index: "short rate" },
    amortizingOnShortRate(0.03, 0.8),
  ],
  [
    "the same with a lockout between two dates",
    { ...amortizing, lockout: 1, index: "short rate" },
    amortizingOnShortRate(0.03, 1),
  ],
];

/** The trade as it stands half a period after its start, when its first rate has fixed at 4.1%. */
function running([name, trade, payoff]: Case): Case {
  const date = (years: number) => ({ day: TODAY - 73 + Math.round(365 * years) });
  const dated = {
    ...trade,
    payments: undefined,
    start: date(0),
    maturity: date(PAYMENTS * PERIOD),
    dayCount: "ACT/365F" as const,
  };
  const lockout = trade.lockout === undefined ? undefined : date(trade.lockout as number);
  const start = { shortRate: NaN, deflator: NaN, bond: () => 1 / (1 + 0.041 * PERIOD) };
  return [
    name,
    { ...dated, lockout, currentFixing: 0.041 },
    (path) => payoff([start, ...path.filter((_, i) => i % 2 === 1)]),
  ];
}

describe.each([
  { state: "new", cases: CASES, step: PERIOD, steps: PAYMENTS },
  {
    state: "running",
    cases: CASES.filter(([, trade]) => !trade.start).map(running),
    step: PERIOD / 2,
    steps: 2 * PAYMENTS - 1,
  },
])("the lattice agrees with a forward simulation of $state trades", ({ cases, step, steps }) => {
  let estimates: Estimate[];
  beforeAll(() => {
    const payoffs = cases.map(([, , payoff]) => payoff);
    estimates = simulate({ curve, ...MODEL }, { step, steps, pairs: 100_000, seed: 20221 }, payoffs);
  }, 60_000);

  test.each(cases.map(([name, trade], index) => ({ name, trade, index })))("on $name", ({ trade, index }) => {
    const { mean, standardError } = estimates[index];
    const value = price({ curve, vol: { model: "Hull-White", meanReversion: MODEL.a, sigma: MODEL.sigma } }, trade);
    expect(standardError).toBeLessThan(0.005 * Math.abs(mean));
    expect(Math.abs(value - mean)).toBeLessThan(3.5 * standardError);
  });
});
