// Matrices of five diagonals, stored by rows: entry (i, i + k) is at BAND i + 2 + k, for k from −2 to 2.
export const BAND = 5;

export function transposeBands(bands: Float64Array): Float64Array {
  const size = bands.length / BAND;
  const transposed = new Float64Array(bands.length);
  for (let i = 0; i < size; i++) {
    for (let k = Math.max(-2, -i); k <= 2 && i + k < size; k++)
      transposed[BAND * (i + k) + 2 - k] = bands[BAND * i + 2 + k];
  }
  return transposed;
}

/** Replaces a matrix by its LU factors, without pivoting. The diagonal holds the reciprocals of U's. */
export function factorBands(m: Float64Array): void {
  // U's entries in the two rows above: the reciprocal of the diagonal, and the two to its right.
  let [pivot2, near2, far2, pivot1, near1, far1] = [0, 0, 0, 0, 0, 0];
  for (let row = 0; row < m.length; row += BAND) {
    const lower2 = m[row] * pivot2;
    const lower1 = (m[row + 1] - lower2 * near2) * pivot1;
    const pivot = 1 / (m[row + 2] - lower2 * far2 - lower1 * near1);
    const near = m[row + 3] - lower1 * far1;
    m[row] = lower2;
    m[row + 1] = lower1;
    m[row + 2] = pivot;
    m[row + 3] = near;
    pivot2 = pivot1;
    near2 = near1;
    far2 = far1;
    pivot1 = pivot;
    near1 = near;
    far1 = m[row + 4];
  }
}

/** Solves LU out = values, by substitution down and then up. */
export function solveBands(factors: Float64Array, values: Float64Array, out: Float64Array): void {
  const size = out.length;
  for (let i = 0, row = 0, last = 0, beforeLast = 0; i < size; i++, row += BAND) {
    const next = values[i] - factors[row] * beforeLast - factors[row + 1] * last;
    beforeLast = last;
    out[i] = last = next;
  }
  for (let i = size - 1, row = BAND * i, last = 0, beforeLast = 0; i >= 0; i--, row -= BAND) {
    const pivot = factors[row + 2];
    const next = (out[i] - factors[row + 4] * beforeLast) * pivot - factors[row + 3] * pivot * last;
    beforeLast = last;
    out[i] = last = next;
  }
}
