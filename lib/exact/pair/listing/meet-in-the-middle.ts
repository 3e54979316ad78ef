import { KeyTable } from "../../../core/key-table";
import type { Effort } from "../../effort";
import { addKeys } from "../keys";
import { type Group, type Pool, holds, sumsToZero } from "../pool";
import { type Half, type Join, STEPS_PER_MEMBER, STEPS_PER_RUN } from "./joins";
import { SubsetList } from "./subsets";

const MULTIPLIER = 0x9e3779b1 | 0;

/** The sizes that are of interest. The visitor may lower `most` as it goes. */
export interface SizeRange {
  readonly least: number;
  most: number;
}

/**
 * Visits once every zero-sum group that the joins cover and whose size is in the range, until `visit` returns false.
 *
 * A group is two halves with opposite sums. Each half is itself a sum from two short lists (Schroeppel and Shamir,
 * 1981), and is made for one residue at a time (Howgrave-Graham and Joux, 2010). The halves of one side are marked
 * in a Bloom filter, which fits in the processor's cache. The few of the other side that pass it go into a hash
 * table, and the first side is then looked up in that.
 */
export function visitGroupsOfJoins(
  pool: Pool,
  joins: readonly Join[],
  range: SizeRange,
  effort: Effort,
  visit: (group: Group) => boolean,
): void {
  for (const join of joins) {
    if (join.steps === Infinity) effort.giveUp();
    effort.hold(join.bytes);
    const wanted = meet(pool, join, range, effort, visit);
    effort.release(join.bytes);
    if (!wanted) return;
  }
}

/** False if `visit` asked to stop. */
function meet(
  pool: Pool,
  { lower, upper, modulus }: Join,
  range: SizeRange,
  effort: Effort,
  visit: (group: Group) => boolean,
): boolean {
  const lowerIsFewer = lower.count <= upper.count;
  const few = new ListedHalf(pool, lowerIsFewer ? lower : upper, modulus, false, effort);
  const many = new ListedHalf(pool, lowerIsFewer ? upper : lower, modulus, true, effort);
  const expected = few.half.count / modulus;
  const filter = new BloomFilter(expected);
  // Where matches are rare, an eighth is plenty. Where they are not, the table is emptied whenever it is full.
  const candidates = new HalfTable(Math.ceil(Math.max(expected / 8, Math.min(expected, 1024))));
  let residue = 0;

  function mark(outer: number, from: number, to: number): boolean {
    const key = few.outer.keys[outer];
    const { keys } = few.inner;
    for (let inner = from; inner < to; inner++) filter.add(addKeys(key, keys[inner]));
    return true;
  }

  function sift(outer: number, from: number, to: number): boolean {
    const key = many.outer.keys[outer];
    const { keys } = many.inner;
    for (let inner = from; inner < to; inner++) {
      const sum = addKeys(key, keys[inner]);
      if (!filter.mayHave(sum)) continue;
      candidates.add(sum, outer, inner);
      if (candidates.isFull && !matchCandidates()) return false;
    }
    return true;
  }

  function matchCandidates(): boolean {
    const wanted = candidates.size === 0 || few.everyRun(residue, lookUp);
    candidates.clear();
    return wanted;
  }

  function lookUp(outer: number, from: number, to: number): boolean {
    const { byKey } = candidates;
    const key = few.outer.keys[outer];
    const { keys } = few.inner;
    for (let inner = from; inner < to; inner++) {
      for (let entry = byKey.first(addKeys(key, keys[inner])); entry >= 0; entry = byKey.after(entry))
        if (!report(outer, inner, candidates.outers[entry], candidates.inners[entry])) return false;
    }
    return true;
  }

  function report(fewOuter: number, fewInner: number, manyOuter: number, manyInner: number): boolean {
    effort.spend(4);
    const fewSize = few.sizeOf(fewOuter, fewInner);
    const size = fewSize + many.sizeOf(manyOuter, manyInner);
    if (size < range.least || size > range.most) return true;
    effort.spend(8 * size);
    const group: number[] = [];
    if (lowerIsFewer) many.appendTo(group, manyOuter, manyInner);
    few.appendTo(group, fewOuter, fewInner);
    if (!lowerIsFewer) many.appendTo(group, manyOuter, manyInner);
    group.reverse();
    // The halves may overlap. Then the same group turns up in several orders, or asks for too many copies.
    const seam = lowerIsFewer ? fewSize : size - fewSize;
    if (seam > 0 && seam < size && group[seam - 1] > group[seam]) return true;
    return holds(pool, group) && sumsToZero(pool, group, effort) ? visit(group) : true;
  }

  for (; residue < modulus; residue++) {
    filter.clear();
    few.everyRun(residue, mark);
    if (!many.everyRun(residue, sift) || !matchCandidates()) return false;
  }
  return true;
}

/** A half with its two quarters listed. A member is named by its places in the outer and the inner list. */
class ListedHalf {
  readonly outer: SubsetList;
  readonly inner: SubsetList;

  constructor(
    pool: Pool,
    readonly half: Half,
    private readonly modulus: number,
    negated: boolean,
    private readonly effort: Effort,
  ) {
    this.outer = new SubsetList(pool, half.outer, modulus, negated, effort);
    this.inner = new SubsetList(pool, half.inner, modulus, negated, effort);
  }

  /** Visits the members whose sums have this residue, as runs of the inner list, until `visit` returns false. */
  everyRun(residue: number, visit: (outer: number, from: number, to: number) => boolean): boolean {
    const { outer, inner, modulus } = this;
    const { least } = this.half;
    const most = Math.min(this.half.most, 2 ** 29);
    this.effort.spend(STEPS_PER_RUN * outer.keys.length);
    for (let place = 0; place < outer.keys.length; place++) {
      const difference = residue - outer.residueAt(place);
      const missing = difference < 0 ? difference + modulus : difference;
      const size = outer.sizeAt(place);
      const from = inner.start(missing, least - size);
      const to = inner.start(missing, most - size + 1);
      if (from >= to) continue;
      this.effort.spend(STEPS_PER_MEMBER * (to - from));
      if (!visit(place, from, to)) return false;
    }
    return true;
  }

  sizeOf(outer: number, inner: number): number {
    return this.outer.sizeAt(outer) + this.inner.sizeAt(inner);
  }

  /** The last kind first. */
  appendTo(group: number[], outer: number, inner: number): void {
    this.inner.appendTo(group, inner);
    this.outer.appendTo(group, outer);
  }
}

/** A set of keys in one bit each (Bloom, 1970). It takes about one key in thirty for a member that is not. */
class BloomFilter {
  private readonly words: Int32Array;
  private readonly shift: number;

  constructor(expected: number) {
    this.words = new Int32Array(2 ** Math.ceil(Math.log2(expected + 2)));
    this.shift = Math.clz32(this.words.length) + 1;
  }

  clear(): void {
    this.words.fill(0);
  }

  add(key: number): void {
    const hash = Math.imul(key, MULTIPLIER);
    this.words[hash >>> this.shift] |= 1 << hash;
  }

  mayHave(key: number): boolean {
    const hash = Math.imul(key, MULTIPLIER);
    return (this.words[hash >>> this.shift] & (1 << hash)) !== 0;
  }
}

/** Members of a half, by the keys of their sums. */
class HalfTable {
  readonly byKey: KeyTable;
  readonly outers: Int32Array;
  readonly inners: Int32Array;
  size = 0;

  constructor(capacity: number) {
    this.byKey = new KeyTable(capacity);
    this.outers = new Int32Array(capacity);
    this.inners = new Int32Array(capacity);
  }

  get isFull(): boolean {
    return this.size === this.byKey.capacity;
  }

  clear(): void {
    this.byKey.clear();
    this.size = 0;
  }

  add(key: number, outer: number, inner: number): void {
    this.outers[this.size] = outer;
    this.inners[this.size] = inner;
    this.byKey.add(key, this.size++);
  }
}
