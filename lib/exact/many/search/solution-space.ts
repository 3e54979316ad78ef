import { lowestMember } from "./masks";
import { ROUNDING, type Scale } from "./scale";

/** Coefficients are minors of a 0/1 matrix. Up to order 20 those are below 2^26, so their products are exact. */
export const MOST_UNKNOWNS = 20;

/**
 * The values that the parts can still take, given some equations: part i is
 * constant[i] + Σ coefficient[i][j] · t[j] / denominator, and each parameter t[j] lies in an interval.
 *
 * Elimination is fraction-free (Bareiss), so the coefficients, and with them the dimension, are exact.
 * The constants are rounded, and each carries a bound on its error.
 */
export class SolutionSpace {
  dimension = 0;
  /** Bounds on each part that allow for rounding. */
  readonly least: Float64Array;
  readonly most: Float64Array;
  readonly constant: Float64Array;
  readonly error: Float64Array;
  private denominator = 1;
  private readonly coefficient: Float64Array;
  private readonly low = new Float64Array(MOST_UNKNOWNS);
  private readonly high = new Float64Array(MOST_UNKNOWNS);
  private readonly summed = new Float64Array(MOST_UNKNOWNS);
  /** The search is depth-first, so one smaller space, overwritten each time, is all that it needs. */
  private smaller: SolutionSpace | undefined;

  constructor(
    readonly size: number,
    private readonly scale: Scale,
  ) {
    this.least = new Float64Array(size);
    this.most = new Float64Array(size);
    this.constant = new Float64Array(size);
    this.error = new Float64Array(size);
    this.coefficient = new Float64Array(size * MOST_UNKNOWNS);
  }

  /** Starts afresh: first the unknown parts, each a parameter from 1 to `cap`, and then the known ones. */
  reset(known: readonly number[], cap: number): void {
    const unknowns = (this.dimension = this.size - known.length);
    this.coefficient.fill(0, 0, this.size * unknowns);
    this.error.fill(this.scale.slack);
    this.low.fill(1 - this.scale.slack);
    this.high.fill(cap + this.scale.slack);
    for (let part = 0; part < this.size; part++) {
      this.constant[part] = part < unknowns ? 0 : known[part - unknowns];
      if (part < unknowns) this.coefficient[part * unknowns + part] = 1;
    }
  }

  /** What is left if the parts in `mask` add up to `value`: this space, a smaller one, or none. */
  where(mask: number, value: number): SolutionSpace | undefined {
    const { dimension, summed, coefficient } = this;
    let gap = value;
    let gapError = this.scale.slack;
    for (let j = 0; j < dimension; j++) summed[j] = 0;
    for (let rest = mask; rest !== 0; rest &= rest - 1) {
      const part = lowestMember(rest);
      gap -= this.constant[part];
      gapError += this.error[part];
      for (let j = 0; j < dimension; j++) summed[j] += coefficient[part * dimension + j];
    }
    let pivot = -1;
    let least = 0;
    let most = 0;
    for (let j = 0; j < dimension; j++) {
      if (summed[j] === 0) continue;
      pivot = j;
      least += summed[j] * (summed[j] > 0 ? this.low[j] : this.high[j]);
      most += summed[j] * (summed[j] > 0 ? this.high[j] : this.low[j]);
    }
    if (gap + gapError < least / this.denominator || gap - gapError > most / this.denominator)
      return undefined;
    return pivot < 0 ? this : this.eliminate(pivot, gap, gapError);
  }

  /** Narrows the intervals so that every part can be at least 1, and sets `least` and `most`. False if it cannot. */
  narrow(): boolean {
    const { dimension, coefficient, low, high, denominator } = this;
    for (let part = 0; part < this.size; part++) {
      const spare = (this.extreme(part, 1) - 1) * denominator;
      if (spare < 0) return false;
      for (let j = 0; j < dimension; j++) {
        const weight = coefficient[part * dimension + j];
        if (weight > 0) low[j] = Math.max(low[j], high[j] - spare / weight);
        else if (weight < 0) high[j] = Math.min(high[j], low[j] - spare / weight);
      }
    }
    for (let part = 0; part < this.size; part++) {
      this.least[part] = Math.max(this.extreme(part, -1), 1 - this.scale.slack);
      this.most[part] = this.extreme(part, 1);
      if (Math.ceil(this.least[part]) > this.most[part]) return false;
    }
    return true;
  }

  /** The largest (direction 1) or smallest (−1) that a part can be. */
  private extreme(part: number, direction: number): number {
    let total = 0;
    for (let j = 0; j < this.dimension; j++) {
      const weight = this.coefficient[part * this.dimension + j];
      total += weight * (weight * direction > 0 ? this.high[j] : this.low[j]);
    }
    return this.constant[part] + total / this.denominator + direction * this.error[part];
  }

  /** Solves the equation in `summed` for one parameter, and substitutes it everywhere. */
  private eliminate(pivot: number, gap: number, gapError: number): SolutionSpace {
    const { dimension, summed, coefficient } = this;
    const next = (this.smaller ??= new SolutionSpace(this.size, this.scale));
    const divisor = this.denominator * Math.sign(summed[pivot]);
    next.dimension = dimension - 1;
    next.denominator = Math.abs(summed[pivot]);
    for (let j = 0, to = 0; j < dimension; j++) {
      if (j === pivot) continue;
      next.low[to] = this.low[j];
      next.high[to++] = this.high[j];
    }
    for (let part = 0, to = 0; part < this.size; part++) {
      const weight = coefficient[part * dimension + pivot];
      let magnitude = 0;
      for (let j = 0; j < dimension; j++) {
        if (j === pivot) continue;
        next.coefficient[to] =
          (coefficient[part * dimension + j] * summed[pivot] - weight * summed[j]) / divisor;
        magnitude += Math.abs(next.coefficient[to++]) * this.scale.total;
      }
      const share = weight / summed[pivot];
      next.constant[part] = this.constant[part] + share * gap;
      magnitude += Math.abs(this.constant[part]) + Math.abs(share * gap);
      next.error[part] = this.error[part] + Math.abs(share) * gapError + ROUNDING * magnitude;
    }
    return next;
  }
}
