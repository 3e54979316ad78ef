// Turns the text of an exercise file into an exercise. It uses no Node API, so a browser can do it too.
import { solutionOf, stubOf, studentCopy } from "./regions";
import type { Exercise, ExerciseDefinition } from "./types";
import { namesCheckedBy, validateDefinition } from "./validate";

const ALWAYS_ALLOWED = ["ascending", "range", "sum"];

/** `compiled` is what `compileExercise` makes of the source, and `load` gives the modules that it imports. */
export function buildExercise(
  file: string,
  source: string,
  compiled: string,
  load: (name: string) => unknown,
): Exercise {
  const exports: { default?: ExerciseDefinition } = {};
  new Function("exports", "require", compiled)(exports, load);
  const definition = validateDefinition(exports.default);
  const { checks = [], rubric = [], helpers = [], kind } = definition;
  // Making the student's copy proves that every marker is in place.
  studentCopy({ source });
  const stub = stubOf(source, kind === "written");
  return {
    ...definition,
    // String.raw, which keeps the backslashes of LaTeX, also keeps the one that escapes a backtick.
    statement: definition.statement.trim().replaceAll("\\`", "`"),
    checks,
    rubric,
    helpers: [...new Set([...ALWAYS_ALLOWED, ...importedValues(stub), ...helpers])].sort(),
    points: [...checks, ...rubric].reduce((total, { points }) => total + points, 0),
    defines: [...new Set(checks.flatMap(namesCheckedBy))],
    stub,
    solution: solutionOf(source, kind === "written"),
    file,
    source,
    builtIn: false,
  };
}

function importedValues(stub: string): string[] {
  return [...stub.matchAll(/^import \{([^}]*)\} from ["']mcip-kit["']/gm)]
    .flatMap(([, names]) => names.split(","))
    .map((name) => name.trim().split(/\s+/)[0])
    .filter((name) => name !== "" && name !== "type");
}
