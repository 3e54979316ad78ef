import type { Effort } from "../../effort";
import { MASK_BITS, fullMask } from "./masks";

/** Asks, in floating point, whether parts of known value can fill the integers of a multiset. */
export class FillingTest {
  private readonly parts = new Float64Array(MASK_BITS);
  private count = 0;
  private tolerance = 0;
  private integers: readonly number[] = [];

  constructor(private readonly effort: Effort) {}

  /**
   * False only if some multiset (each in rising order) cannot be made from the parts and `missing` more.
   * A missing part helps just one integer, so all the others must be filled exactly by the known ones.
   */
  passes(
    multisets: readonly (readonly number[])[],
    parts: ArrayLike<number>,
    missing: number,
    tolerance: number,
  ): boolean {
    this.count = parts.length;
    this.tolerance = tolerance;
    // Insertion sort: on so few numbers the built-in sort would cost more than the test.
    for (let next = 0; next < parts.length; next++) {
      let at = next;
      for (; at > 0 && this.parts[at - 1] > parts[next]; at--) this.parts[at] = this.parts[at - 1];
      this.parts[at] = parts[next];
    }
    for (const integers of multisets) {
      this.integers = integers;
      if (!this.fillFrom(0, fullMask(this.count), missing)) return false;
    }
    return true;
  }

  private fillFrom(index: number, unused: number, missing: number): boolean {
    // With no part missing, the last integer is filled by whatever is left.
    if (this.integers.length - index <= Math.max(missing, 1 - missing)) return true;
    if (this.fill(index, this.integers[index], 0, unused, missing)) return true;
    return missing > 0 && this.fillFrom(index + 1, unused, missing - 1);
  }

  private fill(index: number, room: number, start: number, unused: number, missing: number): boolean {
    this.effort.spend();
    const { parts, tolerance } = this;
    let previous = NaN;
    for (let at = start; at < this.count && parts[at] <= room + tolerance; at++) {
      if (!(unused & (1 << at)) || parts[at] === previous) continue;
      previous = parts[at];
      const left = room - parts[at];
      if (left <= tolerance && this.fillFrom(index + 1, unused ^ (1 << at), missing)) return true;
      if (left + tolerance >= parts[at] && this.fill(index, left, at + 1, unused ^ (1 << at), missing))
        return true;
    }
    return false;
  }
}
