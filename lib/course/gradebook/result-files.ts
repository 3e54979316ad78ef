import type { Exercise } from "../exercise/types";
import { classReport } from "../pages/class-report";
import { feedbackFileName, feedbackPage } from "../pages/feedback-page";
import { findOnRoster } from "../submission/sender-ids";
import type { GradedSubmission, Gradebook } from "./gradebook";
import { gradesSheet } from "./grades-sheet";
import { canvasSheet, moodleSheet } from "./import-sheets";
import { MARKS_SHEET, marksSheet } from "./marks-sheet";
import { sharedIdWarnings } from "./sender-names";
import { type Standing, standings } from "./standings";

/** Every sheet and page of a gradebook, by file name, and what the teacher should know about them. */
export async function resultFiles(
  book: Gradebook,
): Promise<{ files: Map<string, string>; warnings: string[] }> {
  const all = standings(book);
  const counted = all.map(({ submission }) => submission);
  const files = new Map([["grades.csv", gradesSheet(book, all)]]);
  const warnings = [
    ...staleGrades(counted, book.exercises),
    ...sharedIdWarnings(counted, book.roster),
    ...displacedWork(book, all),
  ];

  const canvas = canvasSheet(book, all);
  const moodle = book.roster?.kind === "moodle" ? moodleSheet(book, book.roster, all) : undefined;
  for (const [name, sheet] of [
    ["canvas.csv", canvas],
    ["moodle.csv", moodle],
  ] as const) {
    if (sheet) files.set(name, sheet.text);
    warnings.push(...(sheet?.warnings ?? []));
  }
  if (!moodle && book.submissions.some(({ lms }) => lms === "moodle")) {
    warnings.push("For a sheet that Moodle can import, give its grading worksheet with --roster.");
  }
  const unlisted = all.filter(({ listed }) => !listed).map(({ name }) => name);
  if (book.roster?.kind === "plain" && unlisted.length > 0) {
    warnings.push(`Not on the roster, by id or by a name that only one student has: ${unlisted.join("; ")}.`);
  }
  if (book.marks.length > 0) files.set(MARKS_SHEET, marksSheet(book.marks, book.exercises));
  if (book.exercises.some(({ kind }) => kind === "written"))
    files.set("marking-guide.md", markingGuide(book));
  const unmarked = all.reduce((sum, standing) => sum + standing.unmarked, 0);
  if (unmarked > 0)
    warnings.push(`Answers without a mark in ${MARKS_SHEET}, which count 0 so far: ${unmarked}.`);
  const changed = book.marks.filter(({ notice }) => notice !== "").length;
  if (changed > 0)
    warnings.push(`Answers in ${MARKS_SHEET} that changed after they were marked: ${changed}.`);

  files.set("report.html", await classReport(book, all, warnings));
  for (const standing of all)
    files.set(`feedback/${feedbackFileName(standing)}`, feedbackPage(book, standing));
  return { files, warnings };
}

function staleGrades(submissions: readonly GradedSubmission[], exercises: readonly Exercise[]): string[] {
  const covers = ({ exercises: grades }: GradedSubmission): boolean =>
    exercises.every(({ id, kind, points }) =>
      grades.some((grade) => grade.id === id && (kind === "written" || grade.maxScore === points)),
    );
  const stale = submissions.filter((submission) => !covers(submission)).length;
  return stale === 0
    ? []
    : [`Submissions that were graded before the exercises changed, and need grading again: ${stale}.`];
}

function displacedWork({ submissions, roster }: Gradebook, all: readonly Standing[]): string[] {
  const summary = ({ name, score }: GradedSubmission): string => `${name} (autograded: ${score})`;
  return submissions.flatMap((submission) => {
    const student = roster && findOnRoster(submission, roster);
    const standing = student && all.find(({ listed }) => listed === student);
    if (!standing || standing.submission === submission) return [];
    return `${standing.name} has two submissions. The later one, ${summary(standing.submission)}, counts in place of ${summary(submission)}.`;
  });
}

/** Markdown, so that JupyterLab's preview typesets the mathematics. */
function markingGuide({ title, exercises }: Gradebook): string {
  const sections = exercises
    .filter(({ kind }) => kind === "written")
    .map(({ id, title, statement, rubric, solution }) => {
      const criteria = rubric.map(({ points, criterion }) => `- **${points}**: ${criterion}`).join("\n");
      return `## ${title} (${id})\n\n${statement}\n\n### Rubric\n\n${criteria}\n\n### Model answer\n\n${solution ?? "It is not in this copy of the kit."}\n`;
    });
  return [`# ${title}: marking guide\n`, ...sections].join("\n");
}
