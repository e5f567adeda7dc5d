import type { TermStructure } from "../curves/types";
import type { Diffusion } from "../lattice/differences/process";
import { chooseSpacing, layNodes } from "../lattice/differences/spacing";
import { integratedVariance, sigmaAt, sigmaSteps } from "./sigma";
import type { BlackKarasinskiSettings } from "./types";

const REACH = 6;
/** Paths with a short rate of 300% are discounted to nothing in any case. */
const RATE_CEILING = 3;

/** r = level(t) e^x − shift, with dx = −a x dt + σ dW. `times` are today and the event dates. */
export function blackKarasinski(
  { meanReversion, sigma, shift = 0 }: BlackKarasinskiSettings,
  curve: TermStructure,
  pillarTimes: readonly number[],
  times: readonly number[],
  horizon: number,
  fineness: number,
): Diffusion {
  const steps = sigmaSteps(sigma);
  const deviation = (years: number): number => Math.sqrt(integratedVariance(sigma, years, meanReversion));
  const reach = REACH * Math.max(...steps.map(({ until }) => deviation(Math.min(until, horizon))));
  const spacing = chooseSpacing(deviation, times, horizon, fineness);
  return {
    nodes: layNodes(-reach, reach, spacing.at),
    start: 0,
    certainUntil: steps[steps.findIndex((step) => step.sigma > 0) - 1]?.until ?? 0,
    jumpTimes: [...pillarTimes, ...steps.map((step) => step.until)],
    sigmaAt: (time) => sigmaAt(sigma, time),
    drift: (state) => -meanReversion * state,
    volatility: (_state, stepSigma) => stepSigma,
    rateShape: Math.exp,
    rateCeiling: RATE_CEILING + 10 * Math.abs(curve.forward(0)),
    target: {
      discount: (time) => curve.discount(time) * Math.exp(-shift * time),
      forward: (time) => curve.forward(time) + shift,
    },
    spread: { discount: (time) => Math.exp(shift * time), forward: () => -shift },
    fewestSteps: spacing.fewestSteps,
  };
}
