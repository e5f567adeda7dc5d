import type { Sigma, Volatility } from "../../engine/models/types";
import { modelInfo, type ParameterKey } from "./models";
import { OPEN_END } from "./steps";

/** The two-column block that reads back as these settings. Steps of sigma come last, with `Until` in years. */
export function writeVolatility(vol: Volatility): (string | number)[][] {
  const values: Partial<Record<ParameterKey, Sigma>> = vol;
  const rows: (string | number)[][] = [["Model", vol.model]];
  for (const { key, label } of modelInfo(vol.model).parameters) {
    const value = values[key];
    if (typeof value === "number") rows.push([label, value]);
  }
  if (typeof vol.sigma === "number") return rows;
  return [
    ...rows,
    ["Until", "Sigma"],
    ...vol.sigma.map(({ until, sigma }) => [until === Infinity ? OPEN_END : until, sigma]),
  ];
}
