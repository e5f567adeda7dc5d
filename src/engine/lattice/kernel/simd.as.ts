// VectorLoops (see kernel.ts) in AssemblyScript, two numbers to an instruction. `npm run kernel` compiles it.

function at(vector: i32): usize {
  return (<usize>vector) << 3;
}

function pair(first: f64, second: f64): v128 {
  return f64x2.replace_lane(f64x2.splat(first), 1, second);
}

export function fill(out: i32, value: f64, n: i32): void {
  const values = f64x2.splat(value);
  for (let o = at(out), end = at(out + n); o < end; o += 32) {
    v128.store(o, values);
    v128.store(o, values, 16);
  }
}

export function affine(out: i32, a: i32, scale: f64, shift: f64, n: i32): void {
  const scales = f64x2.splat(scale);
  const shifts = f64x2.splat(shift);
  for (let o = at(out), p = at(a), end = at(out + n); o < end; o += 32, p += 32) {
    v128.store(o, f64x2.add(f64x2.mul(scales, v128.load(p)), shifts));
    v128.store(o, f64x2.add(f64x2.mul(scales, v128.load(p, 16)), shifts), 16);
  }
}

export function addScaled(out: i32, a: i32, b: i32, scale: f64, n: i32): void {
  const scales = f64x2.splat(scale);
  for (let o = at(out), p = at(a), q = at(b), end = at(out + n); o < end; o += 32, p += 32, q += 32) {
    v128.store(o, f64x2.add(v128.load(p), f64x2.mul(scales, v128.load(q))));
    v128.store(o, f64x2.add(v128.load(p, 16), f64x2.mul(scales, v128.load(q, 16))), 16);
  }
}

export function multiply(out: i32, a: i32, b: i32, n: i32): void {
  for (let j = 0; j < n; j += 2) v128.store(at(out + j), f64x2.mul(v128.load(at(a + j)), v128.load(at(b + j))));
}

export function divide(out: i32, a: i32, b: i32, n: i32): void {
  for (let j = 0; j < n; j += 2) v128.store(at(out + j), f64x2.div(v128.load(at(a + j)), v128.load(at(b + j))));
}

export function addGeometric(out: i32, first: f64, ratio: f64, n: i32): void {
  const squared = f64x2.splat(ratio * ratio);
  const stride = f64x2.mul(squared, squared);
  let low = pair(first, first * ratio);
  let high = f64x2.mul(low, squared);
  for (let o = at(out), end = at(out + n); o < end; o += 32) {
    v128.store(o, f64x2.add(v128.load(o), low));
    v128.store(o, f64x2.add(v128.load(o, 16), high), 16);
    low = f64x2.mul(low, stride);
    high = f64x2.mul(high, stride);
  }
}

// Eight nodes at a time, so that four sums are in flight.
export function convolve(out: i32, a: i32, weights: i32, reach: i32, first: f64, ratio: f64, n: i32): void {
  const squared = f64x2.splat(ratio * ratio);
  const centre = at(weights);
  const last = at(weights + reach);
  let factor = pair(first, first * ratio);
  for (let o = at(out), p = at(a), end = at(out + n); o < end; o += 64, p += 64) {
    let weight = v128.load64_splat(centre);
    let s0 = f64x2.mul(weight, v128.load(p));
    let s1 = f64x2.mul(weight, v128.load(p, 16));
    let s2 = f64x2.mul(weight, v128.load(p, 32));
    let s3 = f64x2.mul(weight, v128.load(p, 48));
    for (let w = centre + 8, left = p - 8, right = p + 8; w <= last; w += 8, left -= 8, right += 8) {
      weight = v128.load64_splat(w);
      s0 = f64x2.add(s0, f64x2.mul(weight, f64x2.add(v128.load(left), v128.load(right))));
      s1 = f64x2.add(s1, f64x2.mul(weight, f64x2.add(v128.load(left, 16), v128.load(right, 16))));
      s2 = f64x2.add(s2, f64x2.mul(weight, f64x2.add(v128.load(left, 32), v128.load(right, 32))));
      s3 = f64x2.add(s3, f64x2.mul(weight, f64x2.add(v128.load(left, 48), v128.load(right, 48))));
    }
    v128.store(o, f64x2.mul(s0, factor));
    v128.store(o, f64x2.mul(s1, (factor = f64x2.mul(factor, squared))), 16);
    v128.store(o, f64x2.mul(s2, (factor = f64x2.mul(factor, squared))), 32);
    v128.store(o, f64x2.mul(s3, (factor = f64x2.mul(factor, squared))), 48);
    factor = f64x2.mul(factor, squared);
  }
}

export function transform(out: i32, matrix: i32, a: i32, terms: i32): void {
  for (let i = 0; i < 16; i += 8) {
    let s0 = f64x2.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    for (let p = at(a), row = at(matrix + i), end = at(a + terms); p < end; p += 8, row += 128) {
      const term = v128.load64_splat(p);
      s0 = f64x2.add(s0, f64x2.mul(term, v128.load(row)));
      s1 = f64x2.add(s1, f64x2.mul(term, v128.load(row, 16)));
      s2 = f64x2.add(s2, f64x2.mul(term, v128.load(row, 32)));
      s3 = f64x2.add(s3, f64x2.mul(term, v128.load(row, 48)));
    }
    v128.store(at(out + i), s0);
    v128.store(at(out + i), s1, 16);
    v128.store(at(out + i), s2, 32);
    v128.store(at(out + i), s3, 48);
  }
}

export function findDip(a: i32, level: f64, sign: f64, from: i32, to: i32): i32 {
  const levels = f64x2.splat(level);
  const signs = f64x2.splat(sign);
  const sixSigns = f64x2.splat(6 * sign);
  for (let j = from, p = at(a + from - 1); j < to; j += 2, p += 16) {
    const sum = f64x2.add(v128.load(p), v128.load(p, 16));
    const neighbours = f64x2.mul(signs, f64x2.sub(sum, f64x2.add(levels, levels)));
    const own = f64x2.mul(sixSigns, f64x2.sub(v128.load(p, 8), levels));
    const isClear = i64x2.bitmask(f64x2.gt(own, f64x2.pmax(neighbours, f64x2.splat(0))));
    if (isClear != 3) return j + (isClear & 1);
  }
  return to;
}
