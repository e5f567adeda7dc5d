// Lagrange interpolation through the 16 nodes around a cell. Cell c lies between nodes c and c + 1, and a point in it
// is known by its offset u from the middle, −½ to ½.
import { arena, loops, type Vector } from "./arena";

export const STENCIL = 16;
/** The stencil of cell c starts at node c − BEHIND. */
export const BEHIND = STENCIL / 2 - 1;

/** The coefficients, by rising power of u, of the polynomial that is 1 at one node and 0 at the others. */
function basisPolynomial(node: number): number[] {
  let coefficients = [1];
  for (let other = 0; other < STENCIL; other++) {
    if (other === node) continue;
    const root = other - BEHIND - 0.5;
    const lower = coefficients;
    coefficients = [...lower, 0].map((value, power) => ((lower[power - 1] ?? 0) - root * value) / (node - other));
  }
  return coefficients;
}

const BASIS = Array.from({ length: STENCIL }, (_, node) => basisPolynomial(node));

function integralTo(coefficients: readonly number[], u: number): number {
  return coefficients.reduce((sum, value, power) => sum + (value * u ** (power + 1)) / (power + 1), 0);
}

/**
 * A node's weight on the left of a break at u is the integral of its basis function up to the break: over the earlier
 * cells, where it is a later node of the stencil, and over part of this one. The polynomial gives that weight less the
 * plain one, which is 1 on the left of the break and 0 on its right.
 */
function correctionPolynomial(node: number): number[] {
  const earlierCells = BASIS.slice(node + 1).reduce(
    (sum, basis) => sum + integralTo(basis, 0.5) - integralTo(basis, -0.5),
    0,
  );
  const constant = earlierCells - integralTo(BASIS[node], -0.5) - (node <= BEHIND ? 1 : 0);
  return [constant, ...BASIS[node].map((value, power) => value / (power + 1))];
}

const CORRECTIONS = BASIS.map((_, node) => correctionPolynomial(node));
const basisByNode = arena.store(BASIS.flat());
const correctionsByPower = arena.store(CORRECTIONS[0].flatMap((_, power) => CORRECTIONS.map((row) => row[power])));
const powers = arena.allocate(STENCIL + 1);
const corrections = arena.allocate(STENCIL);
const polynomial = arena.allocate(STENCIL);

/** What a break at `u` adds to each stencil node's weight on its left. Valid until the next call. */
export function breakCorrections(u: number): Vector {
  const { memory } = arena;
  for (let power = 0, value = 1; power <= STENCIL; power++, value *= u) memory[powers + power] = value;
  loops.transform(corrections, correctionsByPower, powers, STENCIL + 1);
  return corrections;
}

/**
 * The coefficients of the polynomial through a cell's stencil, valid until the next call. Where the stencil would leave
 * the grid, too far out to matter, it is the straight line across the cell.
 */
export function cellPolynomial(values: Vector, size: number, cell: number): Vector {
  if (cell >= BEHIND && cell - BEHIND + STENCIL <= size) {
    loops.transform(polynomial, basisByNode, values + cell - BEHIND, STENCIL);
  } else {
    const { memory } = arena;
    loops.fill(polynomial, 0, STENCIL);
    memory[polynomial] = (memory[values + cell] + memory[values + cell + 1]) / 2;
    memory[polynomial + 1] = memory[values + cell + 1] - memory[values + cell];
  }
  return polynomial;
}

export function evaluate(coefficients: Vector, u: number): number {
  const { memory } = arena;
  let value = 0;
  for (let power = STENCIL - 1; power >= 0; power--) value = value * u + memory[coefficients + power];
  return value;
}

/** Where a polynomial meets `level`, given a point above that level and one that is not. Newton's method, kept between them. */
export function solve(coefficients: Vector, level: number, above: number, below: number): number {
  const { memory } = arena;
  // The root of the first four terms is so near that one step usually does.
  const rise = level - memory[coefficients];
  let u = 0;
  for (let pass = 0; pass < 3; pass++) {
    u = rise / (memory[coefficients + 1] + u * (memory[coefficients + 2] + u * memory[coefficients + 3]));
  }
  for (let iteration = 0; iteration < 50; iteration++) {
    if (!((u - above) * (u - below) <= 0)) u = (above + below) / 2;
    let value = 0;
    let slope = 0;
    for (let power = STENCIL - 1; power >= 0; power--) {
      slope = slope * u + value;
      value = value * u + memory[coefficients + power];
    }
    if (value > level) above = u;
    else below = u;
    const step = (value - level) / slope;
    u -= step;
    // The error after a step is about the step's square.
    if (Math.abs(step) < 5e-5) return u;
  }
  return (above + below) / 2;
}
