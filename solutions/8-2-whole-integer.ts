/* MODEL ANSWER
(1) Take a minimum common partition, and its graph with the integers as vertices and the parts as edges. By
Lemmas 2.5 and 2.6 it has $|S| + |T| - r$ edges and at least $r$ components, where $r$ is the most groups possible;
its components are groups, so there are exactly $r$. A graph with that few edges is a forest. It has an edge, so it
has a leaf: an integer, say $x$ in $S$, with just one part, which must be all of $x$. That part is also cut from
some $y$ in $T$, so $x \le y$ and the part is $\min(x, y)$.

(2) Use induction on $|S| + |T|$; with nothing left there is nothing to do. Greedy can pick the $x$ and $y$ of (1)
and cut that very part. The other parts of the optimum are a common partition of what remains, and a minimum one,
since a smaller one would improve the optimum. What remains has fewer integers, so by induction greedy can finish
it with that many parts.

(3) The step from few parts to a leaf. For $k \ge 3$ a part touches $k$ integers, and Lemma 2.6 no longer holds. Even
few parts can give every integer two: with $k = 3$, six parts are enough for nine integers. So counting does not force
a whole integer, and the proof shows nothing either way. For five multisets the conclusion itself is false:
$\{161, 277, 704\}$, $\{53, 371, 718\}$, $\{128, 263, 751\}$, $\{20, 310, 812\}$, $\{67, 114, 961\}$ have the common partition
$\{3, 17, 50, 111, 260, 701\}$, and a search shows that no sequence of picks reaches six parts. (Full marks need only the
step that fails, and no example.)
*/

// BEGIN CHECKS
import { defineExercise } from "mcip-kit";

export default defineExercise({
  id: "whole-integer",
  chapter: 8,
  kind: "written",
  title: "Greedy with perfect luck",
  difficulty: "hard",
  statement: String.raw`
Figure 1 picks any $x$ from $S$ and any $y$ from $T$, and cuts $\min(x, y)$ off both. Trying every sequence of picks would be
an exact solver, if some sequence is sure to reach the optimum.

1. Prove that every minimum common partition of two multisets has a part that is a whole, uncut integer of $S$ or of $T$.
2. Deduce that some sequence of picks makes greedy optimal.
3. Say where the argument fails for three or more multisets.
`,
  hints: [
    "Think of the integers as vertices and the parts as edges. Count the edges of an optimum with Lemma 2.6.",
    "Every forest with an edge has a leaf. After cutting its part, use induction.",
  ],
  rubric: [
    { points: 2, criterion: "The shape of an optimum's graph, and the whole integer that it yields" },
    {
      points: 2,
      criterion: "An induction, with the reason why the remaining parts are optimal for what remains",
    },
    { points: 1, criterion: "The step that needs k = 2" },
  ],
});
