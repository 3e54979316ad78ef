import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { InputError } from "../../core/errors";
import { writeFileAtomically } from "../../io/atomic-write";
import { isCurrent } from "../exercise/retired";
import { autograderFiles } from "../gradescope/autograder";
import type { GradedCourse } from "../grading/grade-submission";
import { digest } from "../stored-format";
import { ASSIGNMENT_FILE, readAssignment } from "../student/assignment";
import { zipArchive } from "./archives";
import { type Choice, chooseExercises } from "./choose-exercises";
import { type FileSet, inFolder } from "./file-set";
import { handoutFiles } from "./handout";
import {
  TEACHER_FILE,
  type TeacherFile,
  readTeacherFile,
  teachersCourse,
  writeTeacherFile,
} from "./teacher-file";

export const HANDOUT_FOLDER = "handout";
export const HANDOUT_ZIP = "handout.zip";
export const AUTOGRADER_ZIP = "gradescope.zip";

export interface AssignOptions extends Choice {
  readonly title?: string;
  readonly courseSeed?: string;
  readonly gradescope?: boolean;
}

export interface Assigned {
  readonly course: GradedCourse;
  readonly chapters: readonly number[];
  readonly hasAutograder: boolean;
  readonly warnings: readonly string[];
}

/** Makes or updates an assignment's folder. What is not given stays as it was, and the seeds never change. */
export async function assign(folder: string, options: AssignOptions): Promise<Assigned> {
  const earlier = readTeacherFile(folder);
  const foreign = [HANDOUT_ZIP, AUTOGRADER_ZIP].find((name) => existsSync(join(folder, name)));
  if (!earlier && foreign) {
    throw new InputError(
      `${folder} has a ${foreign} but no ${TEACHER_FILE}. Restore ${TEACHER_FILE}, or move ${foreign} away.`,
    );
  }
  const courseSeed = courseSeedFor(folder, options.courseSeed, earlier);
  const ownFolder = options.folder ?? (earlier?.folder && resolve(folder, earlier.folder));
  const { exercises, chapters } = await chooseExercises({ ...options, folder: ownFolder }, earlier);
  const name = basename(resolve(folder));
  const file: TeacherFile = {
    title: options.title?.trim() || earlier?.title || name,
    exercises,
    chapters,
    courseSeed,
    secretSeed: earlier?.secretSeed ?? randomBytes(16).toString("hex"),
    folder: ownFolder === undefined ? undefined : relative(folder, ownFolder).replaceAll(sep, "/"),
    written: earlier?.written,
  };
  const course = teachersCourse(folder, file);
  const handout = handoutFiles(course, chapters);
  // An autograder that is left behind would grade the wrong exercises.
  const hasAutograder = options.gradescope || existsSync(join(folder, AUTOGRADER_ZIP));
  const autograder = hasAutograder && zipArchive(autograderFiles(file, course));

  mkdirSync(folder, { recursive: true });
  // The seeds are safe on the disk before anything that depends on them exists.
  writeTeacherFile(folder, file);
  // The zip never comes from the folder, in which the teacher may have tried the exercises.
  writeFileAtomically(join(folder, HANDOUT_ZIP), zipArchive(inFolder(name, handout)));
  if (autograder) writeFileAtomically(join(folder, AUTOGRADER_ZIP), autograder, 0o600);
  const { written, edited } = refreshFolder(join(folder, HANDOUT_FOLDER), handout, earlier?.written ?? {});
  writeTeacherFile(folder, { ...file, written });
  const warnings = edited.map(
    (path) =>
      `${join(folder, HANDOUT_FOLDER, path)} has your edits, so it was left alone. They are not in ${HANDOUT_ZIP}.`,
  );
  for (const { id, replacedBy } of course.exercises.filter((exercise) => !isCurrent(exercise))) {
    warnings.push(
      `${id} is retired, and the notebooks may now show its answer. It is still graded as before, but for a new class set ${replacedBy} instead.`,
    );
  }
  return { course, chapters, hasAutograder, warnings };
}

function courseSeedFor(folder: string, given: string | undefined, earlier: TeacherFile | undefined): string {
  const handedOut = join(folder, HANDOUT_FOLDER, ASSIGNMENT_FILE);
  const inUse =
    earlier?.courseSeed ?? (existsSync(handedOut) ? readAssignment(handedOut).courseSeed : undefined);
  if (given?.trim() === "") throw new InputError("The course seed is empty.");
  if (given !== undefined && inUse !== undefined && given !== inUse) {
    throw new InputError(
      `${folder} already has the course seed "${inUse}", and another would change every student's instances. Use a new folder.`,
    );
  }
  return inUse ?? given ?? randomBytes(6).toString("hex");
}

/** Replaces and removes only files that are still as they were written. */
function refreshFolder(
  folder: string,
  files: FileSet,
  before: Readonly<Record<string, string>>,
): { written: Record<string, string>; edited: string[] } {
  const written = Object.fromEntries([...files].map(([name, content]) => [name, digest(content)]));
  const edited: string[] = [];
  for (const name of new Set([...files.keys(), ...Object.keys(before)])) {
    const path = join(folder, name);
    if (existsSync(path) && ![before[name], written[name]].includes(digest(readFileSync(path)))) {
      edited.push(name);
    } else if (files.has(name)) {
      mkdirSync(dirname(path), { recursive: true });
      writeFileAtomically(path, files.get(name)!);
    } else {
      rmSync(path, { force: true });
    }
  }
  return { written, edited };
}
