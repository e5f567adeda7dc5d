import { InputError } from "../errors";
import { addBusinessDays, adjust, isLastBusinessDay } from "./calendars";
import {
  addSpan,
  conventionOf,
  DAYS_A_YEAR,
  formatWhen,
  hasMarketConvention,
  isDate,
  rollForward,
  spanYears,
  valuationDay,
  wholeMonths,
} from "./clock";
import { addMonths, isMonthEnd } from "./dates";
import { checkLastDate, checkPayments, DATED_ALLOWANCE } from "./limits";
import type { CalendarName, Clock, Day, Leg, Roll, ScheduleTerms, When } from "./types";

/** A trade's dates, rolled onto business days. */
export interface TradeDates {
  readonly start: Day;
  /** The day on which the first period is chosen, if an expiry comes before the start. */
  readonly expiry?: Day;
  /** How many periods lie between the start and the last date. */
  readonly count: number;
  /** The end of the nth period, and so on past the last; the 0th is where a regular first period would start. */
  regularDay(n: number): Day;
  /** A date as it stands, or a span as this trade counts it. */
  dayOf(when: When): Day;
}

interface Rules {
  readonly calendar: CalendarName;
  readonly roll: Roll;
  readonly spotLag: number;
  /** Whether a start on a month's last business day keeps the later dates to month ends. */
  readonly keepsMonthEnds: boolean;
}

/** A date, from which whole months are counted. */
interface Anchor {
  readonly day: Day;
  readonly months: number;
  readonly toMonthEnd: boolean;
}

function rulesFor(clock: Clock, terms: ScheduleTerms, leg: Leg): Rules {
  const convention = conventionOf(leg === "bond" ? {} : clock);
  return {
    calendar: terms.calendar ?? convention.calendar,
    roll: terms.roll ?? "Modified following",
    spotLag: convention.spotLag,
    keepsMonthEnds: leg === "floating" && hasMarketConvention(clock),
  };
}

function anchorAt(day: Day, rules: Rules): Anchor {
  return { day, months: 0, toMonthEnd: rules.keepsMonthEnds && isLastBusinessDay(rules.calendar, day) };
}

/** Months stay apart from their anchor, so that a date on the 30th returns to the 30th after February. */
function anchorAfter(from: Anchor, when: When): Anchor {
  if (isDate(when)) return { day: when.day, months: 0, toMonthEnd: isMonthEnd(when.day) };
  const months = wholeMonths(when);
  return months === undefined ? { day: addSpan(from.day, when), months: 0, toMonthEnd: false } : { ...from, months };
}

function dayAt({ day, months, toMonthEnd }: Anchor, moreMonths = 0): Day {
  return months + moreMonths === 0 ? day : addMonths(day, months + moreMonths, toMonthEnd);
}

/** The date that is some whole periods from an anchor, before any roll. */
function periodStepper(terms: ScheduleTerms, rules: Rules): (anchor: Anchor, periods: number) => Day {
  const months = wholeMonths(terms.period);
  if (months) return (anchor, periods) => dayAt(anchor, periods * months);
  const days = spanYears(terms.period) * DAYS_A_YEAR;
  if (rules.keepsMonthEnds || days < 0.5 || Math.abs(days - Math.round(days)) > 1e-6) {
    const needed = rules.keepsMonthEnds
      ? "Under a market convention it is whole months"
      : "On real dates it is whole months or days";
    throw new InputError(`Period is ${formatWhen(terms.period)}. ${needed}: give a tenor such as 3M.`);
  }
  return (anchor, periods) => dayAt(anchor) + periods * Math.round(days);
}

function expiryDay(today: Day, expiry: When, { calendar, roll }: Rules): Day {
  if (isDate(expiry)) return adjust(calendar, expiry.day, roll);
  if (spanYears(expiry) === 0) return today;
  return roll === "Modified following"
    ? rollForward(calendar, today, expiry)
    : adjust(calendar, addSpan(today, expiry), roll);
}

/** After an expiry, a maturity in months counts from the swap's start, so that the spot lag leaves no stub. */
function maturityAnchor({ expiry }: ScheduleTerms, maturity: When, spot: Anchor, start: Anchor): Anchor {
  const [from, to] = [expiry, maturity].map((when) =>
    when === undefined || isDate(when) ? undefined : wholeMonths(when),
  );
  return from === undefined || to === undefined ? anchorAfter(spot, maturity) : { ...start, months: to - from };
}

/** Lays out a trade's dates: on from the start for a number of payments, or back from a maturity. */
export function tradeDates(clock: Clock, terms: ScheduleTerms, leg: Leg): TradeDates {
  const today = valuationDay(clock);
  const rules = rulesFor(clock, terms, leg);
  const step = periodStepper(terms, rules);
  const rolled = (day: Day): Day => adjust(rules.calendar, day, rules.roll);
  const spotAfter = (day: Day): Anchor => anchorAt(addBusinessDays(rules.calendar, day, rules.spotLag), rules);

  const spot = spotAfter(today);
  const dayOf = (when: When): Day => (isDate(when) ? when.day : rolled(dayAt(anchorAfter(spot, when))));
  const expiry =
    terms.start === undefined && terms.expiry !== undefined ? expiryDay(today, terms.expiry, rules) : undefined;
  const first = expiry === undefined ? anchorAfter(spot, terms.start ?? 0) : spotAfter(expiry);
  const start = rolled(dayAt(first));

  if (terms.maturity === undefined) {
    const count = terms.payments ?? 0;
    const anchor = isDate(terms.start) ? anchorAt(first.day, rules) : first;
    checkPayments(count);
    checkLastDate((step(anchor, count) - today) / DAYS_A_YEAR, DATED_ALLOWANCE);
    return { start, expiry, count, dayOf, regularDay: (n) => rolled(step(anchor, n)) };
  }

  const last = maturityAnchor(expiry === undefined ? { period: terms.period } : terms, terms.maturity, spot, first);
  checkLastDate((dayAt(last) - today) / DAYS_A_YEAR, DATED_ALLOWANCE);
  const periodDays = (step(last, 48) - dayAt(last)) / 48;
  let count = Math.max(Math.floor((dayAt(last) - start) / periodDays) - 5, 0);
  while (rolled(step(last, -count)) > start) count++;
  if (count > 0) checkPayments(count);
  return { start, expiry, count, dayOf, regularDay: (n) => rolled(step(last, n - count)) };
}
