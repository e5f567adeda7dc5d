/** An interval at whose ends a function has opposite signs, or is zero. */
export interface Bracket {
  readonly low: number;
  readonly high: number;
  readonly atLow: number;
  readonly atHigh: number;
}

export interface Search {
  readonly guess: number;
  /** The first step away from the guess; each later one is twice as long. */
  readonly step: number;
  readonly min?: number;
  readonly max?: number;
}

const MOST_DOUBLINGS = 60;
const MOST_ITERATIONS = 200;

/**
 * Walks out from a guess, both ways, to the nearest change of sign. Where the function is not finite, that side's
 * walk turns back and closes in on the edge of its domain.
 */
export function findBracket(f: (x: number) => number, search: Search): Bracket | undefined {
  const { step, min = -Infinity, max = Infinity } = search;
  const guess = Math.min(Math.max(search.guess, min), max);
  const atGuess = f(guess);
  if (atGuess === 0) return { low: guess, high: guess, atLow: 0, atHigh: 0 };
  const walks = [step, -step].map((stride) => ({ x: guess, value: atGuess, stride, growth: 2 }));
  for (let round = 0; round < MOST_DOUBLINGS; round++) {
    for (const walk of walks) {
      const x = Math.min(Math.max(walk.x + walk.stride, min), max);
      if (x === walk.x) continue;
      const value = f(x);
      if (Number.isFinite(value) && Number.isFinite(walk.value) && Math.sign(value) !== Math.sign(walk.value)) {
        return x > walk.x
          ? { low: walk.x, high: x, atLow: walk.value, atHigh: value }
          : { low: x, high: walk.x, atLow: value, atHigh: walk.value };
      }
      if (Number.isFinite(value) || !Number.isFinite(walk.value)) {
        walk.x = x;
        walk.value = value;
      } else walk.growth = 0.5;
      walk.stride *= walk.growth;
    }
  }
  return undefined;
}

/** Brent's method: a root within `tolerance`, by inverse quadratic steps where they help and by halving where not. */
export function brent(f: (x: number) => number, bracket: Bracket, tolerance = 0): number {
  let { low: previous, atLow: atPrevious, high: best, atHigh: atBest } = bracket;
  let opposite = previous;
  let atOpposite = atPrevious;
  let step = best - previous;
  let olderStep = step;
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    if (Math.abs(atOpposite) < Math.abs(atBest)) {
      [previous, best, opposite] = [best, opposite, best];
      [atPrevious, atBest, atOpposite] = [atBest, atOpposite, atBest];
    }
    const leastStep = 2 * Number.EPSILON * Math.abs(best) + tolerance / 2;
    const half = (opposite - best) / 2;
    if (atBest === 0 || Math.abs(half) <= leastStep) break;

    const secant = (best - previous) / (atBest - atPrevious);
    const bend =
      previous === opposite ? 0 : (secant - (opposite - previous) / (atOpposite - atPrevious)) / (atBest - atOpposite);
    const proposal = -atBest * (secant - atPrevious * bend);
    const isImproving = Math.abs(olderStep) >= leastStep && Math.abs(atBest) < Math.abs(atPrevious);
    const isSafe = proposal / half >= 0 && proposal / half < 1.5 && Math.abs(proposal) < Math.abs(olderStep) / 2;
    olderStep = isImproving && isSafe ? step : half;
    step = isImproving && isSafe ? proposal : half;

    previous = best;
    atPrevious = atBest;
    best += Math.abs(step) > leastStep ? step : Math.sign(half) * leastStep;
    atBest = f(best);
    if (Math.sign(atBest) === Math.sign(atOpposite)) {
      opposite = previous;
      atOpposite = atPrevious;
      step = olderStep = best - previous;
    }
  }
  return best;
}

/** A root near a guess, or undefined if the function keeps one sign between the bounds. */
export function findRoot(f: (x: number) => number, search: Search, tolerance = 0): number | undefined {
  const bracket = findBracket(f, search);
  return bracket && brent(f, bracket, tolerance);
}
