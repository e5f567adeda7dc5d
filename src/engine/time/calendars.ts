import { civilDate, weekday } from "./dates";
import { HOLIDAYS } from "./holidays";
import type { CalendarName, Day, Roll } from "./types";

const holidaysByYear = {
  TARGET: new Map<number, Day[]>(),
  US: new Map<number, Day[]>(),
  London: new Map<number, Day[]>(),
};

/** Under the calendar `None` every day is a business day, weekends too. */
export function isBusinessDay(calendar: CalendarName, day: Day): boolean {
  if (calendar === "None") return true;
  if (weekday(day) % 6 === 0) return false;
  const { year } = civilDate(day);
  let holidays = holidaysByYear[calendar].get(year);
  if (!holidays) holidaysByYear[calendar].set(year, (holidays = HOLIDAYS[calendar](year)));
  return !holidays.includes(day);
}

function nearestBusinessDay(calendar: CalendarName, day: Day, direction: number): Day {
  let found = day;
  while (!isBusinessDay(calendar, found)) found += direction;
  return found;
}

/** Moves a date to a business day. The modified rules turn back sooner than leave the month. */
export function adjust(calendar: CalendarName, day: Day, roll: Roll = "Modified following"): Day {
  if (roll === "None") return day;
  const direction = roll === "Following" || roll === "Modified following" ? 1 : -1;
  const moved = nearestBusinessDay(calendar, day, direction);
  if (moved === day || roll === "Following" || roll === "Preceding") return moved;
  return civilDate(moved).month === civilDate(day).month ? moved : nearestBusinessDay(calendar, day, -direction);
}

/** Counts business days on from a date, or from the next business day if the date is not one. */
export function addBusinessDays(calendar: CalendarName, day: Day, count: number): Day {
  let found = nearestBusinessDay(calendar, day, 1);
  for (let step = 0; step < count; step++) found = nearestBusinessDay(calendar, found + 1, 1);
  return found;
}

/** Whether no business day follows a date in its month. */
export function isLastBusinessDay(calendar: CalendarName, day: Day): boolean {
  return civilDate(nearestBusinessDay(calendar, day + 1, 1)).month !== civilDate(day).month;
}
