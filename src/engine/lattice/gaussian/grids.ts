import { InputError } from "../../errors";
import { BEHIND } from "../stencil";
import { bondSensitivity, type GaussianProcess } from "./process";

/** The uniform grid of x on one event date, and the step that leads to it. */
export interface Grid {
  readonly time: number;
  /** The variance of x on this date. */
  readonly variance: number;
  /** The standard deviation of the step from the date before. */
  readonly deviation: number;
  /** e^(−a d) and G(d), for the length d of that step. */
  readonly decay: number;
  readonly stepSensitivity: number;
  /** G to the last payment: the most that any value can grow with falling rates. */
  readonly sensitivity: number;
  /** The value of x that the step expects from the anchor of the date before. It is always a node. */
  readonly anchor: number;
  /** Whether the spacing is the one before times `decay`, so that all nodes share one kernel. */
  isAligned: boolean;
  spacing: number;
  /** How many nodes lie below the anchor. */
  below: number;
  size: number;
}

export const TUNE = { nodes: 2.5, first: 2.5, reach: 6, inner: 5.2, slack: 1.7, growth: 0.35, kernel: 6.5 };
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
    const reach =
      Math.max(TUNE.reach * deviation, TUNE.inner * deviation + BEHIND + 1) * Math.sqrt(Math.max(1, fineness));
    // Long bonds draw their value from rates lower by G y.
    grid.below = Math.ceil(reach + (grid.anchor + grid.sensitivity * grid.variance) / grid.spacing);
    grid.size = grid.below + Math.ceil(reach) + 1;
  }
  return grids;
}

function steps(process: GaussianProcess, times: readonly number[], horizon: number): Grid[] {
  const { meanReversion } = process;
  const grids: Grid[] = [];
  for (let i = 0, variance = 0, anchor = 0; i < times.length; i++) {
    const time = times[i];
    const stepSensitivity = bondSensitivity(meanReversion, i === 0 ? 0 : time - times[i - 1]);
    const decay = Math.max(0, 1 - meanReversion * stepSensitivity);
    const carried = decay * decay * variance;
    const total = process.variance(time);
    const added = total - carried > NEGLIGIBLE_VARIANCE * total ? total - carried : 0;
    anchor = decay * (anchor + stepSensitivity * variance);
    variance = carried + added;
    const sensitivity = bondSensitivity(meanReversion, horizon - time);
    if (!(sensitivity * Math.sqrt(variance) <= MOST_BOND_DEVIATION && Number.isFinite(total))) {
      throw new InputError(
        "Rates spread too widely over this trade's life to be priced. Raise the mean reversion or lower sigma.",
      );
    }
    const deviation = Math.sqrt(added);
    grids.push({
      time,
      variance,
      deviation,
      decay,
      stepSensitivity,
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

/** Gives runs of dates aligned grids, for as long as that leaves none of them far finer than it needs to be. */
function chooseSpacings(grids: Grid[], fineness: number): void {
  const widest = widestSpacings(grids, fineness);
  let first = grids.findIndex((grid) => grid.deviation > 0);
  while (first > 0 && first < grids.length) {
    // The least and greatest spacings that the run's dates allow, as spacings on its first date.
    let least = widest[first];
    let greatest = least;
    let end = first + 1;
    for (let scale = 1; end < grids.length; end++) {
      scale *= grids[end].decay;
      if (grids[end].deviation === 0) continue;
      const allowed = widest[end] / scale;
      if (Math.max(greatest, allowed) > TUNE.slack * Math.min(least, allowed)) break;
      least = Math.min(least, allowed);
      greatest = Math.max(greatest, allowed);
    }
    grids[first].spacing = least;
    for (let i = first + 1; i < end; i++) {
      grids[i].spacing = grids[i - 1].spacing * grids[i].decay;
      grids[i].isAligned = true;
    }
    first = end;
  }
}

/** A grid must resolve the step that leads to it, the step that smoothed its values, and the growth of long bonds. */
function widestSpacings(grids: readonly Grid[], fineness: number): number[] {
  const widest = grids.map(() => 0);
  for (let i = grids.length - 1, later = Infinity; i > 0; i--) {
    const { deviation, decay, sensitivity, variance } = grids[i];
    const isFirst = deviation * deviation > 0.9 * variance;
    const own = deviation > 0 ? deviation / ((isFirst ? TUNE.first : TUNE.nodes) * fineness) : Infinity;
    widest[i] = Math.min(own, later, TUNE.growth / (sensitivity * fineness));
    later = (deviation > 0 ? deviation / (TUNE.nodes * fineness) : widest[i]) / decay;
  }
  return widest;
}
