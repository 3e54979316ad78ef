// A partition with few parts forces relations with small coefficients among the integers, and those can be listed.
// docs/solver.md has the argument. The recursion follows Dadush and Micciancio's search for dense sublattices (2013).
import type { Part } from "../../../core/common-partition";
import { type Instance, integerCount } from "../../../core/instance";
import type { Effort } from "../../effort";
import { MASK_BITS, fullMask } from "../search/masks";
import { MOST_UNKNOWNS } from "../search/solution-space";
import { type Cell, allCells, cellCount, numberedIntegers } from "./cells";
import type { Lattice } from "./lattice";
import { relationLattice } from "./relation-lattice";
import { CellSearch } from "./search-in-cells";
import { type ShortVector, shortVectorEstimate, someShortVector } from "./short-vectors";
import { outOfOrderTest } from "./shortest-first";
import { feasibleVertex } from "./vertex";
import { greatestSquaredVolume, hermiteBound } from "./volume-bound";

const MOST_CELLS = 20_000;
/** Far more than rounding can move a squared length on a reduced basis of up to 30 vectors. */
const MARGIN = 1.001;
/** Partitions that exist mostly span a small volume, so cheap passes over a share of the bound come first. */
const VOLUME_SHARES = [8, 7, 6, 5, 4, 3, 2, 1, 0].map((power) => 4 ** -power);
/** With this few cells for each part, searching them is tried before the lattice is reduced again. */
const QUICK_SEARCH = { cellsPerPart: 6, steps: 3e4 };
const STEPS_PER_VECTOR = 60;

/** How many independent relations, beyond the equal sums, a common partition of this size forces. */
export function forcedRelations(instance: Instance, size: number): number {
  return integerCount(instance) - (instance.length - 1) - size;
}

/**
 * A common partition with at most `size` parts, or undefined as a proof that there is none.
 * Throws `OutOfReach` rather than answer without a proof.
 */
export function partitionByRelations(instance: Instance, size: number, effort: Effort): Part[] | undefined {
  if (integerCount(instance) > MASK_BITS || size > MOST_UNKNOWNS || cellCount(instance) > MOST_CELLS) {
    effort.giveUp();
  }
  if (instance.some(({ length }) => length > size)) return undefined;
  const cells = allCells(instance);
  if (forcedRelations(instance, size) <= 0) return new CellSearch(instance, effort).partitionIn(cells, size);

  const lattice = relationLattice(instance, effort);
  for (const share of VOLUME_SHARES) {
    const pass = new Pass(instance, size, share, effort);
    if (pass.branch(cells, lattice)) return pass.found;
  }
  return undefined;
}

/** One pass over the sets of relations whose volume is within a share of the bound. With all of it, it is complete. */
class Pass {
  found: Part[] | undefined;
  private readonly integers: bigint[];
  private readonly sides: number[][];
  private readonly squaredVolume: number;

  constructor(
    private readonly instance: Instance,
    private readonly size: number,
    private readonly share: number,
    private readonly effort: Effort,
  ) {
    this.integers = instance.flat();
    this.sides = numberedIntegers(instance);
    const lengths = instance.map(({ length }) => length);
    this.squaredVolume = share * greatestSquaredVolume(lengths, size);
  }

  /** Tries each candidate for the shortest of the relations that are not yet fixed. */
  branch(cells: readonly Cell[], lattice: Lattice): boolean {
    const outOfOrder = outOfOrderTest(lattice, this.sides.length - 1, MARGIN);
    return someShortVector(lattice, this.squaredRadius(lattice) * MARGIN, this.effort, (relation) => {
      if (outOfOrder(relation) || !mayCancel(relation.entries, this.sides)) return false;
      this.effort.spend(cells.length * this.sides.length);
      const kept = cellsWhereZero(cells, relation.entries);
      const touched = kept.reduce((all, { mask }) => all | mask, 0);
      if (kept.length < this.size || touched !== fullMask(this.integers.length)) return false;
      return this.settle(kept, lattice, relation);
    });
  }

  /** Decides whether the cells that a relation leaves hold a partition, by the cheapest means that will do. */
  private settle(cells: readonly Cell[], lattice: Lattice, relation: ShortVector): boolean {
    const vertex = feasibleVertex(this.integers, cells, this.effort);
    if (!vertex) return false;
    const { shares, denominator } = vertex;
    if (shares.length <= this.size && shares.every(({ amount }) => amount % denominator === 0n)) {
      this.found = shares.map(({ cell, amount }) => ({ value: amount / denominator, from: cell.from }));
      return true;
    }
    if (this.missing(lattice) === 1) {
      return this.searchCells(cells, this.share === 1 ? Infinity : QUICK_SEARCH.steps) ?? false;
    }

    const few = cells.length <= QUICK_SEARCH.cellsPerPart * this.size;
    const quickly = few ? this.searchCells(cells, QUICK_SEARCH.steps) : undefined;
    if (quickly !== undefined) return quickly;
    // Searching the cells may take as long as listing the next relations would.
    const next = lattice.fixing(relation.coefficients);
    const steps = STEPS_PER_VECTOR * shortVectorEstimate(next, this.squaredRadius(next));
    const slowly = steps > 2 * QUICK_SEARCH.steps ? this.searchCells(cells, steps) : undefined;
    return slowly ?? this.branch(cells, next);
  }

  /** Whether the cells hold a partition, or undefined if that takes more than these steps to tell. */
  private searchCells(cells: readonly Cell[], steps: number): boolean | undefined {
    const search = (): boolean => {
      this.found = new CellSearch(this.instance, this.effort).partitionIn(cells, this.size);
      return this.found !== undefined;
    };
    // A search that the proof depends on must not fail in silence.
    return steps === Infinity ? search() : this.effort.within(steps, search);
  }

  private missing(lattice: Lattice): number {
    return this.integers.length - this.size - lattice.fixed;
  }

  /** One of the missing relations is no longer than this. */
  private squaredRadius(lattice: Lattice): number {
    return hermiteBound(this.missing(lattice), this.squaredVolume / lattice.squaredFixedVolume);
  }
}

/** A quick test: each multiset's largest and smallest coefficient must be within what the others can cancel. */
function mayCancel(relation: Float64Array, sides: readonly (readonly number[])[]): boolean {
  let lows = 0;
  let highs = 0;
  let widest = 0;
  for (const side of sides) {
    let low = Infinity;
    let high = -Infinity;
    for (const integer of side) {
      low = Math.min(low, relation[integer]);
      high = Math.max(high, relation[integer]);
    }
    lows += low;
    highs += high;
    widest = Math.max(widest, high - low);
  }
  return lows + widest <= 0 && highs - widest >= 0;
}

/** A part adds its value to each of its integers, so their coefficients must cancel. */
function cellsWhereZero(cells: readonly Cell[], relation: Float64Array): Cell[] {
  return cells.filter(({ integers }) => {
    let total = 0;
    for (const integer of integers) total += relation[integer];
    return total === 0;
  });
}
