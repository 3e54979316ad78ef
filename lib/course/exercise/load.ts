import { existsSync, readFileSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { InputError, describeValue } from "../../core/errors";
import { decodeText } from "../../io/decode";
import { PACKAGE_ROOT } from "../../package-root";
import { compileExercise } from "./compile";
import { buildExercise } from "./from-source";
import { DIST, kit } from "./kit";
import { studentCopy } from "./regions";
import { isCurrent } from "./retired";
import type { Exercise } from "./types";

const SOLUTIONS_FOLDER = join(PACKAGE_ROOT, "solutions");
/** The students' copies of the built-in exercises, compiled by the build so that they load at once. */
export const CATALOGUE_FILE = join(DIST, "course", "catalogue.json");
const RETIRED = "retired";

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
  const folder = join(SOLUTIONS_FOLDER, RETIRED);
  const retired = existsSync(folder) ? exerciseFileNames(folder).map((name) => `${RETIRED}/${name}`) : [];
  return [...exerciseFileNames(SOLUTIONS_FOLDER), ...retired].map((name) =>
    naming(name, () => {
      const source = studentCopy({ source: readSource(join(SOLUTIONS_FOLDER, name)) });
      return { name, source, compiled: compileExercise(source) };
    }),
  );
}

let builtIn: readonly Exercise[] | undefined;

/** The current exercises, then the retired. A hand-out has no solutions folder, and then they have no solutions. */
export function knownExercises(): readonly Exercise[] {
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

/** The current exercises, in the order of the notebooks. */
export function builtInExercises(): readonly Exercise[] {
  return knownExercises().filter(isCurrent);
}

/** Runs an exercise file. It is the teacher's code, so it is trusted, unlike an answer. */
export function exerciseFrom(file: string, source: string, compiled?: string): Exercise {
  const load = (name: string): unknown => (name === "mcip-kit" ? kit() : createRequire(resolve(file))(name));
  return naming(file, () => buildExercise(file, source, compiled ?? compileExercise(source), load));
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

/** The built-in exercises, retired ones too, and those in the folder, chapter by chapter. */
export function allExercises(folder?: string): Exercise[] {
  const own = folder === undefined ? [] : loadExercises(folder);
  // The teacher may have chosen an id before the kit gave it to a replacement, and then the teacher's stands.
  const yielded = knownExercises()
    .map(({ replacedBy }) => replacedBy)
    .filter((id) => own.some((exercise) => exercise.id === id));
  const exercises = [...knownExercises().filter(({ id }) => !yielded.includes(id)), ...own];
  for (const exercise of exercises) {
    const first = findExercise(exercise.id, exercises);
    if (first !== exercise) {
      throw new InputError(`${exercise.file}: The id "${exercise.id}" is taken by ${first.file}.`);
    }
  }
  return exercises.sort((a, b) => a.chapter - b.chapter);
}

export function findExercise(id: string, exercises: readonly Exercise[] = knownExercises()): Exercise {
  const found = exercises.find((exercise) => exercise.id === id);
  if (found) return found;
  const listed = exercises.some(isCurrent) ? exercises.filter(isCurrent) : exercises;
  const ids = listed.map((exercise) => exercise.id).join(", ");
  throw new InputError(`There is no exercise ${describeValue(id)}. The ids are: ${ids}.`);
}

/** Whatever an exercise file throws is its author's to mend, so every error becomes an `InputError`. */
function naming<Result>(file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw new InputError(`${file}: ${(error as Error).message}`);
  }
}
