// Dealing integers into heaps. A heap whose sums agree is a group, and all other integers make one group more.
import { unselected } from "../../approx/unselected";
import { type Instance, integerCount } from "../../core/instance";
import { sum } from "../../core/integers";
import { type Selection, selectedValues } from "../../core/selection";
import { type Snippet, answerSnippet, cellSnippet, literal } from "../snippets";

/** A heap that has been emptied keeps its place, so that the others keep their colours. */
export type Heaps = readonly Selection[];

export function isBalanced(multisets: Instance, heap: Selection): boolean {
  const sums = selectedValues(multisets, heap).map(sum);
  return sums[0] > 0n && sums.every((total) => total === sums[0]);
}

/** The heap that an integer is in, or -1. */
export function heapOf(heaps: Heaps, side: number, position: number): number {
  return heaps.findIndex((heap) => heap[side].includes(position));
}

/** Where the next integer goes: to a heap that does not yet balance, or else to an empty one. */
export function openHeap(multisets: Instance, heaps: Heaps): number {
  const begun = heaps.findIndex((heap) => integerCount(heap) > 0 && !isBalanced(multisets, heap));
  return begun >= 0 ? begun : emptyHeap(heaps);
}

function emptyHeap(heaps: Heaps): number {
  const emptied = heaps.findIndex((heap) => integerCount(heap) === 0);
  return emptied >= 0 ? emptied : heaps.length;
}

/** Moves an integer to a heap, which may be a new one, or with -1 out of them all. */
export function deal(multisets: Instance, heaps: Heaps, side: number, position: number, to: number): Heaps {
  const all: Heaps = to === heaps.length ? [...heaps, multisets.map(() => [])] : heaps;
  return all.map((heap, index) => {
    const others = heap[side].filter((other) => other !== position);
    return heap.with(side, index === to ? [...others, position] : others);
  });
}

/** The related multiset partition that the heaps stand for. */
export function groupsOf(
  multisets: Instance,
  heaps: Heaps,
): { made: Selection[]; rest?: Selection; groups: Selection[] } {
  const made = heaps.filter((heap) => isBalanced(multisets, heap));
  const rest = unselected(multisets, made);
  return integerCount(rest) > 0 ? { made, rest, groups: [...made, rest] } : { made, groups: made };
}

export function groupsSnippets(multisets: Instance, heaps: Heaps): Snippet[] {
  const { groups } = groupsOf(multisets, heaps);
  const deal = `const myDeal = { multisets: toInstance(${literal(multisets)}), groups: ${literal(groups)} };`;
  const myGroups = groups.map((group) => selectedValues(multisets, group));
  return [
    cellSnippet(["rmpToCip", "toInstance"], deal, "show(myDeal, rmpToCip(myDeal));"),
    ...(multisets.length === 2 ? [answerSnippet("own-groups", { myGroups })] : []),
  ];
}
