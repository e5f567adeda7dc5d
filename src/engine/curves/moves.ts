import type { TermStructure } from "./types";

/** One move of the zero rates on top of another, or on top of a curve. */
export function composeMoves(first: TermStructure | undefined, second: TermStructure): TermStructure {
  if (!first) return second;
  return {
    discount: (time) => first.discount(time) * second.discount(time),
    forward: (time) => first.forward(time) + second.forward(time),
  };
}
