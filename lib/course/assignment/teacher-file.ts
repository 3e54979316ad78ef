import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { writeFileAtomically } from "../../io/atomic-write";
import { allExercises, findExercise } from "../exercise/load";
import type { GradedCourse } from "../grading/grade-submission";
import { readStored, storedText } from "../stored-format";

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
