import { fastRemoveCommonIntegers } from "../../../approx/fast/remove-common-integers";
import { fastSetPacking } from "../../../approx/fast/set-packing";
import { unselected } from "../../../approx/unselected";
import type { Part } from "../../../core/common-partition";
import { cutInOrder } from "../../../core/cut-in-order";
import { type Selection, selectedValues } from "../../../core/selection";
import { type Instance, type Multiset, integerCount } from "../../../core/instance";
import { range } from "../../../core/integers";
import type { Random } from "../../../core/random";
import type { Effort } from "../../effort";
import { fillIntegers } from "./fill-integers";

/** The walk's moves take time linear in the number of parts, so past this it is left out. */
const MOST_PARTS_TO_WALK = 3000;
/** Packing takes quadratic time, which here is about two seconds. */
const MOST_INTEGERS_TO_PACK = 10_000;

/**
 * Cuts the parts, as little as it can, until they also make up the multiset `side`. This is a round of
 * Figure 3, with a search for related groups in place of the greedy cut.
 */
export function cutToFit(
  parts: readonly Part[],
  instance: Instance,
  side: number,
  random: Random,
  effort: Effort,
): Part[] {
  effort.spend(parts.length * (100 + instance.length));
  const pair = [parts.map(({ value }) => value), instance[side]];
  // Many cuts are equally good here but not for the multisets to come, so each attempt makes different ones.
  const order = pair.map(({ length }) => random.shuffled(range(length)));
  const cuts = cutPair(selectedValues(pair, order), random, effort);
  return cuts.map(({ value, from: [part, integer] }) => ({
    value,
    from: parts[order[0][part]].from.with(side, order[1][integer]),
  }));
}

function cutPair(pair: Instance, random: Random, effort: Effort): Part[] {
  const { common, rest } = fastRemoveCommonIntegers(pair);
  const filled = rest[0].length <= MOST_PARTS_TO_WALK ? fillSelected(pair, rest, random, effort) : [];
  const packed = packSelected(pair, unselected(pair, filled, rest), effort);
  const groups = [...filled, ...packed];
  groups.push(unselected(pair, groups, rest));
  return common.concat(groups.flatMap((group) => cutInOrder(pair, group)));
}

function fillSelected(pair: Instance, selection: Selection, random: Random, effort: Effort): Selection[] {
  const [parts, integers]: Multiset[] = selectedValues(pair, selection);
  return fillIntegers(parts, integers, random, effort).map((group) =>
    group.map((indices, side) => indices.map((index) => selection[side][index])),
  );
}

function packSelected(pair: Instance, selection: Selection, effort: Effort): readonly Selection[] {
  if (integerCount(selection) > MOST_INTEGERS_TO_PACK) return [];
  effort.spend(5 * integerCount(selection) ** 2);
  return fastSetPacking(pair, selection, effort.budget).sets;
}
