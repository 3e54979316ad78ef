import { join } from "node:path";
import { InputError } from "../core/errors";
import { namedCourse, nearbyCourse } from "../course/assignment/find-course";
import { readResults, updateResults } from "../course/gradebook/results-folder";
import { type Roster, loadRoster } from "../course/gradebook/roster";
import { sharedIdWarnings } from "../course/gradebook/sender-names";
import { codePageWarning } from "../course/gradebook/sheet-encoding";
import { type ClassOptions, type GradedClass, gradeClass } from "../course/grading/grade-class";
import type { GradedCourse } from "../course/grading/grade-submission";
import { classText, printable, submissionText } from "../course/grading/terminal-report";
import { watchPaths } from "../course/grading/watch";
import { progressBar } from "./grading-progress";
import { printJson } from "./output";

export interface GradeCommandOptions {
  readonly assignment?: string;
  readonly roster?: string;
  readonly out?: string;
  readonly each?: boolean;
  readonly student?: string;
  readonly fresh?: boolean;
  readonly watch?: boolean;
  readonly json?: boolean;
}

export async function runGrade(paths: readonly string[], options: GradeCommandOptions): Promise<void> {
  const { course, results } =
    options.assignment === undefined ? { course: nearbyCourse(".") } : namedCourse(options.assignment);
  const given = options.roster === undefined ? undefined : loadRoster(options.roster);
  if (options.roster !== undefined) warn(codePageWarning(options.roster));
  if (options.watch) return watch(paths.length > 0 ? paths : ["."], course, { ...options, roster: given });

  const out = options.out ?? results;
  if (paths.length === 0 && out === undefined) {
    throw new InputError("Name what to grade: a notebook, a .ts file, a folder or a zip.");
  }
  // A slip in the marks sheet is reported now, and not after the whole class has been graded.
  const earlier = out === undefined ? undefined : readResults(out, course.exercises);
  const roster = given ?? earlier?.roster;
  const graded: GradedClass =
    paths.length === 0
      ? { submissions: [], warnings: [] }
      : await gradeClass(paths, course, {
          ...options,
          roster,
          earlier: options.fresh ? [] : earlier?.submissions,
          onProgress: progressBar(),
        });

  if (options.json)
    printJson({ submissions: paths.length === 0 ? earlier!.submissions : graded.submissions });
  else if (paths.length > 0) printGrades(graded, course, roster);
  warn(graded.warnings);
  if (out === undefined) return warn(sharedIdWarnings(graded.submissions, roster));

  const { files, warnings } = await updateResults(out, {
    ...course,
    ...graded,
    roster,
    fresh: options.fresh,
  });
  warn(warnings);
  const names = files.filter((name) => !name.startsWith("feedback/"));
  (options.json ? console.error : console.log)(
    `\nWrote ${join(out, "/")}: ${names.join(", ")} and feedback pages.`,
  );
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
