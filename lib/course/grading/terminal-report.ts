import type { Exercise } from "../exercise/types";
import { type GradedAnswer, type GradedSubmission, unfinished } from "../gradebook/gradebook";
import type { Roster } from "../gradebook/roster";
import { nameAndNumber } from "../gradebook/sender-names";
import { gradeText, progressText } from "../student/report";

/** A student's text must not move the cursor or retitle the teacher's terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");
}

/** What a student reads: what is wrong with each attempt, then what is left. */
export function submissionText(submission: GradedSubmission, exercises: readonly Exercise[]): string {
  const graded = exercises.map((exercise, at) => ({ exercise, grade: submission.exercises[at] }));
  const present = graded.filter(({ grade }) => grade.place !== undefined);
  if (present.length === 0) return classText([submission]);
  // Whoever grades one exercise's file wants to hear about that one, and needs its instance before they can start.
  const shown = present.length === 1 ? present : graded;
  const needsDetail = ({ status, instance }: GradedAnswer): boolean =>
    status === "todo"
      ? instance !== undefined && submission.declaredIds.length > 0
      : status !== "passed" && status !== "written";
  const detailed = shown.filter(({ grade }) => shown.length === 1 || needsDetail(grade));
  // The count of what is left covers autograded exercises only.
  const unwritten = shown.filter(
    ({ exercise, grade }) => exercise.kind === "written" && grade.status === "todo",
  );
  const reminder = `Still to write: ${unwritten.map(({ exercise }) => exercise.id).join(", ")}.`;
  const progress = [
    progressText(exercises, submission.exercises),
    ...(unwritten.length > 0 ? [reminder] : []),
  ];
  return [
    ...detailed.map(({ exercise, grade }) => gradeText(exercise, grade)),
    ...(shown.length === 1 ? [] : [progress.join("\n")]),
    ...submission.notes.map((note) => `Note: ${note}`),
  ].join("\n\n");
}

/** A line for each student, with what was noticed below it. */
export function classText(submissions: readonly GradedSubmission[], roster?: Roster): string {
  const names = submissions.map((submission) => nameAndNumber(submission, roster));
  const width = Math.min(40, Math.max(...names.map((name) => name.length)));
  const lines = submissions.flatMap((submission, at) => {
    const { score, maxScore, late, notes } = submission;
    const stopped = unfinished(submission).join(", ");
    const columns = [
      names[at].padEnd(width),
      `${score}/${maxScore}`.padStart(9),
      late && "late",
      stopped && `did not finish: ${stopped}`,
    ];
    return [columns.filter(Boolean).join("  "), ...notes.map((note) => `    ${note}`)];
  });
  return lines.join("\n");
}
