import { existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../../core/errors";
import { writeFileAtomically } from "../../io/atomic-write";
import { namingFile } from "../../io/place";
import type { Exercise } from "../exercise/types";
import { sharedIdWarnings } from "../grading/grade-class";
import { classReport } from "../pages/class-report";
import { feedbackFileName, feedbackPage } from "../pages/feedback-page";
import { readStored, storedText } from "../stored-format";
import { byName } from "../submission/collect";
import type { GradedSubmission, Gradebook } from "./gradebook";
import { marksSheet, readMarksSheet, updatedMarks } from "./marks-sheet";
import { canvasSheet, gradesSheet, moodleSheet } from "./sheets";
import { standings } from "./standings";

const FORMAT = "mcip-gradebook";
const STORE = "gradebook.json";
export const MARKS_SHEET = "written-answers.csv";

/** What the folder remembers between runs. `files` lists what the last run made from it. */
type Stored = Pick<Gradebook, "submissions" | "marks" | "roster"> & { readonly files: readonly string[] };

/** The earlier results in a folder, with the marks that have been entered on the sheet since. */
export function readResults(folder: string, exercises: readonly Exercise[]): Stored {
  const [store, sheet] = [join(folder, STORE), join(folder, MARKS_SHEET)];
  const stored = existsSync(store)
    ? readStored<Stored>(store, FORMAT, { submissions: "a list", marks: "a list", files: "a list" })
    : { submissions: [], marks: [], files: [] };
  const entered = existsSync(sheet)
    ? namingFile(sheet, () => readMarksSheet(readFileSync(sheet), exercises))
    : [];
  return { ...stored, marks: [...stored.marks, ...entered] };
}

export interface ResultsUpdate extends Omit<Gradebook, "marks"> {
  /** Forget the submissions that were graded before. Marks are kept even so. */
  readonly fresh?: boolean;
}

/** Adds newly graded submissions to a results folder and makes every sheet and page again. */
export async function updateResults(
  folder: string,
  update: ResultsUpdate,
): Promise<{ files: string[]; warnings: string[] }> {
  const earlier = readResults(folder, update.exercises);
  const regraded = new Set(update.submissions.map(({ key }) => key));
  const kept = update.fresh ? [] : earlier.submissions.filter(({ key }) => !regraded.has(key));
  // In the order of grading, since the later of one student's two submissions counts.
  const submissions = [...kept, ...update.submissions];
  if (submissions.length === 0)
    throw new InputError("Nothing has been graded yet. Name the submissions to grade.");
  const marks = updatedMarks(earlier.marks, submissions);
  const roster = update.roster ?? earlier.roster;
  const { files, warnings } = await resultFiles({ ...update, submissions, marks, roster });

  // Everything is ready before the first file is touched, and each file is then replaced in one step.
  const names = [...files.keys()];
  refuseToReplace(
    folder,
    names.filter((name) => name !== MARKS_SHEET && !earlier.files.includes(name)),
  );
  mkdirSync(folder, { recursive: true });
  // The sheet goes first. It outranks the store, and it is the file that Excel may hold locked.
  if (files.has(MARKS_SHEET)) writeFileAtomically(join(folder, MARKS_SHEET), files.get(MARKS_SHEET)!);
  writeFileAtomically(join(folder, STORE), storedText(FORMAT, { files: names, roster, marks, submissions }));
  for (const name of names.filter((name) => name !== MARKS_SHEET)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileAtomically(join(folder, name), files.get(name)!);
  }
  const isOurs = /^(canvas\.csv|moodle\.csv|feedback\/[^/\\]+\.html)$/;
  for (const stale of earlier.files.filter((name) => !files.has(name) && isOurs.test(name))) {
    rmSync(join(folder, stale), { force: true });
  }
  return { files: names, warnings };
}

/** A teacher may well have saved Canvas's own export as canvas.csv. */
function refuseToReplace(folder: string, names: readonly string[]): void {
  const taken = names.find((name) => existsSync(join(folder, name)));
  if (taken !== undefined) {
    throw new InputError(
      `${join(folder, taken)} was not written by mcip grade. Move it, or choose another --out.`,
    );
  }
}

async function resultFiles(book: Gradebook): Promise<{ files: Map<string, string>; warnings: string[] }> {
  const inGradingOrder = standings(book);
  const all = inGradingOrder.toSorted((a, b) =>
    byName({ ...a.submission, name: a.name }, { ...b.submission, name: b.name }),
  );
  const files = new Map([["grades.csv", gradesSheet(book, all)]]);
  const warnings = [...staleGrades(book.submissions, book.exercises), ...sharedIdWarnings(book.submissions)];

  const canvas = canvasSheet(book, inGradingOrder);
  const moodle = book.roster?.kind === "moodle" ? moodleSheet(book, book.roster, inGradingOrder) : undefined;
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
