// Figure 1, with the reader making its arbitrary choices.
import { type PickRule, toPicker } from "../../approx/pick-rules";
import { toPieces } from "../../approx/pieces";
import { plainGreedy } from "../../approx/plain/greedy";
import type { CutStep } from "../../approx/steps";
import type { Instance } from "../../core/instance";
import { type Snippet, answerSnippet, cellSnippet, literal } from "../snippets";

/** For each turn so far, the position picked in S and the position picked in T. */
export type Picks = readonly (readonly number[])[];

/** A whole run of the real algorithm, which follows the picks for as long as they last and then the rule. */
export function wholeRun(
  multisets: Instance,
  picks: Picks,
  rule: PickRule = "in-order",
  seed = 1,
): CutStep[] {
  const [S, T] = toPieces(multisets);
  const byRule = toPicker({ rule, seed });
  const steps: CutStep[] = [];
  plainGreedy(S, T, {
    pick: (...left) =>
      picks[steps.length]?.map((position, side) =>
        left[side].findIndex(({ from }) => from[0] === position),
      ) ?? byRule(...left),
    onStep: (step) => steps.push(step),
  });
  return steps;
}

export function greedySnippets(multisets: Instance, picks: Picks): Snippet[] {
  const steps = wholeRun(multisets, picks);
  // A rule names places among the integers that remain, and not positions.
  const before = [toPieces(multisets), ...steps.map(({ S, T }) => [S, T])];
  const places = picks.map((pick, turn) =>
    pick.map((position, side) => before[turn][side].findIndex(({ from }) => from[0] === position)),
  );
  const inOrderOfUse = multisets.map((multiset, side) =>
    [...new Set(steps.map(({ part }) => part.from[side]))].map((position) => multiset[position]),
  );
  return [
    cellSnippet(
      ["greedy"],
      `const myPicks: number[][] = ${literal(places)};`,
      `show(greedy(${literal(multisets)}, { rule: () => myPicks.shift() ?? [0, 0] }));`,
    ),
    answerSnippet("own-greedy-trap", { myInOrderTrap: inOrderOfUse }, "first with first"),
    answerSnippet("own-greedy-trap", { myLargestTrap: multisets }, "largest with largest"),
  ];
}
