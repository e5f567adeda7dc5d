import type { Curve, TermStructure } from "../curves/types";
import type { Period } from "../time/types";

/** One value of a stepped sigma, which holds up to `until` years. The last step holds for ever. */
export interface SigmaStep {
  readonly until: number;
  readonly sigma: number;
}

export type Sigma = number | readonly SigmaStep[];

export interface HullWhiteSettings {
  readonly model: "Hull-White";
  readonly meanReversion: number;
  readonly sigma: Sigma;
}

export interface BlackKarasinskiSettings {
  readonly model: "Black-Karasinski";
  readonly meanReversion: number;
  readonly sigma: Sigma;
  readonly shift?: number;
}

/** dr = (meanReversion (longRunRate − r) − marketPriceOfRisk w) dt + w dX, with w = sigma r^elasticity. */
export interface ShortRateSettings {
  readonly model: "CKLS" | "Vasicek" | "CIR";
  readonly shortRate: number;
  readonly longRunRate: number;
  readonly meanReversion: number;
  readonly sigma: Sigma;
  /** For CKLS alone: Vasicek's is 0 and CIR's is ½. */
  readonly elasticity?: number;
  readonly marketPriceOfRisk?: number;
}

export interface MarketFormulaSettings {
  readonly model: "Black" | "Normal";
  readonly sigma: Sigma;
  readonly shift?: number;
}

export type Volatility = HullWhiteSettings | BlackKarasinskiSettings | ShortRateSettings | MarketFormulaSettings;

/** All that a price depends on besides the trade. */
export interface Market {
  readonly curve: Curve;
  readonly vol: Volatility;
  /**
   * A scenario's move of zero rates, as factors that multiply the discount factors. Fitted models fit the moved curve;
   * those that imply their own curve add it to the short rate.
   */
  readonly move?: TermStructure;
}

/** A claim on the par rate of some periods, paid on their annuity: a caplet, a floorlet, a swaption or a swap. */
export interface RateOption {
  readonly kind: "call" | "put" | "forward";
  readonly expiry: number;
  readonly periods: readonly Period[];
  readonly strike: number;
  /** How many the holder has: 1 or −1. */
  readonly weight: number;
  /** The rate, if it has already fixed. */
  readonly fixing?: number;
}
