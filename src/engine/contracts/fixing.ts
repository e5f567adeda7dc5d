import type { Region } from "../lattice/crossings";
import type { EventDate, Lattice } from "../lattice/lattice";
import type { Slice } from "../lattice/slice";
import type { Period } from "../time/types";

/** Rights fall on payment dates, never on the start date, and one that is due today or before is gone. */
export function hasRight(period: Period): boolean {
  return period.index > 0 && period.exercise > 0;
}

/** The rate of a period that has started, if the trade gives it. Without it, one that starts today fixes on the curve. */
export function knownRate(period: Period, currentFixing: number | undefined): number | undefined {
  return period.start <= 0 ? currentFixing : undefined;
}

/** A period, seen on the date when its rate fixes. Values are per unit of notional. */
export class Fixing {
  readonly date: EventDate;
  /** Whether barriers are watched here: on payment dates that are still to come, never on the start date. */
  readonly isWatched: boolean;
  /** The value of 1 paid at the period's end. */
  readonly bond: Slice;
  private readonly known: number | undefined;

  constructor(
    private readonly lattice: Lattice,
    readonly period: Period,
    currentFixing?: number,
  ) {
    this.date = lattice.at(period.start);
    this.isWatched = period.index > 0 && period.start > 0;
    this.bond = this.date.worth([{ time: period.end, amount: 1 }]);
    this.known = knownRate(period, currentFixing);
  }

  /** The period's simple rate L, from bond (1 + accrual L) = 1. */
  rate(): Slice {
    if (this.known !== undefined) return this.bond.affine(0, this.known);
    return this.bond.affine(-1 / this.period.accrual, 1 / this.period.accrual).over(this.bond);
  }

  /** The value of receiving the period's rate and paying `fixedRate`; the reverse, with a sign of −1. */
  excessOver(fixedRate: number, sign: number = 1): Slice {
    const { accrual } = this.period;
    if (this.known !== undefined) return this.bond.times(sign * accrual * (this.known - fixedRate));
    return this.bond.affine(-sign * (1 + accrual * fixedRate), sign);
  }

  caplet(capRate: number): Slice {
    return this.excessOver(capRate).max(0);
  }

  floorlet(floorRate: number): Slice {
    return this.excessOver(floorRate, -1).max(0);
  }

  rateAbove(level: number): Region {
    return this.excessOver(level).above(0);
  }

  rateBelow(level: number): Region {
    return this.excessOver(level, -1).above(0);
  }

  /** The date on which a right over this period and the later ones is used, if there is such a right. */
  exerciseDate(): EventDate | undefined {
    return hasRight(this.period) ? this.lattice.at(this.period.exercise) : undefined;
  }
}
