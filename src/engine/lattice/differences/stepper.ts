import { BAND, factorBands, solveBands, transposeBands } from "./band-matrix";
import { polynomialWeights } from "./polynomial-weights";
import type { Diffusion } from "./process";

/** One time step, over which nothing changes. */
export interface TimeStep {
  readonly years: number;
  readonly sigma: number;
  readonly level: number;
  /** A known discount factor, on top of what the short rate on the nodes gives. */
  readonly factor: number;
}

// With S = (1 − z / p)⁻¹, e^z = S Σ Lₙ(p) (1 − S)ⁿ, where Lₙ are the Laguerre polynomials. At this root p of L₅, five
// terms are of fifth order and L-stable, and all share one matrix.
const POLE = 3.596425771040722;
const LAGUERRE = [1, 1 - POLE];
for (let n = 1; n < 4; n++) LAGUERRE.push(((2 * n + 1 - POLE) * LAGUERRE[n] - n * LAGUERRE[n - 1]) / (n + 1));

/**
 * Solves ∂V/∂t + ½ w² ∂²V/∂x² + drift ∂V/∂x − r V = 0 back over time steps. With `isForward` it applies the transpose,
 * which carries the prices of the states forward.
 */
export class Stepper {
  private readonly shapes: Float64Array;
  private readonly factors: Float64Array;
  private readonly term: Float64Array;
  private readonly solved: Float64Array;
  private readonly generators = new Map<number, Float64Array>();
  private factored: TimeStep | undefined;

  constructor(
    private readonly process: Diffusion,
    private readonly isForward: boolean,
  ) {
    const { nodes } = process;
    this.shapes = nodes.map(process.rateShape);
    this.factors = new Float64Array(BAND * nodes.length);
    this.term = new Float64Array(nodes.length);
    this.solved = new Float64Array(nodes.length);
  }

  /** The short rate on a node, without the spread. */
  rate(node: number, level: number): number {
    return Math.min(level * this.shapes[node], this.process.rateCeiling);
  }

  /** Takes the values over one step, in place. */
  apply(step: TimeStep, values: Float64Array): void {
    const { factors, term, solved } = this;
    this.factor(step);
    solveBands(factors, values, term);
    for (let j = 0; j < values.length; j++) values[j] = step.factor * term[j];
    for (let n = 1; n < LAGUERRE.length; n++) {
      const weight = step.factor * LAGUERRE[n];
      solveBands(factors, term, solved);
      for (let j = 0; j < values.length; j++) values[j] += weight * (term[j] -= solved[j]);
    }
  }

  private factor(step: TimeStep): void {
    const { factored, factors } = this;
    if (factored?.years === step.years && factored.sigma === step.sigma && factored.level === step.level) return;
    const generator = this.generator(step.sigma);
    const scale = step.years / POLE;
    for (let i = 0; i < factors.length; i++) factors[i] = -scale * generator[i];
    for (let j = 0; j < this.shapes.length; j++) factors[BAND * j + 2] += 1 + scale * this.rate(j, step.level);
    factorBands(factors);
    this.factored = step;
  }

  private generator(sigma: number): Float64Array {
    let bands = this.generators.get(sigma);
    if (!bands) {
      bands = generatorBands(this.process, sigma);
      if (this.isForward) bands = transposeBands(bands);
      this.generators.set(sigma, bands);
    }
    return bands;
  }
}

/**
 * ½ w² ∂²/∂x² + drift ∂/∂x by five-point differences. The ends reflect, and drift only inward: this is exact where the
 * volatility vanishes at a rate of zero, and harmless on a far edge.
 */
function generatorBands(process: Diffusion, sigma: number): Float64Array {
  const { nodes } = process;
  const last = nodes.length - 1;
  const bands = new Float64Array(BAND * nodes.length);
  nodes.forEach((state, i) => {
    const inward = i === 0 ? 1 : i === last ? -1 : 0;
    const free = process.drift(state, sigma);
    const drift = free * inward < 0 ? 0 : free;
    const variance = process.volatility(state, sigma) ** 2;
    const first = Math.max(0, i - 2);
    polynomialWeights(nodes, first, Math.min(last, i + 2), state).forEach(({ slope, curvature }, k) => {
      bands[BAND * i + 2 + first + k - i] = drift * slope + (inward === 0 ? 0.5 * variance * curvature : 0);
    });
    if (inward === 0) return;
    const reflection = variance / (nodes[i + inward] - state) ** 2;
    bands[BAND * i + 2] -= reflection;
    bands[BAND * i + 2 + inward] += reflection;
  });
  return bands;
}
