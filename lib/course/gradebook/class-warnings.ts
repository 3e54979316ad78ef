// What the teacher should know before trusting the totals.
import type { GradedSubmission, Gradebook } from "./gradebook";
import { MARKS_SHEET } from "./marks-sheet";
import { OVERRIDES_SHEET } from "./overrides";
import { nameAndNumber, sharedIdWarnings } from "./sender-names";
import type { Standing } from "./standings";

export function classWarnings(book: Gradebook, all: readonly Standing[]): string[] {
  const { roster, exercises } = book;
  const works = [...new Set(all.map(({ work }) => work))].filter(({ isMissing }) => !isMissing);
  const submissions = works.map(({ submission }) => submission);
  const whose = (some: readonly GradedSubmission[]): string =>
    [...new Set(some)].map((each) => nameAndNumber(each, roster)).join("; ");
  const those = (fits: (standing: Standing) => unknown): string =>
    whose(all.filter(fits).map(({ submission }) => submission));
  const isStale = ({ exercises: grades }: GradedSubmission): boolean =>
    !exercises.every(({ id, kind, points }) =>
      grades.some((grade) => grade.id === id && (kind === "written" || grade.maxScore === points)),
    );
  const summary = ({ name, score }: GradedSubmission): string => `${name} (autograded: ${score})`;
  const lacks = (lms: string): boolean =>
    roster?.kind !== lms && submissions.some((each) => each.lms === lms);
  const unmarked = new Set(
    all.flatMap((each) =>
      each.exercises.filter(({ points }) => points === undefined).map(({ grade }) => grade),
    ),
  );
  const { percent, perDay } = book.latePolicy ?? {};

  return [
    ...about(
      those(({ isHeld }) => isHeld),
      `Work that could not be read in full has no total and is in no import sheet. Grade a readable copy, or set a score in ${OVERRIDES_SHEET}`,
    ),
    ...about(
      submissions.filter(isStale).length,
      "Submissions that were graded before the exercises changed, and need grading again",
    ),
    ...sharedIdWarnings(submissions, roster),
    ...about(
      whose(
        works
          .filter(
            ({ submission, students }) =>
              students.length === 0 && !submission.lms && submission.declaredIds.length > 1,
          )
          .map(({ submission }) => submission),
      ),
      "These hold more than one student id, and may be several students' work",
    ),
    ...works.flatMap(({ name, submission, displaced }) =>
      displaced.map(
        (earlier) =>
          `${name} has two submissions. The later one, ${summary(submission)}, counts in place of ${summary(earlier)}.`,
      ),
    ),
    ...(lacks("moodle")
      ? ["For a sheet that Moodle can import, give its grading worksheet with --roster."]
      : []),
    ...(lacks("brightspace")
      ? ["For a sheet that Brightspace can import, give its export of grades with --roster."]
      : []),
    ...about(
      (roster?.kind === "plain" || roster?.kind === "github") &&
        all
          .filter(({ listed }) => !listed)
          .map(({ name }) => name)
          .join("; "),
      "Not on the roster, by id or by a name that only one student has",
    ),
    ...about(unmarked.size, `Answers without a mark in ${MARKS_SHEET}, which count 0 so far`),
    ...about(
      book.marks.filter(({ notice }) => notice !== "").length,
      `Answers in ${MARKS_SHEET} that changed after they were marked`,
    ),
    ...about(
      !!percent && perDay && those(({ daysLate }) => daysLate === "unknown"),
      `These are late by a time that the download does not tell, and lose one day's penalty. Give their days in ${OVERRIDES_SHEET}`,
    ),
    ...about(
      !!percent && all.filter(({ daysLate, work }) => daysLate === undefined && !work.isMissing).length,
      "Students without a penalty because nothing tells whether they were late (Blackboard, Brightspace and GitHub need --due)",
    ),
  ];
}

/** A warning about some names or a count, unless there are none. */
function about(subjects: string | number | false | undefined, text: string): string[] {
  return subjects ? [`${text}: ${subjects}.`] : [];
}
