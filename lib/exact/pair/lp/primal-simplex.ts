import type { Effort } from "../../effort";
import { type Group, type Pool, kindsOf } from "../pool";
import { TOLERANCE, pivot } from "./pivot";

/** A group, and how many times a fractional packing uses it. */
export interface Use {
  readonly group: Group;
  readonly amount: number;
}

/** Gives a group whose reduced cost is negative, if there is one: it costs less than 1 at these duals. */
export type Pricing = (duals: Float64Array) => Group | undefined;

/**
 * The packing linear program: use as many groups as possible, fractions allowed, within the counts of the pool.
 *
 * This is the revised simplex method (Dantzig and Orchard-Hays, 1954), which needs no list of the groups, but only a
 * way to price them. It works in floating point, so its answer is advice and never a proof.
 */
export class PrimalSimplex {
  /** The dual solution: a price for each kind. At the optimum, no group costs less than 1. */
  readonly duals: Float64Array;
  private readonly kinds: readonly number[];
  private readonly rowOf: Int32Array;
  /** For each row a group, or undefined where the row holds unused integers. */
  private readonly basis: (Group | undefined)[];
  private readonly inverse: Float64Array;
  private readonly amounts: Float64Array;

  constructor(pool: Pool, effort: Effort) {
    effort.spend(20 * pool.counts.length);
    this.kinds = kindsOf(pool);
    const rows = this.kinds.length;
    effort.require(rows ** 3 / 4, 8 * rows * rows);
    effort.spend(rows * rows);
    this.rowOf = new Int32Array(pool.counts.length);
    this.duals = new Float64Array(pool.counts.length);
    this.basis = new Array<Group | undefined>(rows);
    this.inverse = new Float64Array(rows * rows);
    this.amounts = new Float64Array(rows);
    this.kinds.forEach((kind, row) => {
      this.rowOf[kind] = row;
      this.inverse[row * rows + row] = 1;
      // Slightly uneven counts break the ties on which the method could cycle.
      this.amounts[row] = pool.counts[kind] + 1e-5 * (1 + (Math.sqrt(row + 2) % 1));
    });
  }

  get bytes(): number {
    return this.inverse.byteLength;
  }

  /** Gives the groups in use, those used most first. If it runs out of steps, the next call carries on. */
  solve(pricing: Pricing, effort: Effort): Use[] {
    const { kinds, rowOf, duals, basis, inverse, amounts } = this;
    const rows = kinds.length;
    const direction = new Float64Array(rows);
    for (;;) {
      // A negative price says that leaving some of that kind unused is better.
      const unused = kinds.reduce((lowest, kind) => (duals[kind] < duals[lowest] ? kind : lowest));
      const leaveUnused = duals[unused] < -TOLERANCE;
      const column = leaveUnused ? [unused] : pricing(duals);
      if (!column) break;

      let reducedCost = leaveUnused ? 0 : -1;
      direction.fill(0);
      for (const kind of column) {
        reducedCost += duals[kind];
        for (let row = 0, at = rowOf[kind]; row < rows; row++, at += rows) direction[row] += inverse[at];
      }
      const leaving = ratioTest(amounts, direction);
      if (leaving < 0) break;
      const changedRows = pivot(inverse, amounts, direction, leaving);
      for (let row = 0; row < rows; row++) {
        duals[kinds[row]] -= reducedCost * inverse[leaving * rows + row];
        amounts[row] = Math.max(0, amounts[row]);
      }
      basis[leaving] = leaveUnused ? undefined : column;
      effort.spend(rows * (4 + column.length + changedRows / 4));
    }
    return basis
      .flatMap((group, row) => (group && amounts[row] > 1e-3 ? { group, amount: amounts[row] } : []))
      .sort((a, b) => b.amount - a.amount);
  }
}

/** The row whose amount reaches 0 first as the entering column grows. */
function ratioTest(amounts: Float64Array, direction: Float64Array): number {
  let first = -1;
  let shortest = Infinity;
  for (let row = 0; row < amounts.length; row++) {
    if (direction[row] > TOLERANCE && amounts[row] / direction[row] < shortest) {
      first = row;
      shortest = amounts[row] / direction[row];
    }
  }
  return first;
}

/**
 * Partial pricing: takes the best group near the front of a list, and looks further only if there is none. With the
 * small groups in front the basis stays sparse, and far fewer steps are needed than with the best of all.
 */
export function partialPricing(groups: readonly Group[], effort: Effort): Pricing {
  return (duals) => {
    let best: Group | undefined;
    let lowest = 1 - TOLERANCE;
    let seen = 0;
    for (; seen < groups.length && !(best && seen >= 6 * duals.length); seen++) {
      const group = groups[seen];
      let cost = 0;
      for (let at = 0; at < group.length; at++) cost += duals[group[at]];
      if (cost < lowest) {
        best = group;
        lowest = cost;
      }
    }
    effort.spend(3 * seen);
    return best;
  };
}
