/** Daily Treasury Par Yield Curve Rates for one day. Source: US Department of the Treasury. */
export const TREASURY_DAY = "2025-07-11";

export const TREASURY_YIELDS: Readonly<Record<string, number>> = {
  "1M": 0.0437,
  "2M": 0.0447,
  "3M": 0.0441,
  "4M": 0.0442,
  "6M": 0.0431,
  "1Y": 0.0409,
  "2Y": 0.039,
  "3Y": 0.0386,
  "5Y": 0.0399,
  "7Y": 0.0419,
  "10Y": 0.0443,
  "20Y": 0.0496,
  "30Y": 0.0496,
};
