import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { InputError, describeValue } from "../../core/errors";
import { decodeText } from "../../io/decode";
import { allExercises, builtInExercises, findExercise } from "../exercise/load";
import type { Exercise } from "../exercise/types";
import { DEFAULT_COURSE_SEED } from "./own-instance";

export { DEFAULT_COURSE_SEED };
export const ASSIGNMENT_FILE = "assignment.json";
/** Beside the assignment file: the students' copies of the teacher's own exercises. */
export const CHECKS_FOLDER = "checks";

/** The public description of a hand-out. */
export interface Assignment {
  readonly format: "mcip-assignment";
  readonly version: 1;
  readonly title: string;
  readonly exercises: readonly string[];
  readonly courseSeed: string;
}

/** The exercises that are set in some folder. */
export interface Course {
  readonly title: string;
  readonly exercises: readonly Exercise[];
  readonly courseSeed: string;
}

export function readAssignment(path: string): Assignment {
  const text = decodeText(readFileSync(path));
  let json: Partial<Assignment> | null;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new InputError(`${path} is not valid JSON: ${(error as Error).message}.`);
  }
  if (json?.format !== "mcip-assignment") throw new InputError(`${path} was not written by mcip assign.`);
  if (json.version !== 1) {
    throw new InputError(
      `${path} has version ${describeValue(json.version)}, but this mcip-kit reads only 1.`,
    );
  }
  const { title, courseSeed, exercises } = json;
  if (
    !Array.isArray(exercises) ||
    [title, courseSeed, ...exercises].some((item) => typeof item !== "string")
  ) {
    throw new InputError(`${path} needs "title" and "courseSeed" as text, and "exercises" as a list of ids.`);
  }
  return json as Assignment;
}

/** The nearest assignment in this folder or above it. Another program's file of that name is passed over. */
export function findAssignment(start: string): { assignment: Assignment; folder: string } | undefined {
  for (let folder = resolve(start); ; folder = dirname(folder)) {
    const path = join(folder, ASSIGNMENT_FILE);
    if (existsSync(path) && decodeText(readFileSync(path)).includes("mcip-assignment")) {
      return { assignment: readAssignment(path), folder };
    }
    if (folder === dirname(folder)) return undefined;
  }
}

/** The assignment that this folder belongs to, or else the whole built-in set. */
export function courseAt(start: string): Course {
  const found = findAssignment(start);
  if (!found) return { title: "Exercises", exercises: builtInExercises(), courseSeed: DEFAULT_COURSE_SEED };
  const { title, courseSeed, exercises } = found.assignment;
  const checks = join(found.folder, CHECKS_FOLDER);
  const known = allExercises(existsSync(checks) ? checks : undefined);
  return { title, courseSeed, exercises: exercises.map((id) => findExercise(id, known)) };
}
