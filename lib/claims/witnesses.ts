import { type CommonPartition, partValues } from "../core/common-partition";
import { type Selection, selectedValues } from "../core/selection";
import { describeValue } from "../core/errors";
import { type Instance, type Multiset, integerCount } from "../core/instance";
import { type Triple, tripleText } from "../reductions/triples";
import type { ClaimWitness } from "./result";

/** Past this many integers a result keeps only the text of its witnesses. */
export const MOST_INTEGERS_KEPT = 200;
/** A list is cut short once its text is this long. */
const ENOUGH_CHARACTERS = 160;

function listText<Item>(items: readonly Item[], write: (item: Item) => string): string {
  const shown: string[] = [];
  while (shown.length < items.length && (shown.length < 2 || shown.join(", ").length < ENOUGH_CHARACTERS)) {
    shown.push(write(items[shown.length]));
  }
  return [...shown, ...(items.length > shown.length ? [`… ${items.length - shown.length} more`] : [])].join(
    ", ",
  );
}

export function multisetText(multiset: Multiset): string {
  return `{${listText(multiset, describeValue)}}`;
}

export function instanceText(instance: Instance): string {
  return `⟨${listText(instance, multisetText)}⟩`;
}

export function partitionWitness(partition: CommonPartition): ClaimWitness {
  const { multisets, parts } = partition;
  if (integerCount(multisets) <= MOST_INTEGERS_KEPT)
    return { text: multisetText(partValues(partition)), parts };
  return { text: `{${listText(parts, ({ value }) => describeValue(value))}}` };
}

export function groupsWitness(multisets: Instance, groups: readonly Selection[]): ClaimWitness {
  const text = listText(groups, (group) => instanceText(selectedValues(multisets, group))) || "none";
  return integerCount(multisets) <= MOST_INTEGERS_KEPT ? { text, groups } : { text };
}

export function triplesWitness(triples: readonly Triple[]): ClaimWitness {
  const text = listText(triples, tripleText) || "none";
  return triples.length <= MOST_INTEGERS_KEPT ? { text, triples } : { text };
}
