import { range } from "../../../core/integers";
import type { Effort } from "../../effort";
import { type GroupList, NOTHING_LISTED } from "../listing/group-list";
import { type Group, type Pool, kindsOf, sizeOf } from "../pool";
import { type Prices, blendPrices, costOf } from "../prices";
import { Columns, surrogatePrices } from "./columns";
import { TOLERANCE, pivot } from "./pivot";
import type { Use } from "./primal-simplex";

/** In a basis, a column that is no longer in the program, and has to leave. */
const DELETED = -1;
/** Rounding errors could make the method cycle. It then stops, with duals that still give a bound. */
const MOST_PIVOTS_PER_ROW = 50;

/**
 * The packing linear program for a list of groups, solved by the dual simplex method (Lemke, 1954).
 *
 * Its duals are always feasible, so `value` is an upper bound that only falls. Taking a group, striking one off and
 * listing larger ones all leave them feasible. So a node of the search starts from its parent's basis, and needs
 * only a few pivots. It works in floating point: only `exactPrices` may be used in a proof.
 */
export class DualSimplex {
  /** For each row of the inverse, its basic column and how much of that is used. */
  private readonly basis: Int32Array;
  private readonly amounts: Float64Array;
  private readonly inverse: Float64Array;
  private readonly duals: Float64Array;

  private constructor(
    private readonly columns: Columns,
    private readonly known: Prices | undefined,
    /** Each group counts for up to this much more than 1, to break the ties on which the method would stall. */
    private readonly perturbation: number,
    effort: Effort,
  ) {
    const { rows } = columns;
    effort.require(0, 8 * rows * rows + 12 * columns.size);
    effort.spend(3000 + (rows * rows) / 2 + 80 * rows + 3 * columns.size);
    this.basis = new Int32Array(rows);
    this.amounts = new Float64Array(rows);
    this.inverse = new Float64Array(rows * rows);
    this.duals = new Float64Array(rows);
  }

  /** The program with nothing listed, in which every integer costs a third. `known` must hold for every group. */
  static start(pool: Pool, known: Prices | undefined, effort: Effort): DualSimplex {
    effort.spend(20 * pool.counts.length);
    const kinds = kindsOf(pool);
    effort.require(kinds.length ** 3 / 4);
    const columns = new Columns(pool, NOTHING_LISTED, surrogatePrices(pool, 2, known), kinds);
    const program = new DualSimplex(columns, known, Math.min(1e-5, 1e-3 / sizeOf(pool)), effort);
    for (let row = 0; row < columns.rows; row++) {
      program.basis[row] = row;
      program.inverse[row * columns.rows + row] = 1;
    }
    program.amounts.set(columns.limits);
    program.exchange(0, columns.unlisted, effort);
    program.duals[0] = (1 + program.perturbation) / 3;
    return program;
  }

  /** The program for part of this pool, with fewer groups or larger ones, and with this one's basis. */
  child(pool: Pool, list: GroupList, effort: Effort): DualSimplex {
    const old = this.columns;
    const first = old.surrogates.length;
    // A kind that is used up loses its row, once its slack is basic and no deleted column can be using it.
    const isSpent = (row: number): boolean => row >= first && row < old.rows && old.limits[row] === 0;
    const dropped = new Set(this.basis.includes(DELETED) ? [] : this.basis.filter(isSpent));
    const keptRows = Int32Array.from(range(old.rows).filter((row) => !dropped.has(row)));
    const kinds = Array.from(keptRows.subarray(first), (row) => old.kinds[row - first]);
    const sameSize = list.listedSize === old.list.listedSize;
    const surrogates = sameSize ? old.surrogates : surrogatePrices(pool, list.listedSize, this.known);
    const columns = new Columns(pool, list, surrogates, kinds);
    const child = new DualSimplex(columns, this.known, this.perturbation, effort);

    const { rows, limits, unlisted } = columns;
    const rowOfGroup = new Map<Group, number>();
    let row = 0;
    this.basis.forEach((column, oldRow) => {
      if (dropped.has(column)) return;
      const group = old.groupAt(column);
      if (group) rowOfGroup.set(group, row);
      if (column === old.unlisted) child.basis[row] = sameSize ? unlisted : DELETED;
      else child.basis[row] = group || column === DELETED ? DELETED : keptRows.indexOf(column);
      child.amounts[row] = copyRow(
        this.inverse,
        oldRow * old.rows,
        keptRows,
        child.inverse,
        row * rows,
        limits,
      );
      child.duals[row] = this.duals[keptRows[row]];
      row++;
    });
    list.groups.forEach((group, at) => {
      const basicIn = rowOfGroup.get(group);
      if (basicIn !== undefined) child.basis[basicIn] = unlisted + 1 + at;
    });
    return child;
  }

  /** Pivots until the packing is feasible, and so optimal, or until the value is below `cutoff`. */
  solve(cutoff: number, effort: Effort): this {
    const { columns, inverse, duals } = this;
    const { rows, count } = columns;
    const reducedCosts = new Float64Array(count);
    const pivotRow = new Float64Array(count);
    columns.multiply(duals, reducedCosts);
    for (let column = 0; column < count; column++)
      reducedCosts[column] = Math.max(0, reducedCosts[column] - this.profitOf(column));

    for (let left = MOST_PIVOTS_PER_ROW * rows; left > 0 && this.value >= cutoff; left--) {
      const leaving = this.chooseLeaving();
      if (leaving < 0) break;
      const rowOfInverse = inverse.subarray(leaving * rows, (leaving + 1) * rows);
      columns.multiply(rowOfInverse, pivotRow);
      const entering = ratioTest(reducedCosts, pivotRow, this.amounts[leaving] < -TOLERANCE ? -1 : 1);
      if (entering < 0) break;

      const step = reducedCosts[entering] / pivotRow[entering];
      for (let column = 0; column < count; column++)
        reducedCosts[column] = Math.max(0, reducedCosts[column] - step * pivotRow[column]);
      for (let row = 0; row < rows; row++) duals[row] -= step * rowOfInverse[row];
      this.exchange(leaving, entering, effort);
    }
    return this;
  }

  /** No packing has more groups than this, but for rounding errors. */
  get value(): number {
    const { limits } = this.columns;
    let total = 0;
    for (let row = 0; row < limits.length; row++) total += this.duals[row] * limits[row];
    return total;
  }

  get bytes(): number {
    return this.inverse.byteLength + 8 * this.columns.size;
  }

  /** The listed groups that the packing uses. */
  uses(): Use[] {
    const uses: Use[] = [];
    this.basis.forEach((column, row) => {
      const group = this.columns.groupAt(column);
      if (group && this.amounts[row] > 1e-4) uses.push({ group, amount: this.amounts[row] });
    });
    return uses;
  }

  usesUnlisted(): boolean {
    return this.amounts[this.basis.indexOf(this.columns.unlisted)] > 0.01;
  }

  /** Every proof rests on these lines alone: whatever the duals are, no group costs less than is claimed here. */
  exactPrices(): Prices {
    const { surrogates, unlistedWeights, kinds, list } = this.columns;
    const shares = unlistedWeights.map((weight, row) => weight * this.duals[row]);
    const extras = new Float64Array(surrogates[0].ofKind.length);
    kinds.forEach((kind, at) => (extras[kind] = this.duals[surrogates.length + at]));
    const unlisted = blendPrices(surrogates, shares, extras);
    const { ofKind } = unlisted;
    let cheapestGroup = unlisted.cheapestGroup;
    for (const group of list.groups) cheapestGroup = Math.min(cheapestGroup, costOf(group, ofKind));
    return { ofKind, cheapestGroup };
  }

  private profitOf(column: number): number {
    const group = this.columns.groupAt(column);
    if (!group) return column < this.columns.unlisted ? 0 : 1 + this.perturbation;
    let hash = 1;
    for (const kind of group) hash = Math.imul((hash ^ (hash >>> 15)) + kind, 0x9e3779b1);
    return 1 + (this.perturbation * (hash >>> 0)) / 2 ** 32;
  }

  /** The most infeasible row, by dual steepest edge (Forrest and Goldfarb, 1992), or −1 if there is none. */
  private chooseLeaving(): number {
    const { basis, amounts, inverse } = this;
    const rows = basis.length;
    let best = -1;
    let steepest = -1;
    for (let row = 0; row < rows; row++) {
      if (basis[row] !== DELETED && amounts[row] >= -TOLERANCE) continue;
      const squared = amounts[row] * amounts[row];
      let norm = 0;
      // The norm only grows, so a row can be given up halfway.
      for (let at = row * rows; at < (row + 1) * rows && norm * steepest <= squared; at++)
        norm += inverse[at] * inverse[at];
      if (squared > steepest * norm) {
        best = row;
        steepest = squared / norm;
      }
    }
    return best;
  }

  private exchange(leaving: number, entering: number, effort: Effort): void {
    const { inverse, columns } = this;
    const { rows } = columns;
    const direction = new Float64Array(rows);
    for (const [of, value] of columns.entriesOf(entering))
      for (let row = 0; row < rows; row++) direction[row] += value * inverse[row * rows + of];
    const changedRows = pivot(inverse, this.amounts, direction, leaving);
    this.basis[leaving] = entering;
    effort.spend(500 + rows * (12 + changedRows / 4) + columns.size / 2 + columns.count);
  }
}

/** Copies some entries of a row of the inverse, and gives their scalar product with `limits`. */
function copyRow(
  source: Float64Array,
  from: number,
  places: Int32Array,
  target: Float64Array,
  to: number,
  limits: Float64Array,
): number {
  let product = 0;
  for (let at = 0; at < places.length; at++)
    product += limits[at] * (target[to + at] = source[from + places[at]]);
  return product;
}

/** The column whose reduced cost reaches 0 first as the duals move. Of near ties, that with the larger pivot. */
function ratioTest(reducedCosts: Float64Array, pivotRow: Float64Array, sign: number): number {
  let first = -1;
  let shortest = Infinity;
  for (let column = 0; column < pivotRow.length; column++) {
    const rate = sign * pivotRow[column];
    if (reducedCosts[column] + 1e-10 < shortest * rate && rate > TOLERANCE) {
      first = column;
      shortest = (reducedCosts[column] + 1e-10) / rate;
    }
  }
  return first;
}
