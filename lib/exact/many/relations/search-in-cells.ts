import type { Part } from "../../../core/common-partition";
import type { Instance } from "../../../core/instance";
import { sum } from "../../../core/integers";
import type { Effort } from "../../effort";
import { fullMask, lowestMember } from "../search/masks";
import { Scale } from "../search/scale";
import { type Cell, numberedIntegers } from "./cells";
import { CoreSearch, partsNeeded } from "./core-search";

/**
 * Looks for a common partition whose parts all lie in some given cells. An integer with a single part, a leaf,
 * fixes that part's value. So each integer in turn is either peeled off as a leaf, or marked as split.
 */
export class CellSearch {
  private readonly left: bigint[];
  private readonly rounded: number[];
  private readonly sideMasks: number[];
  private readonly scale: Scale;
  private readonly cores: CoreSearch;
  /** For each integer: its cells, those in which it is the smallest, and about the most that they could hold. */
  private readonly degree: Int32Array;
  private readonly asLeaf: Int32Array;
  private readonly capacity: Float64Array;

  constructor(
    instance: Instance,
    private readonly effort: Effort,
  ) {
    this.left = instance.flat();
    this.scale = new Scale(sum(instance[0]));
    this.rounded = this.left.map((value) => this.scale.approximate(value));
    this.sideMasks = numberedIntegers(instance).map((side) => fullMask(side.length) << side[0]);
    this.cores = new CoreSearch(this.left, this.sideMasks, this.scale, effort);
    this.degree = new Int32Array(this.left.length);
    this.asLeaf = new Int32Array(this.left.length);
    this.capacity = new Float64Array(this.left.length);
  }

  /** At most `size` parts, or undefined as a proof that the cells hold no such partition. */
  partitionIn(cells: readonly Cell[], size: number): Part[] | undefined {
    return this.peel(cells, size, fullMask(this.left.length), 0);
  }

  /** `open` holds the integers with something left, and `split` those of them that are known to be no leaves. */
  private peel(cells: readonly Cell[], size: number, open: number, split: number): Part[] | undefined {
    if (open === 0) return [];
    const needs = { one: open, two: split };
    if (this.sideMasks.some((side) => partsNeeded(needs, side) > size)) return undefined;
    this.count(cells);
    const slack = cells.length * this.scale.slack;
    let leaf = -1;
    for (let rest = open; rest !== 0; rest &= rest - 1) {
      const integer = lowestMember(rest);
      const isSplit = (split >> integer) & 1;
      if (this.degree[integer] < 1 + isSplit) return undefined;
      if (this.capacity[integer] + slack < this.rounded[integer]) return undefined;
      if (!isSplit && (leaf < 0 || this.branches(integer) < this.branches(leaf))) leaf = integer;
    }
    if (leaf < 0) return this.cores.partitionIn(cells, size, open);

    const { left } = this;
    const value = left[leaf];
    for (const cell of cells) {
      if (!((cell.mask >> leaf) & 1) || cell.integers.some((integer) => left[integer] < value)) continue;
      let finished = 0;
      for (const integer of cell.integers) if (left[integer] === value) finished |= 1 << integer;
      if (finished & split) continue;
      this.take(cell, value);
      const usable = cells.filter(({ mask }) => !(mask & finished));
      const parts = this.peel(usable, size - 1, open ^ finished, split & ~cell.mask);
      this.take(cell, -value);
      if (parts) return [{ value, from: cell.from }, ...parts];
    }
    return this.peel(cells, size, open, split | (1 << leaf));
  }

  private take({ integers }: Cell, value: bigint): void {
    for (const integer of integers) {
      this.left[integer] -= value;
      this.rounded[integer] = this.scale.approximate(this.left[integer]);
    }
  }

  private count(cells: readonly Cell[]): void {
    const { rounded, degree, asLeaf, capacity } = this;
    this.effort.spend(100 + 3 * cells.length * this.sideMasks.length);
    for (let at = 0; at < degree.length; at++) degree[at] = asLeaf[at] = capacity[at] = 0;
    for (const { integers } of cells) {
      let smallest = integers[0];
      for (const integer of integers) if (rounded[integer] < rounded[smallest]) smallest = integer;
      asLeaf[smallest]++;
      for (const integer of integers) {
        degree[integer]++;
        capacity[integer] += rounded[smallest];
      }
    }
  }

  /** About how many branches an integer makes. Taking the fewest first keeps the tree small. */
  private branches(integer: number): number {
    return this.asLeaf[integer] + (this.degree[integer] > 1 ? 1 : 0);
  }
}
