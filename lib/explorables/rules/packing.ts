// The three moves of §4, made by hand.
import { meet } from "../../approx/charges";
import { type Instance, integerCount } from "../../core/instance";
import { type Selection, selectedValues } from "../../core/selection";
import { shortInteger } from "../../figures/text";
import { type Snippet, answerSnippet, cellSnippet, literal } from "../snippets";

type Sets = readonly Selection[];

/** How a set that is not in the packing could enter it. `blockers` are the packing's sets that it meets. */
export type Entry = { readonly blockers: Sets } & (
  | { readonly move: "add" | "four-to-three" }
  /** It must come in together with one of `partners`. */
  | { readonly move: "three-to-two-threes"; readonly partners: Sets }
  | { readonly move: "none"; readonly why: string }
);

export function isThree(set: Selection): boolean {
  return integerCount(set) === 3;
}

export function weightOf(sets: Sets): number {
  return sets.reduce((weight, set) => weight + (isThree(set) ? 2 : 1), 0);
}

export function entryOf(set: Selection, sets: Sets, packing: Sets): Entry {
  const blockersOf = (entrant: Selection): Sets => packing.filter((other) => meet(entrant, other));
  const blockers = blockersOf(set);
  const refusal = (why: string): Entry => ({ move: "none", blockers, why });
  if (blockers.length === 0) return { move: "add", blockers };
  if (blockers.length > 1)
    return refusal(`${blockers.length} of your sets are in its way, and a move takes out only one.`);
  if (!isThree(set)) return refusal("One of your sets is in its way, and no move trades a set for a four.");
  if (!isThree(blockers[0])) return { move: "four-to-three", blockers };
  const partners = sets.filter(
    (other) => isThree(other) && !meet(other, set) && blockersOf(other).every((each) => each === blockers[0]),
  );
  if (partners.length > 0) return { move: "three-to-two-threes", blockers, partners };
  return refusal("A three is traded only for two threes, and no second one would fit.");
}

/** As in "3+10 = 13". */
export function setText(multisets: Instance, set: Selection): string {
  return selectedValues(multisets, set)
    .map((values) => values.map((value) => shortInteger(value)).join("+"))
    .join(" = ");
}

export function packingSnippets(multisets: Instance, packing: Sets): Snippet[] {
  return [
    cellSnippet(
      ["packingFigure"],
      `show(packingFigure(${literal(multisets)}, { start: ${literal(packing)} }));`,
    ),
    answerSnippet("own-stuck-packing", { myOwnStuckPair: multisets, myOwnPacking: packing }),
  ];
}
