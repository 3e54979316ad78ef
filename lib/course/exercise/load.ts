import { existsSync, readFileSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { compileFunction } from "node:vm";
import { InputError, describeValue } from "../../core/errors";
import { decodeText } from "../../io/decode";
import { PACKAGE_ROOT } from "../../package-root";
import { compileExercise } from "./compile";
import { DIST, kit } from "./kit";
import { solutionOf, stubOf, studentCopy } from "./regions";
import type { Exercise, ExerciseDefinition } from "./types";
import { namesCheckedBy, validateDefinition } from "./validate";

const SOLUTIONS_FOLDER = join(PACKAGE_ROOT, "solutions");
/** The students' copies of the built-in exercises, compiled by the build so that they load at once. */
export const CATALOGUE_FILE = join(DIST, "course", "catalogue.json");
const ALWAYS_ALLOWED = ["ascending", "range", "sum"];

export interface CatalogueEntry {
  readonly name: string;
  readonly source: string;
  readonly compiled: string;
}

function readSource(file: string): string {
  return decodeText(readFileSync(file)).replace(/\r\n?/g, "\n");
}

/** The exercise files of a folder, in the order of their names. */
function exerciseFileNames(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => /^[^.].*(?<!\.d)\.ts$/.test(name))
    .sort();
}

export function compileCatalogue(): CatalogueEntry[] {
  return exerciseFileNames(SOLUTIONS_FOLDER).map((name) =>
    naming(name, () => {
      const source = studentCopy({ source: readSource(join(SOLUTIONS_FOLDER, name)) });
      return { name, source, compiled: compileExercise(source) };
    }),
  );
}

let builtIn: readonly Exercise[] | undefined;

/** In the order of the notebooks. A hand-out has no solutions folder, and then they have no solutions. */
export function builtInExercises(): readonly Exercise[] {
  if (builtIn) return builtIn;
  const catalogue: CatalogueEntry[] = existsSync(CATALOGUE_FILE)
    ? JSON.parse(readFileSync(CATALOGUE_FILE, "utf8"))
    : compileCatalogue();
  builtIn = catalogue.map(({ name, source, compiled }) => {
    const file = join(SOLUTIONS_FOLDER, name);
    return { ...exerciseFrom(file, existsSync(file) ? readSource(file) : source, compiled), builtIn: true };
  });
  return builtIn;
}

/** Runs an exercise file. It is the teacher's code, so it is trusted, unlike an answer. */
export function exerciseFrom(file: string, source: string, compiled?: string): Exercise {
  return naming(file, () => {
    const exports: { default?: ExerciseDefinition } = {};
    const load = (name: string): unknown =>
      name === "mcip-kit" ? kit() : createRequire(resolve(file))(name);
    compileFunction(compiled ?? compileExercise(source), ["exports", "require"], { filename: file })(
      exports,
      load,
    );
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
  });
}

/** A teacher's own exercises: every .ts file in the folder. */
export function loadExercises(folder: string): Exercise[] {
  if (!existsSync(folder)) throw new InputError(`There is no folder of exercises at ${folder}.`);
  return exerciseFileNames(folder)
    .map((name) => resolve(folder, name))
    .map((file) =>
      exerciseFrom(
        file,
        naming(file, () => readSource(file)),
      ),
    );
}

/** The built-in exercises and those in the folder, chapter by chapter. */
export function allExercises(folder?: string): Exercise[] {
  const exercises = [...builtInExercises(), ...(folder === undefined ? [] : loadExercises(folder))];
  for (const exercise of exercises) {
    const first = findExercise(exercise.id, exercises);
    if (first !== exercise) {
      throw new InputError(`${exercise.file}: The id "${exercise.id}" is taken by ${first.file}.`);
    }
  }
  return exercises.sort((a, b) => a.chapter - b.chapter);
}

export function findExercise(id: string, exercises: readonly Exercise[] = builtInExercises()): Exercise {
  const found = exercises.find((exercise) => exercise.id === id);
  if (found) return found;
  const ids = exercises.map((exercise) => exercise.id).join(", ");
  throw new InputError(`There is no exercise ${describeValue(id)}. The ids are: ${ids}.`);
}

function importedValues(stub: string): string[] {
  return [...stub.matchAll(/^import \{([^}]*)\} from ["']mcip-kit["']/gm)]
    .flatMap(([, names]) => names.split(","))
    .map((name) => name.trim().split(/\s+/)[0])
    .filter((name) => name !== "" && name !== "type");
}

/** Whatever an exercise file throws is its author's to mend, so every error becomes an `InputError`. */
function naming<Result>(file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new InputError(`${file}: ${(error as Error).message}`);
  }
}
