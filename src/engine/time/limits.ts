import { InputError } from "../errors";
import { shortNumber } from "../math/format";

export const MAX_YEARS = 100;
export const MAX_PAYMENTS = 1200;

/** Leap days, a spot lag and a roll put a date that is 100 years away a little past 36,500 days. */
export const DATED_ALLOWANCE = 0.1;

/** Refuses a trade whose last date is too far away. */
export function checkLastDate(years: number, allowance = 1e-9): void {
  if (years <= MAX_YEARS + allowance) return;
  const away = `The trade's last date is ${shortNumber(years, 5)} years away`;
  throw new InputError(`${away}, and the limit is ${MAX_YEARS} years. Check its period, payments and maturity.`);
}

export function checkPayments(count: number): void {
  if (count > MAX_PAYMENTS) {
    const found = count < 1e15 ? count.toLocaleString("en-US") : count.toPrecision(3);
    throw new InputError(`The trade has ${found} payments, and the limit is 1,200. Use fewer, or a longer period.`);
  }
  if (!Number.isInteger(count) || count < 1)
    throw new InputError(`Payments is ${count}. Give a whole number, 1 or more.`);
}
