import { join } from "node:path";
import { InputError } from "../core/errors";
import { namedCourse, nearbyCourse } from "../course/assignment/find-course";
import type { GradedSubmission } from "../course/gradebook/gradebook";
import { updatedPolicy } from "../course/gradebook/lateness";
import { readResults, updateResults } from "../course/gradebook/results-folder";
import { type Roster, readRoster, withGroups } from "../course/gradebook/roster";
import { sharedIdWarnings } from "../course/gradebook/sender-names";
import { fromSheetFile } from "../course/gradebook/sheet-rows";
import { type ClassOptions, type GradedClass, gradeClass } from "../course/grading/grade-class";
import type { GradedCourse } from "../course/grading/grade-submission";
import { classText, printable, submissionText } from "../course/grading/terminal-report";
import { watchPaths } from "../course/grading/watch";
import { courseFor } from "../course/student/assignment";
import { progressBar } from "./grading-progress";
import { printJson } from "./output";

export interface GradeCommandOptions {
  readonly assignment?: string;
  readonly roster?: string;
  readonly groups?: string;
  readonly encoding?: string;
  readonly latePenalty?: string;
  readonly due?: string;
  readonly out?: string;
  readonly each?: boolean;
  readonly student?: string;
  readonly fresh?: boolean;
  readonly watch?: boolean;
  readonly json?: boolean;
}

export async function runGrade(paths: readonly string[], options: GradeCommandOptions): Promise<void> {
  const { course: set, results } =
    options.assignment === undefined ? { course: nearbyCourse(".") } : namedCourse(options.assignment);
  const retired = set.retired ?? [];
  const out = options.watch ? undefined : (options.out ?? results);
  // A slip in a sheet is reported now, and not after the whole class has been graded.
  const earlier =
    out === undefined
      ? undefined
      : readResults(out, [...set.exercises, ...retired], { encoding: options.encoding });
  const encoding = options.encoding ?? earlier?.encoding;
  const course = { ...set, encoding };
  const classList = (path?: string): Roster | undefined =>
    path === undefined
      ? undefined
      : fromSheetFile(path, { encoding, warn: (text) => warn([text]) }, readRoster);
  const lists = {
    roster: classList(options.roster) ?? earlier?.roster,
    groups: classList(options.groups) ?? earlier?.groups,
  };
  if (lists.groups?.students.every(({ group }) => !group))
    throw new InputError(`${options.groups}: No column is headed "group".`);
  const roster = withGroups(lists.roster, lists.groups);
  const latePolicy = updatedPolicy(earlier?.latePolicy, options.latePenalty, options.due);
  const classOptions = { each: options.each, student: options.student, roster, latePolicy };
  if (options.watch) return watch(paths.length > 0 ? paths : ["."], course, classOptions);

  if (paths.length === 0 && out === undefined) {
    throw new InputError("Name what to grade: a notebook, a .ts file, a folder or a zip.");
  }
  const graded: GradedClass =
    paths.length === 0
      ? { submissions: [], warnings: [] }
      : await gradeClass(paths, course, {
          ...classOptions,
          earlier: options.fresh ? [] : earlier?.submissions,
          results: out,
          onProgress: progressBar(),
        });

  if (options.json)
    printJson({ submissions: (paths.length === 0 ? earlier! : graded).submissions.map(withoutCode) });
  else if (paths.length > 0) printGrades(graded, course, roster);
  warn(graded.warnings);
  if (out === undefined) return warn(sharedIdWarnings(graded.submissions, roster));

  const all = [...(options.fresh ? [] : earlier!.submissions), ...graded.submissions];
  const heldIds = all.flatMap(({ exercises }) => exercises.map(({ id }) => id));
  const { files, warnings } = await updateResults(out, {
    ...course,
    ...graded,
    ...lists,
    exercises: courseFor(set, heldIds).exercises,
    latePolicy,
    fresh: options.fresh,
  });
  warn(warnings);
  const names = new Set(files.map((name) => name.replace(/\/.*/, "/")));
  (options.json ? console.error : console.log)(`\nWrote ${join(out, "/")}: ${[...names].join(", ")}.`);
}

function withoutCode(submission: GradedSubmission): GradedSubmission {
  return { ...submission, exercises: submission.exercises.map((grade) => ({ ...grade, code: undefined })) };
}

function printGrades({ submissions }: GradedClass, { exercises }: GradedCourse, roster?: Roster): void {
  console.log(
    printable(
      submissions.length === 1 ? submissionText(submissions[0], exercises) : classText(submissions, roster),
    ),
  );
}

function warn(warnings: readonly string[]): void {
  for (const warning of warnings) console.error(printable(`Warning: ${warning}`));
}

function watch(paths: readonly string[], course: GradedCourse, options: ClassOptions): Promise<never> {
  let started = false;
  return watchPaths(paths, async () => {
    try {
      const graded = await gradeClass(paths, course, options);
      console.clear();
      printGrades(graded, course, options.roster);
    } catch (error) {
      // A file that is gone for a moment must not end the watch, but a mistyped name should.
      if (!started || !(error instanceof InputError)) throw error;
      console.error(error.message);
    }
    started = true;
    console.log("\nWatching for changes. Ctrl-C stops.");
  });
}
