// The enumeration of Fincke and Pohst (1985).
import { range } from "../../../core/integers";
import type { Effort } from "../../effort";
import type { Lattice } from "./lattice";

/** A lattice vector. The arrays are overwritten for the next one. */
export interface ShortVector {
  readonly entries: Float64Array;
  /** Of the lattice's free vectors. */
  readonly coefficients: readonly number[];
  /** With the span of the fixed vectors projected away. */
  readonly squaredLength: number;
}

/**
 * Visits the vectors but zero whose squared length is at most `most`, until `visit` returns true.
 * Of a vector's multiples, its negative included, it visits one. Lengths are rounded: callers leave a margin.
 */
export function someShortVector(
  lattice: Lattice,
  most: number,
  effort: Effort,
  visit: (vector: ShortVector) => boolean,
): boolean {
  const { basis, fixed } = lattice;
  // A combination is at least as long as the height of the last vector that it uses.
  const free = range(basis.findLastIndex((_, i) => lattice.squaredHeight(i) <= most) + 1).slice(fixed);
  if (free.length === 0) return false;
  const heights = free.map((i) => lattice.squaredHeight(i));
  const leans = free.map((j) => Float64Array.from(free, (i) => (i > j ? lattice.lean(i, j) : 0)));
  const vectors = free.map((i) => Float64Array.from(basis[i], Number));
  const sums = range(free.length + 1).map(() => new Float64Array(basis[0].length));
  const x = free.map(() => 0);

  /** Chooses coefficient `level`, given those after it. */
  function descend(level: number, used: number, allZero: boolean): boolean {
    const [lean, vector, above, sum] = [leans[level], vectors[level], sums[level + 1], sums[level]];
    let centre = 0;
    for (let i = level + 1; i < x.length; i++) centre -= x[i] * lean[i];
    const reach = Math.sqrt(Math.max(0, most - used) / heights[level]);
    for (let times = allZero ? 0 : Math.ceil(centre - reach); times <= centre + reach; times++) {
      effort.spend(sum.length);
      const squaredLength = used + (times - centre) ** 2 * heights[level];
      x[level] = times;
      for (let at = 0; at < sum.length; at++) sum[at] = above[at] + times * vector[at];
      const done =
        level > 0
          ? descend(level - 1, squaredLength, allZero && times === 0)
          : areCoprime(x) && visit({ entries: sum, coefficients: x, squaredLength });
      if (done) return true;
    }
    return false;
  }
  return descend(free.length - 1, 0, true);
}

/** About how many vectors `someShortVector` would go through: the volume of a ball over that of the lattice. */
export function shortVectorEstimate(lattice: Lattice, most: number): number {
  let [count, largest] = [0.5, 1];
  // Each dimension multiplies the volume of the unit ball by this.
  let growth = 2;
  for (let i = lattice.basis.length - 1, dimension = 1; i >= lattice.fixed; i--) {
    if (dimension === 1 && lattice.squaredHeight(i) > most) continue;
    count *= growth * Math.sqrt(most / lattice.squaredHeight(i));
    largest = Math.max(largest, count);
    growth = (2 * Math.PI) / (++dimension * growth);
  }
  return largest;
}

function areCoprime(numbers: readonly number[]): boolean {
  let divisor = 0;
  for (let at = 0; at < numbers.length && divisor !== 1; at++) {
    for (let rest = Math.abs(numbers[at]); rest !== 0;) [divisor, rest] = [rest, divisor % rest];
  }
  return divisor === 1;
}
