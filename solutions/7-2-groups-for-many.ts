/* MODEL ANSWER
(1) Take a partition into $r$ groups. A group with $n_j$ integers is itself an instance of $k$ multisets, so by
Lemma 5.1 it can be cut into at most $n_j - (k - 1)$ parts. Together these are a common partition of the whole
instance, with at most $\sum_j n_j - (k - 1) r = N - (k - 1) r$ parts.

(2) Take $\{1, 6\}$, $\{2, 5\}$, $\{3, 4\}$. No single integer is in all three, so $r = 1$ and the bound is
$6 - 2 = 4$. But $\{1, 2, 4\}$ is a common partition with 3 parts: $6 = 2 + 4$, $5 = 1 + 4$ and $3 = 1 + 2$.

(3) The lower bound needs a component with $n$ integers to have at least $n - (k - 1)$ parts. For $k = 2$ a part
is an edge and joins at most two pieces into one, so connecting $n$ integers takes $n - 1$ parts. For $k = 3$ a
part touches three integers and can join three pieces into one, so connectivity forces only $(n - 1)/2$ parts.
In the example, 3 parts connect all 6 integers.
*/

// BEGIN CHECKS
import { defineExercise } from "mcip-kit";

export default defineExercise({
  id: "groups-for-many",
  chapter: 7,
  kind: "written",
  title: "Does Lemma 2.6 survive?",
  difficulty: "medium",
  statement: String.raw`
Take $k$ multisets with $N$ integers in all. Deal the integers into as many groups as possible, so that each group takes
the same positive sum from every multiset, and call that number of groups $r$. For $k = 2$, Lemma 2.6 says that the optimum
has exactly $N - r$ parts.

1. Prove that for any $k$ it has at most $N - (k - 1) r$ parts.
2. Give an instance with $k = 3$ in which it has fewer, and justify both numbers.
3. Which step of the proof for $k = 2$ breaks, and why?
`,
  hints: [
    "Apply Lemma 5.1 to each group by itself.",
    "Choose three parts, and let each of three multisets merge a different two of them.",
    "For k = 2 a part is an edge of a graph. How many integers does a part touch when k = 3?",
  ],
  rubric: [
    { points: 2, criterion: "A proof of the upper bound" },
    { points: 1, criterion: "An instance, with its r and a smaller partition" },
    { points: 1, criterion: "The step that fails, and the reason" },
  ],
});
