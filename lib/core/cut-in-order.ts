import type { Part } from "./common-partition";
import type { Instance } from "./instance";
import type { Selection } from "./selection";

/**
 * Lays the selected integers of each multiset end to end and cuts wherever any of them ends.
 * The selections must have equal sums. For two multisets this is Figure 1 taking the integers in order.
 */
export function cutInOrder(multisets: Instance, selection: Selection): Part[] {
  const parts: Part[] = [];
  const next = selection.map(() => 0);
  const left = selection.map(() => 0n);
  while (next[0] < selection[0].length) {
    const from = selection.map((positions, side) => positions[next[side]]);
    let value = 0n;
    for (let side = 0; side < from.length; side++) {
      if (left[side] === 0n) left[side] = multisets[side][from[side]];
      if (side === 0 || left[side] < value) value = left[side];
    }
    parts.push({ value, from });
    for (let side = 0; side < from.length; side++) {
      left[side] -= value;
      if (left[side] === 0n) next[side]++;
    }
  }
  return parts;
}
