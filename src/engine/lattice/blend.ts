import { arena, loops, type Vector } from "./arena";
import { BLOCK } from "./kernel/kernel";
import type { Slice } from "./slice";
import { BEHIND, breakCorrections, STENCIL } from "./stencil";

/**
 * Joins a slice's pieces into one vector, whose sum against any smooth function is the piecewise integral to high
 * order. The end values are repeated for `before` and `after` more nodes, for a convolution to read.
 */
export function blend(slice: Slice, before = 0, after = 0): Vector {
  const { pieces, breaks } = slice;
  const { size } = slice.date;
  const out = arena.allocate(before + size + after + BLOCK) + before;
  const { memory } = arena;

  // From left to right, since each loop may write past its end.
  loops.fill(out - before, memory[pieces[0]], before);
  for (let i = 0, from = 0; i < pieces.length; i++) {
    const to = i < breaks.length ? Math.min(size, Math.floor(breaks[i]) + 1) : size;
    loops.affine(out + from, pieces[i] + from, 1, 0, to - from);
    from = to;
  }
  loops.fill(out + size, memory[out + size - 1], after);

  for (let i = 0; i < breaks.length; i++) {
    const cell = Math.floor(breaks[i]);
    const first = cell - BEHIND;
    const corrections = breakCorrections(breaks[i] - cell - 0.5) - first;
    const left = pieces[i];
    const right = pieces[i + 1];
    for (let j = Math.max(0, first), end = Math.min(size, first + STENCIL); j < end; j++) {
      memory[out + j] += memory[corrections + j] * (memory[left + j] - memory[right + j]);
    }
  }
  return out;
}
