/* MODEL ANSWER
(1) Take two runs with the partial fingerprints $A, B$ and $C, D$, each seen in 2 clones, all in one group. The
library may truly hold four kinds of clone, $AC$, $AD$, $BC$ and $BD$, one of each. MCIP is given $\{2, 2\}$ and
$\{2, 2\}$ and answers with two parts: $AC$ and $BD$ twice each, or $AD$ and $BC$. So it undercounts, and the
counts cannot even decide between its two optima.

(2) Give each true complete fingerprint a part, whose value is its number of clones. In any run, the weight of a
partial fingerprint is the sum of the parts of the complete fingerprints that contain it. So these parts are a
common partition of the weights, and the minimum has no more parts than that.

(3) If one clone is lost in one run, the totals differ and there is no common partition at all. If one is misread as
another partial fingerprint, the totals still agree, but two weights are off by 1, and the optimum can move either way.
It rises if that breaks an equality: $\{2, 2\}, \{2, 2\}$ needs two parts, but $\{3, 1\}, \{2, 2\}$ needs three, of
which one is no real organism. It falls if that makes an equality: when the truth is $\{3, 1\}, \{2, 2\}$ and the
misreading gives $\{2, 2\}, \{2, 2\}$, two parts do, and a real organism is lost. Either way the answer is no longer
a proven floor for the truth, so a practical method has to allow the sums to agree only roughly.
*/

// BEGIN CHECKS
import { defineExercise } from "mcip-kit";

export default defineExercise({
  id: "fewest-is-not-truth",
  chapter: 2,
  kind: "written",
  title: "Is the fewest the truth?",
  difficulty: "warm-up",
  statement: String.raw`
Fingerprint assembly sees only how many clones showed each partial fingerprint in each run, and picks the
explanation with the fewest complete fingerprints. Consider one group, whose linking probes all agree.

1. Give a small library, with two runs, for which that explanation is not the true one.
2. Prove that with exact counts it never has *more* complete fingerprints than the truth.
3. Explain what happens to the MCIP instance if one run loses a clone, and what if it misreads one.
`,
  hints: [
    "For the first question, let different complete fingerprints add up to equal weights by coincidence.",
    "For the second, show that the truth is itself a common partition. What are its parts?",
  ],
  rubric: [
    { points: 1, criterion: "A library, its weights, and the different answer that MCIP gives" },
    { points: 1, criterion: "A proof of the inequality" },
    { points: 1, criterion: "The effect of each kind of error" },
  ],
});
