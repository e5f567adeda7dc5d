import { InputError } from "../errors";
import { type Slice, where } from "../lattice/slice";
import { percentText } from "../math/format";
import { requireFixing } from "./checks";
import { defineContract } from "./contract";
import { ends, rollBack, rollBackPayments } from "./roll-back";
import { signOf } from "./swap-flows";
import type { AmortizationRow } from "./terms";

/** Lets a lockout of 0.3333 years take in the date at four months. */
const LOCKOUT_TOLERANCE = 1e-4;

/** A swap whose principal shrinks, from the lockout on, by a share that depends on an index rate. */
export const indexAmortizingSwap = defineContract({
  id: "INDEXAMORTIZINGSWAP",
  name: "Index amortizing swap",
  terms: ["notional", "fixedRate", "period", "payments", "side", "lockout", "amortization"],
  optional: ["index"],
  tableTerms: ["currentFixing"],
  leg: "floating",
  check(deal) {
    checkRows(sorted(deal.terms.amortization));
    if (deal.terms.index !== "short rate") requireFixing(deal);
  },
  value(model, deal) {
    const { fixedRate, side, index } = deal.terms;
    const { periods } = deal.schedule;
    const rows = sorted(deal.terms.amortization);
    const lockout = deal.schedule.timeOf(deal.terms.lockout) - LOCKOUT_TOLERANCE;
    // Values are per unit of the principal that remains, so that needs no state of its own.
    if (index === "short rate") {
      return rollBackPayments(model.lattice(ends(periods), []), periods, (date, { accrual }, later) => {
        const rate = date.shortRate();
        const payment = rate.minus(fixedRate).times(signOf(side) * accrual);
        return payment.plus(date.time >= lockout ? later.times(shareLeft(rate, rows)) : later);
      });
    }
    return rollBack(model, deal, (fixing, later) => {
      const whole = later.plus(fixing.excessOver(fixedRate, signOf(side)));
      return fixing.isWatched && fixing.date.time >= lockout ? whole.times(shareLeft(fixing.rate(), rows)) : whole;
    });
  },
});

function sorted(rows: readonly AmortizationRow[]): AmortizationRow[] {
  return [...rows].sort((a, b) => a.rate - b.rate);
}

function checkRows(rows: readonly AmortizationRow[]): void {
  if (rows.length === 0)
    throw new InputError("Amortization is empty. Give rows of an index rate and the share repaid.");
  rows.forEach(({ rate, share }, i) => {
    if (!(share >= 0 && share <= 1) || !Number.isFinite(rate)) {
      throw new InputError(
        `Amortization repays ${percentText(share)} at ${percentText(rate)}. Give a share from 0% to 100%.`,
      );
    }
    if (i > 0 && rate === rows[i - 1].rate && share !== rows[i - 1].share) {
      throw new InputError(`Amortization has two shares for the rate ${percentText(rate)}. Keep one of them.`);
    }
  });
}

/** The share of the principal that is not repaid: straight lines between the rows, and flat outside them. */
function shareLeft(rate: Slice, rows: readonly AmortizationRow[]): Slice {
  let left = rate.affine(0, 1 - rows[0].share);
  rows.forEach((row, i) => {
    const next = rows[i + 1];
    const slope = next && next.rate > row.rate ? (row.share - next.share) / (next.rate - row.rate) : 0;
    left = where(rate.above(row.rate), rate.affine(slope, 1 - row.share - slope * row.rate), left);
  });
  return left;
}
