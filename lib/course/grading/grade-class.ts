import { availableParallelism } from "node:os";
import { InputError } from "../../core/errors";
import type { GradedSubmission } from "../gradebook/gradebook";
import type { Roster } from "../gradebook/roster";
import { normalStudentId } from "../student/identity";
import { holdsAClass } from "../submission/class-folder";
import { type Submission, collectSubmissions } from "../submission/collect";
import { RIVAL_ANSWERS } from "../submission/find-answers";
import { senderIds } from "../submission/sender-ids";
import { type GradedCourse, gradeSubmission } from "./grade-submission";

export interface ClassOptions {
  readonly roster?: Roster;
  /** Everything directly inside each path is one student's. */
  readonly each?: boolean;
  /** Whose work the only submission is, whatever it or the roster says. */
  readonly student?: string;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface GradedClass {
  readonly submissions: readonly GradedSubmission[];
  readonly warnings: readonly string[];
}

/** Grades notebooks, files, folders and zips. Nothing in a submission can make it reject. */
export async function gradeClass(
  paths: readonly string[],
  course: GradedCourse,
  options: ClassOptions = {},
): Promise<GradedClass> {
  const { roster, each, student, onProgress } = options;
  const { submissions, warnings, close } = await collectSubmissions(
    paths,
    async (items) => each || holdsAClass(items, course.exercises),
  );

  function idsOf(submission: Submission): string[] | undefined {
    if (student !== undefined) return [normalStudentId(student)];
    // A student who checks their own work is taken at their word.
    return course.secretSeed !== undefined || roster ? senderIds(submission, roster) : undefined;
  }

  const graded: GradedSubmission[] = [];
  const waiting = submissions.entries();
  let done = 0;
  async function gradeInTurn(): Promise<void> {
    for (const [at, submission] of waiting) {
      graded[at] = await gradeSubmission(submission, course, idsOf(submission));
      onProgress?.(++done, submissions.length);
    }
  }

  try {
    if (submissions.length === 0) throw new InputError(`There are no submissions in ${paths.join(", ")}.`);
    if (student !== undefined && submissions.length > 1) {
      throw new InputError(`--student is for one submission, but there are ${submissions.length}.`);
    }
    onProgress?.(0, submissions.length);
    // One more than the sandbox has workers, so that they stay busy while the next files are read.
    await Promise.all(Array.from({ length: availableParallelism() + 1 }, gradeInTurn));
  } finally {
    close();
  }
  const strangers = graded.filter(({ declaredIds }, at) =>
    declaredIds.some((id) => idsOf(submissions[at])?.includes(id) === false),
  );
  const unlinked = `Submissions whose student id is not known to be the sender's: ${strangers.length}. Give the class list with --roster, or their own instances will not match.`;
  const mixed = (graded.length === 1 ? graded : []).filter(
    ({ lms, notes }) => !lms && !each && notes.some((note) => note.includes(RIVAL_ANSWERS)),
  );
  return {
    submissions: graded,
    warnings: [
      ...warnings,
      ...(strangers.length > 0 && !roster && student === undefined ? [unlinked] : []),
      ...mixed.map(
        ({ name }) =>
          `${name} holds different answers to one exercise. If they are from different students, add --each.`,
      ),
    ],
  };
}

/** For the teacher alone: no student's page may name another. */
export function sharedIdWarnings(submissions: readonly GradedSubmission[]): string[] {
  return [...new Set(submissions.flatMap(({ declaredIds }) => declaredIds))].flatMap((id) => {
    const names = submissions
      .filter(({ declaredIds }) => declaredIds.includes(id))
      .map(({ name, lmsId }) => (lmsId ? `${name} (${lmsId})` : name));
    return names.length > 1 ? `The student id "${id}" is in the work of ${names.join(" and ")}.` : [];
  });
}
