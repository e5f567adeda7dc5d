import type { TermStructure } from "../curves/types";
import { InputError } from "../errors";
import type { Diffusion } from "../lattice/differences/process";
import { chooseSpacing, layNodes } from "../lattice/differences/spacing";
import { integratedVariance, sigmaAt, sigmaSteps, sigmaValues } from "./sigma";
import type { ShortRateSettings } from "./types";

/** The grid ends where the odds of getting there are about e to the minus this. */
const RARITY = 19;
/** Near zero, and far above, each node is at most this share further out than the last. */
const GROWTH = 0.2;
/** Below this rate the nodes are evenly spaced down to zero. */
const TINY_RATE = 2e-5;

export function elasticityOf({ model, elasticity }: ShortRateSettings): number {
  return model === "Vasicek" ? 0 : model === "CIR" ? 0.5 : elasticity!;
}

/** dr = (a (θ − r) − λ w) dt + w dW, with w = σ r^γ and γ above zero. `times` are today and the event dates. */
export function ckls(
  settings: ShortRateSettings,
  spread: TermStructure | undefined,
  times: readonly number[],
  horizon: number,
  fineness: number,
): Diffusion {
  const { shortRate, longRunRate, meanReversion, sigma, marketPriceOfRisk = 0 } = settings;
  if (sigmaValues(sigma).includes(0))
    throw new InputError(`Under ${settings.model} every step of Sigma must be above zero, or all zero.`);
  const elasticity = elasticityOf(settings);
  const volatility = (rate: number, stepSigma: number): number => stepSigma * rate ** elasticity;
  const drift = (rate: number, stepSigma: number): number =>
    meanReversion * (longRunRate - rate) - marketPriceOfRisk * volatility(rate, stepSigma);
  // The rate's volatility in the coordinate ∫ dr / r^γ is sigma everywhere.
  const scale = (rate: number): number => (rate + TINY_RATE) ** elasticity;
  const distance = (from: number, to: number): number => {
    const log = Math.log((to + TINY_RATE) / (from + TINY_RATE));
    return (
      (from + TINY_RATE) ** (1 - elasticity) *
      (elasticity === 1 ? log : Math.expm1((1 - elasticity) * log) / (1 - elasticity))
    );
  };
  const spacing = chooseSpacing(
    (years) => Math.sqrt(integratedVariance(sigma, years, meanReversion)),
    times,
    horizon,
    fineness,
  );
  const spacingAt = (rate: number): number =>
    1 / Math.hypot(1 / (scale(rate) * spacing.at(distance(shortRate, rate))), fineness / (GROWTH * (rate + TINY_RATE)));

  // A rate that falls back from any height at once, as when γ > 1, needs room far above.
  const highest = (elasticity > 1 ? 100 : 3) + 10 * shortRate;
  const largestSigma = Math.max(
    ...sigmaSteps(sigma)
      .filter((_, i, steps) => i === 0 || steps[i - 1].until < horizon)
      .map((step) => step.sigma),
  );
  const variance = integratedVariance(sigma, horizon, Math.min(meanReversion, 0));
  /** Walks outward from the end of the mean path, until either chance alone or the pull back makes a rate too rare. */
  function edge(from: number, direction: 1 | -1): number {
    let rate = from;
    for (let pull = 0, margin = 0; margin < 8 && rate > 0 && rate < highest;) {
      const step = spacingAt(rate);
      pull -= (2 * direction * drift(rate, largestSigma) * step) / (largestSigma * scale(rate)) ** 2;
      rate = Math.max(0, rate + direction * step);
      if (Math.max(pull, distance(from, rate) ** 2 / (2 * variance)) > RARITY) margin++;
    }
    return rate;
  }

  const path = meanPath(shortRate, horizon, (rate, time) => drift(rate, sigmaAt(sigma, time)), highest);
  const pace = Math.abs(drift(shortRate, sigmaAt(sigma, 0))) / (sigmaAt(sigma, 0) * scale(Math.max(...path)));
  return {
    nodes: layNodes(edge(Math.min(...path), -1), edge(Math.max(...path), 1), spacingAt),
    start: shortRate,
    certainUntil: 0,
    jumpTimes: sigmaSteps(sigma).map((step) => step.until),
    sigmaAt: (time) => sigmaAt(sigma, time),
    drift,
    volatility,
    rateShape: (rate) => rate,
    rateCeiling: Infinity,
    spread,
    // A step should not carry the rate much further than chance spreads it.
    fewestSteps: (years) => Math.max(spacing.fewestSteps(years), Math.min(200, 3 * pace * Math.sqrt(years))),
  };
}

/** Where the drift alone takes the rate. */
function meanPath(
  start: number,
  horizon: number,
  drift: (rate: number, time: number) => number,
  highest: number,
): number[] {
  const count = Math.ceil(20 * horizon) + 10;
  const path = [start];
  for (let i = 0; i < count; i++) {
    path.push(Math.min(highest, Math.max(0, path[i] + (drift(path[i], (horizon * i) / count) * horizon) / count)));
  }
  return path;
}
