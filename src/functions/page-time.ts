/** How long calls may keep the page's thread before they must wait for its next turn. */
const STREAK_MS = 200;

/** How long background work keeps the thread at a time. */
export const SLICE_MS = 30;

let spent = 0;
let turn: Promise<void> | undefined;

// The script needs no global but CustomFunctions, so each service of the host has a fallback.
const clock = typeof performance === "undefined" ? Date : performance;

/** Milliseconds from some fixed moment. */
export function now(): number {
  return clock.now();
}

export function hasTime(): boolean {
  return spent < STREAK_MS;
}

/**
 * Counts time spent on the page's thread. Halfway through a streak it asks for a turn; if that comes before the streak
 * is used up, the page was free all along, and no call ever waits.
 */
export function spend(milliseconds: number): void {
  spent += milliseconds;
  if (spent > STREAK_MS / 2) void nextTurn();
}

/** Settles once the page has had the chance to draw and to handle input. */
export function nextTurn(): Promise<void> {
  return (turn ??= new Promise((resolve) =>
    afterOtherTasks(() => {
      spent = 0;
      turn = undefined;
      resolve();
    }),
  ));
}

/** A message where possible: with the pane closed the page is hidden, and its timers are slowed to one a second. */
function afterOtherTasks(callback: () => void): void {
  if (typeof MessageChannel === "undefined") {
    if (typeof setTimeout === "undefined") void Promise.resolve().then(callback);
    else setTimeout(callback, 0);
    return;
  }
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    callback();
  };
  port2.postMessage(null);
}
