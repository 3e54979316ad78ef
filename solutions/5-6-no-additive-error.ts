/* MODEL ANSWER
(1) Write $s$ for the sum of $S$, and take a group of the copies. Let $d_j$ be its sum from $S$ less its sum from $T$
within copy $j$, before scaling. Then $\sum_j d_j M^j = 0$, and $|d_j| \le s < M$. The lowest $d_j$ that is not 0
would have to be a multiple of $M$, which it is too small to be. So every $d_j$ is 0: the group is a union of groups
from single copies. A best grouping therefore groups each copy by itself, and by Lemma 2.6 the optimum is $c + 1$ times
that of $S$ and $T$.

(2) Given $n$ integers for Set Partition, with an even total, let $S$ be those and $T$ the two halves. The optimum is $n$ if
they can be split and $n + 1$ if not, so that of the copies is $(c + 1)n$ or $(c + 1)n + c + 1$. An algorithm that wastes
at most $c$ parts makes at most $(c + 1)n + c$ in the first case, and at least $(c + 1)n + c + 1$ in the second, so it
tells them apart. The copies have $(c + 1)(n + 2)$ integers of at most $c + 1$ times as many digits as $M$, which is
polynomial. So P = NP.

(3) The two optima are in the ratio $1 + 1/n$, however many copies there are. A PTAS may take any time that it likes
in $1/\varepsilon$, such as $n^{1/\varepsilon}$, and to tell them apart we would need $\varepsilon < 1/n$, which is
not a constant. Ruling out a PTAS takes a gap that is a fixed fraction of the optimum, as Lemma 3.1 provides.
*/

// BEGIN CHECKS
import { defineExercise } from "mcip-kit";

export default defineExercise({
  id: "no-additive-error",
  chapter: 5,
  kind: "written",
  title: "Not even a hundred parts too many",
  difficulty: "hard",
  statement: String.raw`
Could a polynomial algorithm always come within a fixed number $c$ of parts, say 100, of the optimum? Given $S$ and $T$, let $M$
be larger than their sum. Put together $c + 1$ copies of the pair, multiplied by $1, M, M^2, \dots, M^c$.

1. Prove that the optimum of the copies is exactly $c + 1$ times that of $S$ and $T$.
2. With the reduction from Set Partition, deduce that such an algorithm would prove P = NP.
3. Why does this argument not rule out a PTAS, however many copies we take?
`,
  hints: [
    "Count groups, not parts. Write a group's two sums in base M: can anything carry?",
    "For n integers, the reduction's optimum is n or n + 1. How far apart are the two cases after copying, and in what ratio?",
  ],
  rubric: [
    { points: 2, criterion: "Why no group gains by mixing copies, and the step from groups to parts" },
    { points: 2, criterion: "How the algorithm decides Set Partition, and why in polynomial time" },
    { points: 1, criterion: "The ratio between the two cases, and what a PTAS promises" },
  ],
});
