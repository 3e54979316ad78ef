import { availableParallelism } from "node:os";
import { InputError } from "../../core/errors";
import { withAttachmentsPutBy } from "../gradebook/attachments";
import type { GradedSubmission } from "../gradebook/gradebook";
import { type LatePolicy, latenessJudge } from "../gradebook/lateness";
import type { Roster } from "../gradebook/roster";
import { normalStudentId } from "../student/identity";
import { type Sender, collectSubmissions } from "../submission/collect";
import { RIVAL_ANSWERS } from "../submission/find-answers";
import { isAccepted, senderIds, studentsOf } from "../submission/sender-ids";
import { type GradedCourse, gradeSubmission } from "./grade-submission";

export interface ClassOptions {
  readonly roster?: Roster;
  /** Everything directly inside each path is one student's. */
  readonly each?: boolean;
  /** Whose work the only submission is, whatever it or the roster says. */
  readonly student?: string;
  /** What was graded before. An id that the teacher gave for a submission then still holds. */
  readonly earlier?: readonly GradedSubmission[];
  readonly latePolicy?: LatePolicy;
  /** The folder in which to keep PDFs and pictures for the markers. */
  readonly results?: string;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface GradedClass {
  readonly submissions: readonly GradedSubmission[];
  readonly warnings: readonly string[];
}

/** Grades notebooks, files, folders and archives. Nothing in a submission can make it reject. */
export async function gradeClass(
  paths: readonly string[],
  course: GradedCourse,
  options: ClassOptions = {},
): Promise<GradedClass> {
  const { roster, each, student, earlier = [], onProgress } = options;
  const { exercises } = course;
  const { submissions, warnings, close } = await collectSubmissions(paths, { exercises, roster, each });
  const lateness = latenessJudge(roster, options.latePolicy);

  function givenIdOf({ key }: Sender): string | undefined {
    return student === undefined
      ? earlier.find((each) => each.key === key)?.givenId
      : normalStudentId(student);
  }

  function idsOf(sender: Sender): string[] | undefined {
    const givenId = givenIdOf(sender);
    if (student !== undefined) return [givenId!];
    // Later work may well have the id put right, so the sender's own ids count too.
    if (givenId !== undefined) return [givenId, ...senderIds(sender, roster)];
    // A student who checks their own work is taken at their word.
    return course.secretSeed !== undefined || roster ? senderIds(sender, roster) : undefined;
  }

  const graded: GradedSubmission[] = [];
  const waiting = submissions.entries();
  let done = 0;
  async function gradeInTurn(): Promise<void> {
    for (const [at, submission] of waiting) {
      const grades = await gradeSubmission(submission, course, idsOf(submission));
      const late = !!lateness(submission, roster && studentsOf(submission, roster)[0]);
      graded[at] = { ...withAttachmentsPutBy(grades, options.results), late, givenId: givenIdOf(submission) };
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
  const hasStrangeId = (submission: GradedSubmission): boolean => {
    const accepted = idsOf(submission);
    return accepted !== undefined && submission.declaredIds.some((id) => !isAccepted(id, accepted));
  };
  return {
    submissions: graded,
    warnings: [
      ...warnings,
      ...(course.secretSeed === undefined ? noHiddenCasesWarning(graded) : []),
      ...(roster || student !== undefined ? [] : noRosterWarning(graded.filter(hasStrangeId))),
      ...(each ? [] : mixedWorkWarning(graded)),
    ],
  };
}

function noHiddenCasesWarning(graded: readonly GradedSubmission[]): string[] {
  if (!graded.some(({ lms }) => lms)) return [];
  return [
    "No hidden cases were run. For real grades, give as --assignment the folder that holds teacher.json.",
  ];
}

function noRosterWarning({ length }: readonly GradedSubmission[]): string[] {
  if (length === 0) return [];
  return [
    `Submissions whose student id is not known to be the sender's: ${length}. Grade them again with the class list as --roster, or their own instances will not match.`,
  ];
}

function mixedWorkWarning([{ name, lms, notes }, ...others]: readonly GradedSubmission[]): string[] {
  if (others.length > 0 || lms || !notes.some((note) => note.includes(RIVAL_ANSWERS))) return [];
  return [
    `${name} holds different answers to one exercise. If they are from different students, add --each.`,
  ];
}
