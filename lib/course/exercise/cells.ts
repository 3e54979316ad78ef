import type { Cell, Metadata } from "../../notebook/format";
import { findExercise } from "./load";
import type { Exercise } from "./types";
import { statementMarkdown } from "./wording";

type Role = "statement" | "answer" | "check";

/** The three notebook cells of an exercise, marked up as nbgrader would. */
export function exerciseCells(idOrExercise: string | Exercise): [statement: Cell, answer: Cell, check: Cell] {
  const exercise = typeof idOrExercise === "string" ? findExercise(idOrExercise) : idOrExercise;
  const { id, kind, stub } = exercise;
  const written = kind === "written";
  const check = [
    'import { checkExercise, showHint } from "mcip-kit";',
    `await checkExercise("${id}");`,
    "// Stuck? Uncomment the next line. Each run gives one more hint.",
    `// showHint("${id}");`,
  ];
  return [
    cell(exercise, "statement", "markdown", statementMarkdown(exercise)),
    // A cell shares its names with the later ones anyway.
    cell(exercise, "answer", written ? "markdown" : "code", stub.replace(/^export /gm, "")),
    cell(exercise, "check", "code", check.join("\n")),
  ];
}

function cell(exercise: Exercise, role: Role, type: "markdown" | "code", source: string): Cell {
  const common = { id: `${exercise.id}-${role}`, metadata: metadataOf(exercise, role), source };
  return type === "code"
    ? { cell_type: type, ...common, execution_count: null, outputs: [] }
    : { cell_type: type, ...common };
}

function metadataOf({ id, kind, points }: Exercise, role: Role): Metadata {
  const grade = role === (kind === "written" ? "answer" : "check");
  const solution = role === "answer";
  return {
    // The check cell stays editable, so that a student can ask for a hint in it.
    deletable: false,
    mcip: { exercise: id, role, version: 1 },
    nbgrader: {
      schema_version: 3,
      grade_id: `${id}-${role}`,
      grade,
      solution,
      locked: !solution,
      ...(grade ? { points } : {}),
    },
  };
}
