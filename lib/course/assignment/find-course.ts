// Decides which exercises and seeds `mcip grade` works with.
import { existsSync, statSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { InputError } from "../../core/errors";
import { PACKAGE_ROOT } from "../../package-root";
import type { GradedCourse } from "../grading/grade-submission";
import { ASSIGNMENT_FILE, CHECKS_FOLDER, courseAt, findAssignment } from "../student/assignment";
import { TEACHER_FILE, readTeacherFile, teachersCourse } from "./teacher-file";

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
