import { flatCurve } from "../engine/curves/flat";
import type { Curve } from "../engine/curves/types";
import { cacheByContent } from "./cache";
import { readRate } from "./values";

/** The curve in a range. Equal ranges give the same object. */
export const readCurve = cacheByContent((range): Curve => flatCurve(readRate(range[0][0], "Curve")));
