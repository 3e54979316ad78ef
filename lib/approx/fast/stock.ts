import type { Budget } from "../../core/budget";
import { type Selection, selectedValues } from "../../core/selection";
import type { Instance } from "../../core/instance";
import { labelValues } from "./label-values";
import { type Residues, spreadResidues } from "./residues";

/** A set of the packing, as the kinds of its integers. A kind may appear more than once. */
export type Kinds = readonly number[];

/** Below 2^30, so that the sum of two residues is still a 32-bit integer. */
const LEAST_KEY_MODULUS = 1_061_803_398;

/**
 * The integers that a packing may use, counted by kind: one kind for each distinct value of each multiset.
 * So a thousand equal integers cost no more than one. Values from T are negated, and a related set sums to 0.
 */
export class Stock {
  readonly values: readonly bigint[];
  /** The kinds below this number are from S, and the others from T. */
  readonly firstOfT: number;
  /** How many integers of each kind are in no set. */
  readonly free: Int32Array;
  /** Searches compare these small stand-ins, and turn to `values` only to confirm a match. */
  readonly keys: Residues;
  private readonly labels: readonly Int32Array[];

  constructor(
    multisets: Instance,
    private readonly selection: Selection,
    budget: Budget,
  ) {
    const [S, T] = selectedValues(multisets, selection);
    const { values, labels } = labelValues([S]);
    const ofT = labelValues([T]);
    this.firstOfT = values.length;
    this.values = values.concat(ofT.values.map((value) => -value));
    this.labels = [labels[0], ofT.labels[0].map((label) => label + this.firstOfT)];
    this.free = new Int32Array(this.values.length);
    for (const row of this.labels) for (const kind of row) this.free[kind]++;
    this.keys = spreadResidues(this.values, LEAST_KEY_MODULUS, budget);
  }

  /** The key of the sum of two kinds. */
  keyOfSum(a: number, b: number): number {
    const { of, modulus } = this.keys;
    const key = of[a] + of[b] - modulus;
    return key + ((key >> 31) & modulus);
  }

  /** The key of the value that would cancel the sum of two kinds. */
  keyOfOpposite(a: number, b: number): number {
    const key = this.keyOfSum(a, b);
    return key === 0 ? 0 : this.keys.modulus - key;
  }

  /** Whether three or four kinds sum to exactly 0, with no two of them doing so. */
  isBasic(set: Kinds): boolean {
    const values = set.map((kind) => this.values[kind]);
    return values.reduce((a, b) => a + b) === 0n && !values.includes(-values[0]);
  }

  /** Takes the set's integers if they are all free, and otherwise nothing. */
  take(set: Kinds): boolean {
    let enough = true;
    for (const kind of set) if (--this.free[kind] < 0) enough = false;
    if (!enough) this.release(set);
    return enough;
  }

  release(set: Kinds): void {
    for (const kind of set) this.free[kind]++;
  }

  /** Deals out actual positions to disjoint sets. */
  toPositions(sets: readonly Kinds[]): Selection[] {
    const unused = new Int32Array(this.values.length);
    const following = this.labels.map((row) => {
      const next = new Int32Array(row.length);
      for (let index = row.length - 1; index >= 0; index--) {
        next[index] = unused[row[index]];
        unused[row[index]] = index;
      }
      return next;
    });
    return sets.map((set) => {
      const positions: number[][] = [[], []];
      for (const kind of set) {
        const side = kind < this.firstOfT ? 0 : 1;
        positions[side].push(this.selection[side][unused[kind]]);
        unused[kind] = following[side][unused[kind]];
      }
      return positions.map((row) => row.sort((a, b) => a - b));
    });
  }
}
