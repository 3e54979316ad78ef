import type { Part } from "../../core/common-partition";
import type { Selection } from "../../core/selection";
import type { Instance } from "../../core/instance";
import { labelValues } from "./label-values";

/** What `plainRemoveCommonIntegers` finds, in linear time: it counts the copies of each value. */
export function fastRemoveCommonIntegers(multisets: Instance): { common: Part[]; rest: Selection } {
  const { values, labels } = labelValues(multisets);
  const shared = sharedCopies(labels, values.length);

  // The parts follow the order of the first multiset. Those of one value are chained, earliest first.
  const common: { value: bigint; from: number[] }[] = [];
  const partLabels: number[] = [];
  for (const label of labels[0]) {
    if (shared[label]-- <= 0) continue;
    common.push({ value: values[label], from: new Array<number>(multisets.length) });
    partLabels.push(label);
  }
  const waiting = new Int32Array(values.length).fill(-1);
  const next = new Int32Array(common.length);

  const rest = labels.map((row, side) => {
    for (let part = common.length - 1; part >= 0; part--) {
      next[part] = waiting[partLabels[part]];
      waiting[partLabels[part]] = part;
    }
    const positions: number[] = [];
    for (let position = 0; position < row.length; position++) {
      const part = waiting[row[position]];
      if (part < 0) {
        positions.push(position);
      } else {
        common[part].from[side] = position;
        waiting[row[position]] = next[part];
      }
    }
    return positions;
  });
  return { common, rest };
}

/** For each label, the fewest copies in any multiset. */
function sharedCopies(labels: readonly Int32Array[], labelCount: number): Int32Array {
  const shared = new Int32Array(labelCount);
  for (const label of labels[0]) shared[label]++;
  const copies = new Int32Array(labelCount);
  // Only what is still shared is looked at again, so the time does not grow with k × labels.
  let candidates = shared.map((_, label) => label).filter((label) => shared[label] > 0);
  for (const row of labels.slice(1)) {
    if (candidates.length === 0) break;
    for (const label of candidates) copies[label] = 0;
    for (const label of row) copies[label]++;
    for (const label of candidates) shared[label] = Math.min(shared[label], copies[label]);
    candidates = candidates.filter((label) => shared[label] > 0);
  }
  return shared;
}
