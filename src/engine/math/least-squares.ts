export interface Bounds {
  readonly low: number;
  readonly high: number;
}

type Vector = readonly number[];

const MAX_ITERATIONS = 200;
const DIFFERENCE = 1e-6;
const TOLERANCE = 1e-11;
const MAX_DAMPING = 1e10;

/**
 * Minimises the sum of squared residuals within bounds, by Levenberg-Marquardt. The parameters should be of order 1.
 * A parameter that the fit presses against a bound is returned exactly on it. Pauses after each column of a Jacobian.
 */
export function* leastSquares(
  residuals: (x: Vector) => Vector,
  start: Vector,
  bounds: readonly Bounds[],
): Generator<void, Vector, void> {
  const clamp = (value: number, i: number): number => Math.min(Math.max(value, bounds[i].low), bounds[i].high);
  let x = start.map(clamp);
  let errors = residuals(x);
  let damping = 1e-6;

  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const free: { index: number; column: Vector; descent: number }[] = [];
    for (const [index, value] of x.entries()) {
      const [below, above] = [clamp(value - DIFFERENCE, index), clamp(value + DIFFERENCE, index)];
      const [lower, upper] = [below, above].map((at) => residuals(x.map((other, i) => (i === index ? at : other))));
      const column = upper.map((error, i) => (error - lower[i]) / (above - below));
      const descent = -dot(column, errors);
      if (descent > 0 ? value < bounds[index].high : descent < 0 && value > bounds[index].low) {
        free.push({ index, column, descent });
      }
      yield;
    }
    const normal = free.map((row) => free.map(({ column }) => dot(row.column, column)));
    const descents = free.map(({ descent }) => descent);

    // (JᵀJ + damping × its diagonal) step = −Jᵀ errors, with more damping until the step lowers the sum.
    for (;;) {
      const damped = normal.map((row, i) => row.map((value, j) => (i === j ? value * (1 + damping) : value)));
      const step = solveSymmetric(damped, descents);
      const next = [...x];
      free.forEach(({ index }, i) => (next[index] = clamp(x[index] + step[i], index)));
      if (damping > MAX_DAMPING || next.every((value, i) => Math.abs(value - x[i]) < TOLERANCE)) return x;

      const nextErrors = residuals(next);
      if (dot(nextErrors, nextErrors) < dot(errors, errors)) {
        [x, errors] = [next, nextErrors];
        damping = Math.max(damping / 10, 1e-12);
        break;
      }
      damping = Math.max(damping * 10, 1e-3);
    }
  }
  return x;
}

function dot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** Gaussian elimination, in place. A positive definite matrix needs no pivoting. */
function solveSymmetric(matrix: number[][], right: Vector): number[] {
  const x = [...right];
  for (let k = 0; k < x.length; k++) {
    for (let i = k + 1; i < x.length; i++) {
      const factor = matrix[i][k] / matrix[k][k];
      for (let j = k; j < x.length; j++) matrix[i][j] -= factor * matrix[k][j];
      x[i] -= factor * x[k];
    }
  }
  for (let i = x.length - 1; i >= 0; i--) {
    for (let j = i + 1; j < x.length; j++) x[i] -= matrix[i][j] * x[j];
    x[i] /= matrix[i][i];
  }
  return x;
}
