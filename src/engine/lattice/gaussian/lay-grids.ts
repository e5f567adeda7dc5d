import { decayIntegral } from "../../math/decay";
import { tooWide } from "../lattice";
import { BEHIND } from "../stencil";
import type { Grid } from "./grid";
import type { GaussianProcess } from "./process";
import { chooseSpacings } from "./spacing";

/** A grid reaches this many standard deviations of x, and a break this far out still has its whole stencil. */
const REACH = 6;
const STENCIL_REACH = 4.8;
/** Long bonds draw their value from rates lower by G y, and grow fast beyond: the grid goes down this many times that. */
const LONG_BOND_REACH = 1.3;
/** A step whose variance is a smaller share of the whole is taken as certain; the next step makes up for it. */
const NEGLIGIBLE_VARIANCE = 1e-7;
/** Beyond this standard deviation of a bond's log price, values overflow. */
const MOST_BOND_DEVIATION = 20;

/** A grid for each time, the first being today. `fineness` multiplies the nodes to a standard deviation. */
export function layGrids(
  process: GaussianProcess,
  times: readonly number[],
  horizon: number,
  fineness: number,
): Grid[] {
  const grids = steps(process, times, horizon);
  chooseSpacings(grids, fineness);
  for (let i = 1; i < grids.length; i++) {
    const grid = grids[i];
    if (grid.deviation === 0) {
      grid.below = grids[i - 1].below;
      grid.size = grids[i - 1].size;
      continue;
    }
    const deviation = Math.sqrt(grid.variance) / grid.spacing;
    const reach = Math.max(REACH * deviation, STENCIL_REACH * deviation + BEHIND + 1) * Math.sqrt(fineness);
    grid.below = Math.ceil(reach + (grid.anchor + LONG_BOND_REACH * grid.sensitivity * grid.variance) / grid.spacing);
    grid.size = grid.below + Math.ceil(reach) + 1;
  }
  return grids;
}

function steps(process: GaussianProcess, times: readonly number[], horizon: number): Grid[] {
  const { meanReversion } = process;
  const grids: Grid[] = [];
  for (let i = 0, variance = 0, anchor = 0; i < times.length; i++) {
    const time = times[i];
    const stepSensitivity = decayIntegral(meanReversion, i === 0 ? 0 : time - times[i - 1]);
    const decay = Math.max(0, 1 - meanReversion * stepSensitivity);
    const carried = decay * decay * variance;
    const total = process.variance(time);
    const added = total - carried > NEGLIGIBLE_VARIANCE * total ? total - carried : 0;
    anchor = decay * (anchor + stepSensitivity * variance);
    variance = carried + added;
    const sensitivity = decayIntegral(meanReversion, horizon - time);
    if (!(sensitivity * Math.sqrt(variance) <= MOST_BOND_DEVIATION && Number.isFinite(total))) {
      throw tooWide();
    }
    const deviation = Math.sqrt(added);
    grids.push({
      time,
      variance,
      deviation,
      decay,
      sensitivity,
      anchor,
      isAligned: false,
      spacing: 0,
      below: 0,
      size: 1,
    });
  }
  return grids;
}
