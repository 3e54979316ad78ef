import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { decodeText } from "../../io/decode";
import { allExercises, builtInExercises, findExercise, knownExercises } from "../exercise/load";
import { isCurrent } from "../exercise/retired";
import type { Exercise } from "../exercise/types";
import { readStored, storedText } from "../stored-format";
import { DEFAULT_COURSE_SEED } from "./own-instance";

export { courseFor } from "../exercise/retired";

const FORMAT = "mcip-assignment";
export const ASSIGNMENT_FILE = "assignment.json";
/** Beside the assignment file: the students' copies of the teacher's own exercises. */
export const CHECKS_FOLDER = "checks";

/** The public description of a hand-out. */
export interface Assignment {
  readonly title: string;
  readonly exercises: readonly string[];
  readonly courseSeed: string;
}

/** The exercises that are set in some folder. */
export interface Course {
  readonly title: string;
  readonly exercises: readonly Exercise[];
  readonly courseSeed: string;
  /** Where no assignment says what is set: retired exercises, which count if the work holds them. */
  readonly retired?: readonly Exercise[];
}

export function assignmentFileText({ title, exercises, courseSeed }: Course): string {
  return storedText(FORMAT, { title, exercises: exercises.map(({ id }) => id), courseSeed });
}

export function readAssignment(path: string): Assignment {
  return readStored<Assignment>(path, FORMAT, { title: "text", exercises: "a list", courseSeed: "text" });
}

/** The nearest assignment in this folder or above it. Another program's file of that name is passed over. */
export function findAssignment(start: string): { assignment: Assignment; folder: string } | undefined {
  for (let folder = resolve(start); ; folder = dirname(folder)) {
    const path = join(folder, ASSIGNMENT_FILE);
    if (existsSync(path) && decodeText(readFileSync(path)).includes(FORMAT)) {
      return { assignment: readAssignment(path), folder };
    }
    if (folder === dirname(folder)) return undefined;
  }
}

/** The assignment that this folder belongs to, or else the whole built-in set. */
export function courseAt(start: string): Course {
  const found = findAssignment(start);
  if (!found) {
    const retired = knownExercises().filter((exercise) => !isCurrent(exercise));
    return { title: "Exercises", exercises: builtInExercises(), retired, courseSeed: DEFAULT_COURSE_SEED };
  }
  const { title, courseSeed, exercises } = found.assignment;
  const checks = join(found.folder, CHECKS_FOLDER);
  const known = allExercises(existsSync(checks) ? checks : undefined);
  return { title, courseSeed, exercises: exercises.map((id) => findExercise(id, known)) };
}
