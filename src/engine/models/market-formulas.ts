import { annuity, parRate } from "../curves/rates";
import type { TermStructure } from "../curves/types";
import { InputError } from "../errors";
import { percentText, shortNumber } from "../math/format";
import { normalCdf, normalDensity } from "../math/normal";
import { integratedVariance } from "./sigma";
import type { MarketFormulaSettings, RateOption } from "./types";

/** The market's formula for an option on a rate: lognormal in the rate plus a shift, or normal. */
export type Formula = Pick<MarketFormulaSettings, "model" | "shift">;

/** A rate option with all that it takes from the curve worked out. */
export interface ForwardOption {
  readonly kind: RateOption["kind"];
  /** Years to the fixing; 0 if the rate is known. */
  readonly expiry: number;
  readonly forward: number;
  readonly strike: number;
  /** Today's value of a rate of 1 paid on the option's periods, times its weight. */
  readonly annuity: number;
}

export function forwardOption(curve: TermStructure, option: RateOption): ForwardOption {
  const { kind, periods, strike, fixing } = option;
  const forward = fixing ?? parRate(curve, periods);
  const expiry = fixing === undefined ? Math.max(option.expiry, 0) : 0;
  return { kind, expiry, forward, strike, annuity: option.weight * annuity(curve, periods) };
}

/** The option's value, given the standard deviation at expiry of the rate (Normal) or of its log (Black). */
export function formulaValue(formula: Formula, option: ForwardOption, deviation: number): number {
  const { kind, forward, strike, annuity } = option;
  if (kind === "forward") return annuity * (forward - strike);
  const sign = kind === "call" ? 1 : -1;
  const payoff = sign * (forward - strike);
  if (deviation === 0) return annuity * Math.max(payoff, 0);
  if (formula.model === "Normal") {
    const d = payoff / deviation;
    return annuity * (payoff * normalCdf(d) + deviation * normalDensity(d));
  }

  const shift = formula.shift ?? 0;
  if (!(forward + shift > 0)) throw negativeForward(option, shift);
  // A lognormal rate always ends above such a strike.
  if (strike + shift <= 0) return annuity * Math.max(payoff, 0);
  const d1 = Math.log((forward + shift) / (strike + shift)) / deviation + deviation / 2;
  const d2 = d1 - deviation;
  return annuity * sign * ((forward + shift) * normalCdf(sign * d1) - (strike + shift) * normalCdf(sign * d2));
}

function negativeForward({ forward, expiry }: ForwardOption, shift: number): InputError {
  return new InputError(
    `Black's formula needs positive rates, but the forward rate at ${shortNumber(expiry, 3)} years is ` +
      `${percentText(forward)}. Give a ${shift ? "larger " : ""}Shift, or use Normal.`,
  );
}

/** The value of caplets, floorlets, swaptions and swaps under the Black or the Normal model. */
export function priceRateOptions(
  curve: TermStructure,
  vol: MarketFormulaSettings,
  options: readonly RateOption[],
): number {
  let value = 0;
  for (const option of options) {
    const claim = forwardOption(curve, option);
    value += formulaValue(vol, claim, Math.sqrt(integratedVariance(vol.sigma, claim.expiry)));
  }
  return value;
}

/**
 * An estimate of a floorlet's cash flow, as a rate, when the short rate drifts at η − γ r. For a short period τ the
 * term rate is close to r + ½ (η − γ r) τ.
 */
export function vasicekFloorlet(
  shortRate: number,
  floorRate: number,
  eta: number,
  gamma: number,
  period: number = 1 / 12,
): number {
  if (!(period > 0)) throw new InputError("Period must be above zero, such as 1M.");
  return Math.max(floorRate - shortRate - 0.5 * (eta - gamma * shortRate) * period, 0);
}
