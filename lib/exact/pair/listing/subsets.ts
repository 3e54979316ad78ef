import type { Effort } from "../../effort";
import { addKeys, keyOf, negateKey } from "../keys";
import type { Pool } from "../pool";

/** The submultisets of some kinds that have up to `most` integers. */
export interface Quarter {
  readonly kinds: readonly number[];
  /** Infinity if sizes do not matter. */
  readonly most: number;
  /** How many such submultisets there are. */
  readonly count: number;
}

/** How many submultisets of the first `length` kinds have from `least` to `most` integers. */
export type SubsetCounter = (length: number, least: number, most: number) => number;

export const BYTES_PER_SUBSET = 32;
export const STEPS_PER_SUBSET = 8;

/** Pascal's triangle, for sizes up to `largest`, and with repeated integers. For Infinity it ignores sizes. */
export function subsetCounter({ counts }: Pool, kinds: readonly number[], largest: number): SubsetCounter {
  if (largest === Infinity) {
    const totals = [1];
    kinds.forEach((kind, at) => totals.push(totals[at] * (counts[kind] + 1)));
    return (length) => totals[length];
  }
  // Row `length` holds, for each size, the number of submultisets that are no larger.
  const width = largest + 1;
  const upTo = new Float64Array((kinds.length + 1) * width).fill(1, 0, width);
  kinds.forEach((kind, row) => {
    for (let size = 0; size < width; size++) {
      for (let copies = Math.min(size, counts[kind]); copies >= 0; copies--)
        upTo[(row + 1) * width + size] += upTo[row * width + size - copies];
    }
  });
  return (length, least, most) =>
    most < 0 ? 0 : upTo[length * width + most] - (least > 0 ? upTo[length * width + least - 1] : 0);
}

/** The submultisets of a quarter, sorted by the residue of their sum modulo a small prime, and then by size. */
export class SubsetList {
  /** The key of each sum, in sorted order. */
  readonly keys: Int32Array;
  /** Subsets are numbered as they are made. This gives the number of each place in sorted order. */
  private readonly numbers: Int32Array;
  private readonly residues: Int32Array;
  private readonly sizes: Int32Array;
  /** Each subset is an earlier one, its parent, with one more integer. */
  private readonly parents: Int32Array;
  private readonly added: Int32Array;
  /** Where each bucket starts. A residue has `width` buckets, one for each size. */
  private readonly starts: Int32Array;
  private readonly width: number;

  /** With `negated`, the sums are those of the opposite values. */
  constructor(
    pool: Pool,
    private readonly quarter: Quarter,
    modulus: number,
    negated: boolean,
    effort: Effort,
  ) {
    const { kinds, most, count } = quarter;
    effort.spend(STEPS_PER_SUBSET * count + kinds.length * pool.additionSteps);
    const keyOfKind = kinds.map((kind) => (negated ? negateKey(pool.keys[kind]) : pool.keys[kind]));
    const residueOfKind = kinds.map((kind) =>
      modulus === 1 ? 0 : keyOf(negated ? -pool.values[kind] : pool.values[kind], modulus),
    );
    // One allocation, since for a small pool making arrays takes longer than filling them.
    const memory = new Int32Array(8 * count);
    const column = (at: number): Int32Array => memory.subarray(at * count, (at + 1) * count);
    const [keys, copies] = [column(0), column(1)];
    const [residues, sizes] = [(this.residues = column(2)), (this.sizes = column(3))];
    const added = (this.added = column(4));
    [this.parents, this.numbers, this.keys] = [column(5), column(6), column(7)];

    // Breadth first from the empty set, adding kinds in their order so that no subset is made twice.
    for (let parent = 0, made = 1; made < count; parent++) {
      const last = added[parent];
      for (let at = copies[parent] < pool.counts[kinds[last]] ? last : last + 1; at < kinds.length; at++) {
        const residue = residues[parent] + residueOfKind[at];
        keys[made] = addKeys(keys[parent], keyOfKind[at]);
        residues[made] = residue < modulus ? residue : residue - modulus;
        sizes[made] = sizes[parent] + 1;
        copies[made] = at === last ? copies[parent] + 1 : 1;
        added[made] = at;
        this.parents[made++] = parent;
      }
    }

    // A stable counting sort, so that a search for any one group meets the small ones first.
    const width = (this.width = most === Infinity ? 1 : most + 1);
    const starts = (this.starts = new Int32Array(modulus * width + 1));
    const bucketOf = (subset: number): number =>
      residues[subset] * width + Math.min(sizes[subset], width - 1);
    for (let subset = 0; subset < count; subset++) starts[bucketOf(subset)]++;
    for (let bucket = 1; bucket < starts.length; bucket++) starts[bucket] += starts[bucket - 1];
    for (let subset = count - 1; subset >= 0; subset--) {
      const place = --starts[bucketOf(subset)];
      this.numbers[place] = subset;
      this.keys[place] = keys[subset];
    }
  }

  /** The place where the subsets with this residue and at least this size begin. */
  start(residue: number, size: number): number {
    return this.starts[residue * this.width + Math.max(0, Math.min(size, this.width))];
  }

  residueAt(place: number): number {
    return this.residues[this.numbers[place]];
  }

  sizeAt(place: number): number {
    return this.sizes[this.numbers[place]];
  }

  /** Appends the integers of a subset to `group`, the last kind first. */
  appendTo(group: number[], place: number): void {
    for (let subset = this.numbers[place]; subset > 0; subset = this.parents[subset])
      group.push(this.quarter.kinds[this.added[subset]]);
  }
}
