import type { Effort } from "../effort";
import { type Group, type Pool, kindsOf } from "./pool";

/** Differences below this are taken for rounding errors. */
export const TOLERANCE = 1e-7;

export interface FractionalPacking {
  /** The groups in use, those used most first. */
  readonly uses: readonly { readonly group: Group; readonly amount: number }[];
  /** The dual solution: a price for each kind, at which no group costs less than 1. */
  readonly duals: Float64Array;
}

/**
 * The packing linear program: use as many groups as possible, fractions allowed, within the counts of the pool.
 *
 * This is the revised simplex method, which needs no list of the groups: `pricing` is asked for one with a
 * negative reduced cost, which is its cost at the current duals less 1. It works in floating point, so its answer is advice and never a proof.
 */
export function packFractionally(
  pool: Pool,
  pricing: (duals: Float64Array) => Group | undefined,
  effort: Effort,
): FractionalPacking {
  effort.spend(20 * pool.counts.length);
  const kinds = kindsOf(pool);
  const rows = kinds.length;
  effort.require(rows ** 3 / 4, 8 * rows * rows);
  effort.spend(rows * rows);
  const rowOf = new Int32Array(pool.counts.length);
  const duals = new Float64Array(pool.counts.length);
  // The first basis uses no group: each row holds the unused integers of its kind.
  const basis = new Array<Group | undefined>(rows);
  const inverse = new Float64Array(rows * rows);
  const amounts = new Float64Array(rows);
  const direction = new Float64Array(rows);
  kinds.forEach((kind, row) => {
    rowOf[kind] = row;
    inverse[row * rows + row] = 1;
    // Slightly uneven counts break the ties on which the method could circle.
    amounts[row] = pool.counts[kind] + 1e-5 * (1 + Math.sqrt(row + 2) - Math.floor(Math.sqrt(row + 2)));
  });

  for (;;) {
    // A negative price says that leaving some of that kind unused is better.
    const unused = kinds.reduce((lowest, kind) => (duals[kind] < duals[lowest] ? kind : lowest));
    const leaveUnused = duals[unused] < -TOLERANCE;
    const column = leaveUnused ? [unused] : pricing(duals);
    if (!column) break;

    let gain = leaveUnused ? 0 : 1;
    direction.fill(0);
    for (const kind of column) {
      gain -= duals[kind];
      for (let row = 0, at = rowOf[kind]; row < rows; row++, at += rows) direction[row] += inverse[at];
    }
    const leaving = firstToRunOut(amounts, direction);
    if (leaving < 0) break;
    const changedRows = pivot(inverse, amounts, direction, leaving);
    for (let row = 0; row < rows; row++) duals[kinds[row]] += gain * inverse[leaving * rows + row];
    basis[leaving] = leaveUnused ? undefined : column;
    effort.spend(rows * (4 + column.length + changedRows / 3));
  }

  const uses = basis.flatMap((group, row) =>
    group && amounts[row] > 1e-3 ? { group, amount: amounts[row] } : [],
  );
  return { uses: uses.sort((a, b) => b.amount - a.amount), duals };
}

/** The ratio test: the row whose amount reaches 0 first as the new column grows. */
function firstToRunOut(amounts: Float64Array, direction: Float64Array): number {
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

/** One step of Gauss–Jordan elimination. Gives the number of rows that changed. */
function pivot(
  inverse: Float64Array,
  amounts: Float64Array,
  direction: Float64Array,
  leaving: number,
): number {
  const rows = amounts.length;
  const source = leaving * rows;
  for (let at = 0; at < rows; at++) inverse[source + at] /= direction[leaving];
  amounts[leaving] /= direction[leaving];
  let changed = 1;
  for (let row = 0; row < rows; row++) {
    const factor = direction[row];
    if (row === leaving || Math.abs(factor) < 1e-12) continue;
    for (let at = 0, target = row * rows; at < rows; at++)
      inverse[target + at] -= factor * inverse[source + at];
    amounts[row] = Math.max(0, amounts[row] - factor * amounts[leaving]);
    changed++;
  }
  return changed;
}

/**
 * Partial pricing: finds a group of negative reduced cost near the front of a list, and looks further only if there is none. With the small groups in front
 * the basis stays sparse, and the method needs far fewer steps than if it always took the most negative one.
 */
export function partialPricing(
  groups: readonly Group[],
  effort: Effort,
): (duals: Float64Array) => Group | undefined {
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
