import { marketOf } from "../engine/analytics/scenarios";
import type { Market } from "../engine/models/types";
import type { Range } from "./cells";
import { readCurve } from "./curve";
import { readVolatility } from "./volatility/read";

/** Equal ranges give the same object, and so the same cached lattices. */
export function readMarket(curveRange: Range, volRange: Range): Market {
  const curve = readCurve(curveRange);
  return marketOf(curve, readVolatility(volRange, curve.clock));
}
