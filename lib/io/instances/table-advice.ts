import { type DraftMultiset, isBalanced } from "./drafts";
import type { Direction } from "./table-multisets";

/** A guess at why the multisets of a table have unequal sums, with the fix. */
export function adviceOnSums(
  multisets: readonly DraftMultiset[],
  direction: Direction,
  labelled: boolean,
): string | undefined {
  const withoutFirst = multisets.map((multiset) => ({ ...multiset, values: multiset.values.slice(1) }));
  if (!labelled && isBalanced(withoutFirst)) {
    return "If the first number of each is its label, put a letter before it, as in S1.";
  }
  if (direction === "columns" && isBalanced(multisets.slice(1))) {
    return 'If the first column numbers the rows, call it "id".';
  }
  if (multisets.length < 3) return undefined;
  if (multisets.length % 2 === 0 && isBalanced(multisets.slice(0, 2)) && isBalanced(multisets.slice(-2))) {
    return `If these are several instances, put an empty ${direction === "rows" ? "line" : "column"} between them.`;
  }
  const likeTriples =
    direction === "rows" && !labelled && multisets.every(({ values }) => values.length === 3);
  return likeTriples ? "If these are triples, give their elements names, as in x1 y2 z1." : undefined;
}
