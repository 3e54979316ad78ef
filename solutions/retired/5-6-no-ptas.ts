/* MODEL ANSWER
(1) Given triples $D$, build $f(D)$, run the supposed algorithm to get a common partition with $c$ parts, and
apply $g$ to get a matching of size $m$. Each step takes polynomial time. Then
$$m^* - m \le c - c^* \le \varepsilon c^* \le 70 \varepsilon m^*,$$
by Lemma 3.4, the algorithm's guarantee and Lemma 3.1, in that order. So $m \ge (1 - 70\varepsilon) m^*$.

(2) If 2-MCIP had such an algorithm for every $\varepsilon > 0$, then $\varepsilon = \delta / 70$ would give a
matching of size at least $(1 - \delta) m^*$ for the $\delta$ that is NP-hard to achieve, and so P = NP.

(3) Lemma 3.4 bounds the absolute error, but a ratio is about relative error. If $c^*$ could be far larger than
$m^*$, then $\varepsilon c^*$ could exceed $m^*$ and the guarantee would say nothing. Lemma 3.1 needs the bound of
three occurrences: it keeps the number of triples and elements within a constant factor of $|X|$, and makes each
triple meet at most six others, so that $m^* \ge |D| / 7$. Without it, all the triples could share one element,
and $m^*$ would stay 1 while $c^* \ge |D|$ grows.
*/

// BEGIN CHECKS
import { defineExercise } from "mcip-kit";

export default defineExercise({
  id: "no-ptas",
  replacedBy: "no-additive-error",
  chapter: 5,
  kind: "written",
  title: "What the reduction buys",
  difficulty: "medium",
  statement: String.raw`
Let $m^*$ be the size of a largest matching, and $c^*$ that of a minimum common partition of the instance that $f$
makes. Lemma 3.1 says that $c^* \le 70 m^*$. Lemma 3.4 says that $g$ turns a common partition with $c$ parts into a
matching of size $m$ with $m^* - m \le c - c^*$.

1. Suppose that a polynomial algorithm always finds at most $(1 + \varepsilon) c^*$ parts. What fraction of $m^*$ can
you then guarantee for MAX 3DM-3? Prove it.
2. For some $\delta > 0$ it is NP-hard to guarantee $(1 - \delta) m^*$. What follows for 2-MCIP?
3. Why is Lemma 3.4 alone not enough, and why would Lemma 3.1 fail if an element could be in any number of triples?
`,
  hints: [
    "Chain three inequalities, starting from m* − m.",
    "For the last question, think of a great many triples that all share one element.",
  ],
  rubric: [
    { points: 2, criterion: "The algorithm for MAX 3DM-3, and its guarantee with each step justified" },
    { points: 1, criterion: "The conclusion for 2-MCIP, with the value of ε that gives it" },
    { points: 1, criterion: "The part played by Lemma 3.1 and by the bound on occurrences" },
  ],
});
