import { exerciseFrom } from "../../../lib/course/exercise/load";

/** The file of a teacher's own exercise. */
export function doubleFile({ generate = "(_, size) => [size]" } = {}) {
  return `export function myDouble(n: number): number {
  // BEGIN SOLUTION
  return n + n;
  // END SOLUTION
}

// BEGIN CHECKS
import { callCheck, defineExercise } from "mcip-kit";

export default defineExercise({
  id: "double", chapter: 1, kind: "implement", title: "Double <it>", difficulty: "warm-up",
  statement: "Return $2n$.", hints: ["Add.", "Add \`n\` to itself."],
  checks: [callCheck({
    title: "Doubles", points: 1, call: "myDouble", returns: "number",
    examples: [
      [1],
      // BEGIN HIDDEN TESTS
      [77],
      // END HIDDEN TESTS
    ],
    generate: ${generate},
    judge: (result, n) => (result === 2 * n ? undefined : \`Twice \${n} is \${2 * n}.\`),
  })],
});
`;
}

export function oneCheck(options = {}) {
  return exerciseFrom("double.ts", doubleFile(options));
}
