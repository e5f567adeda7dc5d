import { BLOCK, type Kernel, type VectorLoops } from "./kernel/kernel";
import { plainKernel } from "./kernel/plain";
import { simdKernel } from "./kernel/simd";

/** A vector of numbers in the arena, known by its offset. */
export type Vector = number;

const kernel: Kernel = simdKernel() ?? plainKernel();

export const loops: VectorLoops = kernel.loops;

/** One block of memory for all the vectors of a price, so that arithmetic makes no garbage. */
class Arena {
  /** Replaced when the arena grows: read it again after any `allocate`. */
  memory: Float64Array = kernel.reserve(1 << 16);
  /** Where the next vector goes. Setting it to an earlier value frees all vectors made since. */
  top = 0;

  allocate(length: number): Vector {
    const vector = this.top;
    this.top += (length + BLOCK - 1) & -BLOCK;
    if (this.top + BLOCK > this.memory.length) this.memory = kernel.reserve(2 * this.top);
    return vector;
  }

  store(values: ArrayLike<number>): Vector {
    const vector = this.allocate(values.length);
    this.memory.set(values, vector);
    return vector;
  }

  /** Runs `work`, then frees every vector that it made. */
  borrow<T>(work: () => T): T {
    const top = this.top;
    try {
      return work();
    } finally {
      this.top = top;
    }
  }
}

export const arena = new Arena();
