import { join } from "node:path";
import { exerciseCells } from "../../lib/course/exercise/cells";
import { exerciseFrom } from "../../lib/course/exercise/load";
import { ownInstanceOf } from "../../lib/course/student/own-instance";
import { serializeNotebook } from "../../lib/notebook/format";
import { writeFiles } from "./write-files";

function implementing(id, name, body, expected) {
  return `export function ${name}(n: number): number {
  // BEGIN SOLUTION
  return ${body};
  // END SOLUTION
}

// BEGIN CHECKS
import { callCheck, defineExercise } from "mcip-kit";
const judge = (result: number, n: number) => (result === ${expected} ? undefined : "That is not it.");
export default defineExercise({
  id: "${id}", chapter: 3, kind: "implement", title: "Write ${name}", difficulty: "warm-up", statement: "Write it.",
  hints: ["Think.", "Multiply."],
  checks: [
    callCheck({ title: "Small", points: 1, call: "${name}", returns: "number", examples: [[1], [2]], judge }),
    callCheck({ title: "Any", points: 1, call: "${name}", returns: "number", cases: 4, generate: (random) => [random.integer(3, 1e9)], judge }),
  ],
});
`;
}

/** A teacher's own exercises, so small that a class grades in a moment: 2 + 2 + 1 points, and 5 written. */
export const OWN_EXERCISES = {
  "1.ts": implementing("double", "double", "n + n /* the solution of double */", "2 * n"),
  "2.ts": implementing("triple", "triple", "n + n + n", "3 * n"),
  "3.ts": `export const studentId = "";
export const echo: number[] = [
  // BEGIN SOLUTION
  SOLUTION,
  // END SOLUTION
];

// BEGIN CHECKS
import { defineExercise, valueCheck } from "mcip-kit";
export default defineExercise({
  id: "echo", chapter: 3, kind: "solve", title: "Echo", difficulty: "warm-up", statement: "Repeat it.", hints: ["Look.", "Copy."],
  ownInstance: (random) => ({ n: random.integer(0, 1e9) }),
  checks: [valueCheck({ title: "Same", points: 1, values: { echo: ["number"] }, judge: ({ echo: [x] }, { n }) => (x === n ? undefined : "No.") })],
});
`,
  "4.ts": `/* MODEL ANSWER
Because of the model answer.
*/

// BEGIN CHECKS
import { defineExercise } from "mcip-kit";
export default defineExercise({
  id: "why", chapter: 3, kind: "written", title: "Why", difficulty: "warm-up", statement: "Say why it is so.", hints: ["Think.", "More."],
  rubric: [{ points: 5, criterion: "A reason" }],
});
`,
};

export const EXERCISES = Object.entries(OWN_EXERCISES).map(([name, source]) => exerciseFrom(name, source));
export const [DOUBLE, TRIPLE, ECHO, WHY] = EXERCISES;
OWN_EXERCISES["3.ts"] = OWN_EXERCISES["3.ts"].replace("SOLUTION,", `${ownInstanceOf(ECHO, {}).n},`);

export const COURSE_SEED = "spring";

/** An assignment's folder as `mcip assign` leaves it, less the hand-out, which takes a while to pack. */
export function writeAssignment(folder) {
  const teacher = { format: "mcip-teacher", version: 1, title: "Homework 1", folder: "../own" };
  const seeds = { courseSeed: COURSE_SEED, secretSeed: "secret", exercises: EXERCISES.map(({ id }) => id) };
  writeFiles(join(folder, "own"), OWN_EXERCISES);
  return writeFiles(join(folder, "hw1"), { "teacher.json": JSON.stringify({ ...teacher, ...seeds }) });
}

/** Answers that earn every autograded point for the student with this id. */
export function rightAnswers(studentId) {
  const { n } = ownInstanceOf(ECHO, { studentId, courseSeed: COURSE_SEED });
  return {
    double: "function double(n: number) { return 2 * n; }",
    triple: "function triple(n: number) { return 3 * n; }",
    echo: `const studentId = ${JSON.stringify(studentId)};\nconst echo = [${n}];`,
    why: "It is so, by Lemma 2.2.",
  };
}

/** The hand-out's cells, with these answers typed into them. */
export function answeredCells(answers, exercises = EXERCISES) {
  return exercises.flatMap((exercise) => {
    const [statement, answer, check] = exerciseCells(exercise);
    return [statement, { ...answer, source: answers[exercise.id] ?? answer.source }, check];
  });
}

export function newCell(source, type = "code") {
  return {
    cell_type: type,
    metadata: {},
    source,
    ...(type === "code" && { outputs: [], execution_count: null }),
  };
}

export function notebookOf(cells) {
  return serializeNotebook({ nbformat: 4, nbformat_minor: 5, metadata: {}, cells });
}

export function answeredNotebook(answers, exercises = EXERCISES) {
  return notebookOf(answeredCells(answers, exercises));
}
