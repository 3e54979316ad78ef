/* MODEL ANSWER
(1) The packing is maximal, so each set of the optimal packing shares an integer with one of our $q$ sets; charge
its weight to that set. The optimal sets are disjoint and ours have at most 4 integers, so each of ours is charged
by at most 4 of them, each of weight at most 2. Hence $W \le 8q$.

(2) A set of size 3 has weight 2, which is $2/3$ for each of its integers, and a set of size 4 has only $1/4$ for
each. The sets are disjoint, so $W \le \frac23 N$.

(3) Greedy saves a part on each packed set, so the algorithm makes at most $N - q \le N - W/8$ parts. With
Lemma 4.2 and $w = W/N$, the ratio is at most
$$\frac{1 - w/8}{4/5 - w/5} = \frac58 \cdot \frac{8 - w}{4 - w} = \frac58 \left(1 + \frac{4}{4 - w}\right).$$
This grows with $w$, so it is largest at $w = 2/3$, where it is $\frac58 \cdot \frac{11}{5} = \frac{11}{8}$.
The replacement moves are what improve $W \le 8q$ to $W \le 4q$, and then the ratio is $5/4$ whatever $w$ is.
*/

// BEGIN CHECKS
import { defineExercise } from "mcip-kit";

export default defineExercise({
  id: "without-swaps",
  chapter: 6,
  kind: "written",
  title: "What are the trades worth?",
  difficulty: "hard",
  statement: String.raw`
Suppose that Figure 2 skipped both kinds of trade, and stopped at any packing to which no set can be added. Let that
packing have $q$ sets, let $W = 2q_3^* + q_4^*$ be the best weight of a packing, and let $N = |S| + |T|$. Assume that $S$
and $T$ share no integer, so that by Lemma 4.2 the optimum has at least $\frac45 N - \frac15 W$ parts.

1. Prove that $W \le 8q$.
2. Prove that $W \le \frac23 N$.
3. Deduce that this lazier algorithm is within $11/8$ of the optimum.
`,
  hints: [
    "Charge each set of the best packing to one of your sets that it meets. How much can one set be charged?",
    "Your partition has at most N − q parts. Write the ratio in terms of W/N, and see where it is largest.",
  ],
  rubric: [
    { points: 2, criterion: "The first inequality, saying where maximality and disjointness are used" },
    { points: 1, criterion: "The second inequality" },
    { points: 2, criterion: "A bound on the parts made, and the ratio at its worst" },
  ],
});
