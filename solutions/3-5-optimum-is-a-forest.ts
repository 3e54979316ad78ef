/* MODEL ANSWER
Draw a graph with a vertex for each integer of $S$ and of $T$, and for each part an edge between the two
integers that it was cut from. Suppose that the graph has a cycle; two parts cut from the same two integers
count as a cycle of length 2. Every edge joins $S$ to $T$, so the cycle has even length, and its edges can be
marked $+$ and $-$ in turn.

Let $\delta$ be the smallest part marked $-$. Add $\delta$ to every $+$ part and take it from every $-$ part.
Each integer on the cycle meets one edge of each sign, so its parts still add up to it; the other integers are
untouched. No part has become negative, and at least one has become 0. Dropping the zeros leaves a common
partition with fewer parts.

So the graph of a minimum common partition has no cycle. Each component is then a tree, which has one edge
fewer than it has vertices: a component with $c$ integers has exactly $c - 1$ parts.
*/

// BEGIN CHECKS
import { defineExercise } from "mcip-kit";

export default defineExercise({
  id: "optimum-is-a-forest",
  chapter: 3,
  kind: "written",
  title: "An optimum has no cycle",
  difficulty: "medium",
  statement: String.raw`
Picture a common partition of $S$ and $T$ as a graph: the integers are its vertices, and each part is an edge
between the two integers that it was cut from. Lemma 2.4 says that a component with $c$ integers has *at least*
$c - 1$ parts.

Prove that in a *minimum* common partition it has *exactly* $c - 1$. Argue directly: show how to turn a partition
whose graph has a cycle into one with fewer parts.
`,
  hints: [
    "Try {3, 7} and {4, 6}, cut into 1, 2, 3, 4. Make one part larger by 1. What must happen to the other three?",
    "Why does every cycle have even length? Go round it, adding and subtracting the same amount in turn.",
  ],
  rubric: [
    {
      points: 2,
      criterion: "A change to the parts on a cycle, with the reason why every integer keeps its sum",
    },
    { points: 1, criterion: "Why the result has fewer parts, all of them positive" },
    { points: 1, criterion: "The step from having no cycle to the exact count" },
  ],
});
