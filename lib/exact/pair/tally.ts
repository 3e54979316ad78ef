import { labelValues } from "../../approx/fast/label-values";
import type { Part } from "../../core/common-partition";
import { cutInOrder } from "../../core/cut-in-order";
import { type Multiset, integerCount } from "../../core/instance";
import type { Effort } from "../effort";
import { type Group, type Pool, makePool } from "./pool";

const STEPS_PER_INTEGER = 40;

/** An instance as the search sees it, with what is needed to turn groups back into parts. */
export interface Tally {
  readonly multisets: readonly [Multiset, Multiset];
  /** The integers that S and T do not have in common. */
  readonly pool: Pool;
  /** How many integers they do have in common. */
  readonly commonCount: number;
  /** For each side and position, a label that equal integers share. */
  readonly labels: readonly Int32Array[];
  /** For each label, its kind in the pool, or −1 if it cancels out. */
  readonly kindOfLabel: Int32Array;
}

/** Counts equal integers, and cancels those that S and T share, which by Lemma 2.9 costs nothing. */
export function tallyUp(multisets: readonly [Multiset, Multiset], effort: Effort): Tally {
  effort.spend(STEPS_PER_INTEGER * integerCount(multisets));
  const { values: distinct, labels } = labelValues(multisets);
  const surplus = new Int32Array(distinct.length);
  for (const label of labels[0]) surplus[label]++;
  for (const label of labels[1]) surplus[label]--;

  const kindOfLabel = new Int32Array(distinct.length).fill(-1);
  const values: bigint[] = [];
  const counts: number[] = [];
  let commonCount = multisets[0].length;
  for (const sign of [1, -1]) {
    surplus.forEach((count, label) => {
      if (count * sign <= 0) return;
      effort.spend(20);
      kindOfLabel[label] = values.push(sign > 0 ? distinct[label] : -distinct[label]) - 1;
      counts.push(count * sign);
      if (sign > 0) commonCount -= count;
    });
  }
  return { multisets, pool: makePool(values, counts, effort), commonCount, labels, kindOfLabel };
}

/** Lemma 2.6: cutting each group in order gives one part fewer than the group has integers, or better. */
export function toParts(tally: Tally, groups: readonly Group[]): Part[] {
  const { multisets, pool, labels, kindOfLabel } = tally;
  const [ofS, ofT] = labels.map((row) => positionDealer(row, kindOfLabel.length));
  const labelOfKind = new Int32Array(pool.counts.length);
  kindOfLabel.forEach((kind, label) => kind >= 0 && (labelOfKind[kind] = label));

  const parts: Part[] = [];
  for (const group of groups) {
    const selection: number[][] = [[], []];
    for (const kind of group) {
      if (kind < pool.kindsInS) selection[0].push(ofS(labelOfKind[kind]));
      else selection[1].push(ofT(labelOfKind[kind]));
    }
    for (const part of cutInOrder(multisets, selection)) parts.push(part);
  }
  // The positions that no group has asked for are those of the common integers.
  for (let label = 0; label < kindOfLabel.length; label++) {
    for (let s = ofS(label); s >= 0; s = ofS(label)) {
      parts.push({ value: multisets[0][s], from: [s, ofT(label)] });
    }
  }
  return parts;
}

/**
 * The way back, for parts that were cut group after group and in order, with every common integer a part of its own.
 * The 5/4 algorithm's parts are like that.
 */
export function toGroups({ labels, kindOfLabel }: Tally, parts: readonly Part[]): Group[] {
  const groups: number[][] = [];
  let previous: readonly number[] = [-1, -1];
  for (const { from } of parts) {
    if (from[0] !== previous[0] && from[1] !== previous[1]) groups.push([]);
    for (let side = 0; side < 2; side++) {
      if (from[side] !== previous[side])
        groups[groups.length - 1].push(kindOfLabel[labels[side][from[side]]]);
    }
    previous = from;
  }
  return groups.filter((group) => group.length > 2);
}

/** Hands out the positions of each value one at a time, and then −1. */
function positionDealer(labels: Int32Array, distinct: number): (label: number) => number {
  const first = new Int32Array(distinct).fill(-1);
  const next = new Int32Array(labels.length);
  for (let position = labels.length - 1; position >= 0; position--) {
    next[position] = first[labels[position]];
    first[labels[position]] = position;
  }
  return (label) => {
    const position = first[label];
    if (position >= 0) first[label] = next[position];
    return position;
  };
}
