import { existsSync, statSync } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { InputError } from "../../core/errors";
import { writeFileAtomically } from "../../io/atomic-write";
import { PACKAGE_ROOT } from "../../io/package-root";
import { allExercises, findExercise } from "../exercise/load";
import type { GradedCourse } from "../grading/grade-submission";
import { readStored, storedText } from "../stored-format";
import { ASSIGNMENT_FILE, CHECKS_FOLDER, courseAt, findAssignment } from "../student/assignment";

export const TEACHER_FILE = "teacher.json";
const FORMAT = "mcip-teacher";
const OWNER_ONLY = 0o600;

/** The teacher's side of an assignment. It holds the secret, so it is never handed out. */
export interface TeacherFile {
  readonly title: string;
  readonly exercises: readonly string[];
  readonly courseSeed: string;
  readonly secretSeed: string;
  /** Notebooks to hand out even if none of their exercises is set. */
  readonly chapters?: readonly number[];
  /** The folder of the teacher's own exercises, relative to this file. */
  readonly folder?: string;
  /** A digest of each file last written to the hand-out's folder, by which later edits are known. */
  readonly written?: Readonly<Record<string, string>>;
}

export function teacherFileText(content: TeacherFile): string {
  return storedText(FORMAT, content);
}

export function writeTeacherFile(folder: string, content: TeacherFile): void {
  writeFileAtomically(join(folder, TEACHER_FILE), teacherFileText(content), OWNER_ONLY);
}

export function readTeacherFile(folder: string): TeacherFile | undefined {
  const path = join(folder, TEACHER_FILE);
  if (!existsSync(path)) return undefined;
  return readStored<TeacherFile>(path, FORMAT, {
    title: "text",
    exercises: "a list",
    courseSeed: "text",
    secretSeed: "text",
  });
}

export function teachersCourse(folder: string, file: TeacherFile): GradedCourse {
  const known = allExercises(file.folder === undefined ? undefined : resolve(folder, file.folder));
  const { title, courseSeed, secretSeed } = file;
  return { title, courseSeed, secretSeed, exercises: file.exercises.map((id) => findExercise(id, known)) };
}

/** What `--assignment` names: the teacher's folder, which implies a place for the results, or a hand-out. */
export function namedCourse(path: string): { course: GradedCourse; results?: string } {
  const isFile = statSync(path, { throwIfNoEntry: false })?.isFile();
  const folder = isFile && [TEACHER_FILE, ASSIGNMENT_FILE].includes(basename(path)) ? dirname(path) : path;
  const file = readTeacherFile(folder);
  if (file) return { course: teachersCourse(folder, file), results: join(folder, "results") };
  if (existsSync(join(folder, ASSIGNMENT_FILE))) return { course: courseAt(folder) };
  throw new InputError(
    `${path} is not an assignment: it has no ${TEACHER_FILE}. Give the folder that mcip assign wrote.`,
  );
}

/** With no `--assignment`: the hand-out that we are standing in, or else all the built-in exercises. */
export function nearbyCourse(start: string): GradedCourse {
  const folder = findAssignment(start)?.folder;
  // Checks run outside the sandbox, and this may be a student's folder on the teacher's machine.
  if (folder && existsSync(join(folder, CHECKS_FOLDER)) && !PACKAGE_ROOT.startsWith(folder + sep)) {
    throw new InputError(
      `${folder} has checks of its own, which run with your permissions. If it is your own hand-out, add --assignment "${folder}". If a student sent it, give your own assignment instead.`,
    );
  }
  return courseAt(start);
}
