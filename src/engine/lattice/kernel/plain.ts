import type { Kernel, VectorLoops } from "./kernel";

/** The kernel for hosts without WebAssembly SIMD. */
export function plainKernel(): Kernel {
  let m = new Float64Array(0);
  const loops: VectorLoops = {
    fill(out, value, n) {
      for (let j = 0; j < n; j++) m[out + j] = value;
    },
    affine(out, a, scale, shift, n) {
      for (let j = 0; j < n; j++) m[out + j] = scale * m[a + j] + shift;
    },
    addScaled(out, a, b, scale, n) {
      for (let j = 0; j < n; j++) m[out + j] = m[a + j] + scale * m[b + j];
    },
    multiply(out, a, b, n) {
      for (let j = 0; j < n; j++) m[out + j] = m[a + j] * m[b + j];
    },
    divide(out, a, b, n) {
      for (let j = 0; j < n; j++) m[out + j] = m[a + j] / m[b + j];
    },
    addGeometric(out, first, ratio, n) {
      for (let j = 0, term = first; j < n; j++, term *= ratio) m[out + j] += term;
    },
    convolve: (...args) => convolve(m, ...args),
    // exp(−(k − d)² / 2v) = exp(−d² / 2v) bell[k] q^k, with q = exp(d / v), for the offset d from the nearest node.
    resample(out, a, start, stride, bell, reach, variance, first, ratio, n) {
      for (let j = 0, factor = first; j < n; j++, factor *= ratio) {
        const nearest = Math.round(start + j * stride);
        const offset = start + j * stride - nearest;
        const up = Math.exp(offset / variance);
        const down = 1 / up;
        let right = 0;
        let left = 0;
        for (let k = reach; k > 0; k--) {
          right = right * up + m[bell + k] * m[a + nearest + k];
          left = left * down + m[bell + k] * m[a + nearest - k];
        }
        m[out + j] =
          factor * Math.exp((-0.5 * offset * offset) / variance) * (m[a + nearest] + right * up + left * down);
      }
    },
    transform(out, matrix, a, terms) {
      for (let i = 0; i < 16; i++) {
        let sum = 0;
        for (let k = 0; k < terms; k++) sum += m[matrix + 16 * k + i] * m[a + k];
        m[out + i] = sum;
      }
    },
    findDip(a, level, sign, from, to) {
      for (let j = from; j < to; j++) {
        const neighbours = sign * (m[a + j - 1] + m[a + j + 1] - 2 * level);
        if (!(6 * sign * (m[a + j] - level) > Math.max(neighbours, 0))) return j;
      }
      return to;
    },
  };
  return {
    loops,
    reserve(length) {
      if (length > m.length) {
        const larger = new Float64Array(length);
        larger.set(m);
        m = larger;
      }
      return m;
    },
  };
}

/** Four nodes at a time, which share each weight and most of their loads. */
function convolve(m: Float64Array, ...args: Parameters<VectorLoops["convolve"]>): void {
  const [out, a, weights, reach, first, ratio, n] = args;
  let factor = first;
  for (let j = 0; j < n; j += 4) {
    const from = a + j - reach;
    let [s0, s1, s2, s3] = [0, 0, 0, 0];
    let [v0, v1, v2] = [m[from], m[from + 1], m[from + 2]];
    for (let k = 0; k <= 2 * reach; k++) {
      const weight = m[weights + Math.abs(k - reach)];
      const v3 = m[from + k + 3];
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
    factor *= ratio;
  }
}
