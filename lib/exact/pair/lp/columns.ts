import type { GroupList } from "../listing/group-list";
import { type Group, type Pool } from "../pool";
import type { Prices } from "../prices";

/**
 * What is known of the groups that are too large to be listed, as prices at which none of them is cheap: each has an
 * integer of S, one of T, and more than `listedSize` in all. `known` adds prices that hold for every group.
 */
export function surrogatePrices(pool: Pool, listedSize: number, known?: Prices): Prices[] {
  const ones = (from: number, to?: number): Float64Array =>
    new Float64Array(pool.counts.length).fill(1, from, to);
  return [
    { ofKind: ones(0), cheapestGroup: listedSize + 1 },
    { ofKind: ones(0, pool.kindsInS), cheapestGroup: 1 },
    { ofKind: ones(pool.kindsInS), cheapestGroup: 1 },
    ...(known && known.cheapestGroup > 0 ? [known] : []),
  ];
}

/**
 * The matrix of the packing linear program for a list of groups.
 *
 * There is a row for each kind, which keeps within its count. Before those comes a surrogate constraint (Glover,
 * 1965) for each of the surrogate prices: all groups together cost no more than the pool. The columns are a slack for
 * each row, then one column that stands for every unlisted group and appears only in the surrogate rows, and then
 * the listed groups.
 */
export class Columns {
  readonly rows: number;
  readonly count: number;
  /** The column of the unlisted groups. The listed ones follow it. */
  readonly unlisted: number;
  /** The right-hand side. */
  readonly limits: Float64Array;
  /** For each surrogate row, what a kind weighs in it (at the kind's own row), and what an unlisted group weighs. */
  private readonly weights: Float64Array[];
  readonly unlistedWeights: number[];
  /** The rows of group j are `entries` from `starts[j]` up to `starts[j + 1]`. */
  private readonly starts: Int32Array;
  private readonly entries: Int32Array;
  private readonly perInteger: Float64Array;

  constructor(
    pool: Pool,
    readonly list: GroupList,
    readonly surrogates: readonly Prices[],
    /** The kinds that have a row. */
    readonly kinds: readonly number[],
  ) {
    const first = surrogates.length;
    this.rows = this.unlisted = first + kinds.length;
    this.count = this.rows + 1 + list.groups.length;
    this.perInteger = new Float64Array(this.rows);
    this.limits = new Float64Array(this.rows);
    this.weights = surrogates.map(() => new Float64Array(this.rows));
    // Weights from 0 to 1 keep the matrix well scaled.
    const scales = surrogates.map(({ ofKind }) => ofKind.reduce((a, b) => Math.max(a, b), 1));
    this.unlistedWeights = surrogates.map(({ cheapestGroup }, at) => cheapestGroup / scales[at]);
    const rowOf = new Int32Array(pool.counts.length);
    kinds.forEach((kind, at) => {
      const row = (rowOf[kind] = first + at);
      this.limits[row] = pool.counts[kind];
      for (let surrogate = 0; surrogate < first; surrogate++) {
        this.weights[surrogate][row] = surrogates[surrogate].ofKind[kind] / scales[surrogate];
        this.limits[surrogate] += this.weights[surrogate][row] * pool.counts[kind];
      }
    });

    this.starts = new Int32Array(list.groups.length + 1);
    list.groups.forEach((group, at) => (this.starts[at + 1] = this.starts[at] + group.length));
    this.entries = new Int32Array(this.starts[list.groups.length]);
    let filled = 0;
    for (const group of list.groups) for (const kind of group) this.entries[filled++] = rowOf[kind];
  }

  /** The number of entries of the listed groups, which is what a pass over all columns costs. */
  get size(): number {
    return this.entries.length;
  }

  groupAt(column: number): Group | undefined {
    return column > this.unlisted ? this.list.groups[column - this.unlisted - 1] : undefined;
  }

  /** The entries of a column that are not 0, as pairs of a row and a value. A row may occur more than once. */
  entriesOf(column: number): [row: number, value: number][] {
    if (column < this.unlisted) return [[column, 1]];
    if (column === this.unlisted) return this.unlistedWeights.map((weight, row) => [row, weight]);
    const at = column - this.unlisted - 1;
    const rows = Array.from(this.entries.subarray(this.starts[at], this.starts[at + 1]));
    const totals = this.weights.map((weights) => rows.reduce((total, row) => total + weights[row], 0));
    return [...totals.entries(), ...rows.map((row): [number, number] => [row, 1])];
  }

  /** Fills `products` with the scalar product of a vector and each column. */
  multiply(vector: Float64Array, products: Float64Array): void {
    const { starts, entries, perInteger, unlisted } = this;
    products.set(vector);
    products[unlisted] = 0;
    perInteger.set(vector);
    this.weights.forEach((weights, surrogate) => {
      const factor = vector[surrogate];
      products[unlisted] += factor * this.unlistedWeights[surrogate];
      for (let row = 0; row < perInteger.length; row++) perInteger[row] += factor * weights[row];
    });
    for (let group = 1, entry = 0; group < starts.length; group++) {
      let product = 0;
      for (const end = starts[group]; entry < end; entry++) product += perInteger[entries[entry]];
      products[unlisted + group] = product;
    }
  }
}
