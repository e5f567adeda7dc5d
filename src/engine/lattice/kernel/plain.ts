import type { Kernel, VectorLoops } from "./kernel";

/** The kernel for hosts without WebAssembly SIMD. */
export function plainKernel(): Kernel {
  const loops = new PlainLoops();
  return {
    loops,
    reserve(length) {
      if (length > loops.memory.length) {
        const larger = new Float64Array(length);
        larger.set(loops.memory);
        loops.memory = larger;
      }
      return loops.memory;
    },
  };
}

class PlainLoops implements VectorLoops {
  memory = new Float64Array(0);

  fill(out: number, value: number, n: number): void {
    const m = this.memory;
    for (let j = 0; j < n; j++) m[out + j] = value;
  }

  affine(out: number, a: number, scale: number, shift: number, n: number): void {
    const m = this.memory;
    for (let j = 0; j < n; j++) m[out + j] = scale * m[a + j] + shift;
  }

  addScaled(out: number, a: number, b: number, scale: number, n: number): void {
    const m = this.memory;
    for (let j = 0; j < n; j++) m[out + j] = m[a + j] + scale * m[b + j];
  }

  multiply(out: number, a: number, b: number, n: number): void {
    const m = this.memory;
    for (let j = 0; j < n; j++) m[out + j] = m[a + j] * m[b + j];
  }

  divide(out: number, a: number, b: number, n: number): void {
    const m = this.memory;
    for (let j = 0; j < n; j++) m[out + j] = m[a + j] / m[b + j];
  }

  addGeometric(out: number, first: number, ratio: number, n: number): void {
    const m = this.memory;
    for (let j = 0, term = first; j < n; j++, term *= ratio) m[out + j] += term;
  }

  // Four nodes at a time, which share each weight and most of their loads.
  convolve(out: number, a: number, bell: number, reach: number, first: number, ratio: number, n: number): void {
    const m = this.memory;
    for (let j = 0, factor = first; j < n; j += 4, factor *= ratio) {
      const from = a + j - reach;
      let s0 = 0,
        s1 = 0,
        s2 = 0,
        s3 = 0;
      let v0 = m[from],
        v1 = m[from + 1],
        v2 = m[from + 2];
      for (let w = bell - reach, next = from + 3; w <= bell + reach; w++, next++) {
        const weight = m[w];
        const v3 = m[next];
        s0 += weight * v0;
        s1 += weight * v1;
        s2 += weight * v2;
        s3 += weight * v3;
        v0 = v1;
        v1 = v2;
        v2 = v3;
      }
      m[out + j] = s0 * factor;
      m[out + j + 1] = s1 * (factor *= ratio);
      m[out + j + 2] = s2 * (factor *= ratio);
      m[out + j + 3] = s3 * (factor *= ratio);
    }
  }

  // exp(−(k − d)² / 2v) = exp(−d² / 2v) bell[k] q^k, with q = exp(d / v), for the offset d from the nearest node.
  resample(
    out: number,
    a: number,
    start: number,
    stride: number,
    bell: number,
    reach: number,
    variance: number,
    first: number,
    ratio: number,
    n: number,
  ): void {
    const m = this.memory;
    for (let j = 0, factor = first; j < n; j++, factor *= ratio) {
      const nearest = Math.round(start + j * stride) | 0;
      const offset = start + j * stride - nearest;
      const up = Math.exp(offset / variance);
      const down = 1 / up;
      let right = 0;
      let left = 0;
      for (let k = reach; k > 0; k--) {
        right = right * up + m[bell + k] * m[a + nearest + k];
        left = left * down + m[bell + k] * m[a + nearest - k];
      }
      m[out + j] = factor * Math.exp((-0.5 * offset * offset) / variance) * (m[a + nearest] + right * up + left * down);
    }
  }

  transform(out: number, matrix: number, a: number, terms: number): void {
    const m = this.memory;
    for (let i = 0; i < 16; i++) {
      let sum = 0;
      for (let k = 0; k < terms; k++) sum += m[matrix + 16 * k + i] * m[a + k];
      m[out + i] = sum;
    }
  }

  findDip(a: number, level: number, sign: number, from: number, to: number): number {
    const m = this.memory;
    for (let j = from; j < to; j++) {
      const own = 6 * sign * (m[a + j] - level);
      if (!(own > 0 && own > sign * (m[a + j - 1] + m[a + j + 1] - 2 * level))) return j;
    }
    return to;
  }
}
