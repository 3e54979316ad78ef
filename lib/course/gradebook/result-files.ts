import { blackboardSheet } from "../lms/blackboard-sheet";
import { brightspaceSheet } from "../lms/brightspace-sheet";
import { canvasSheet } from "../lms/canvas-sheet";
import { FEEDBACK_ZIP, feedbackZip } from "../lms/feedback-zip";
import { moodleSheet } from "../lms/moodle-sheet";
import { classReport } from "../pages/class-report";
import type { AttachmentReader } from "../pages/exhibits";
import { feedbackFileName, feedbackPage } from "../pages/feedback-page";
import { markingFileName, markingPage } from "../pages/marking-page";
import { classWarnings } from "./class-warnings";
import type { Gradebook } from "./gradebook";
import { gradesSheet } from "./grades-sheet";
import { lookAlikes } from "./look-alikes";
import { MARKS_SHEET, marksSheet } from "./marks-sheet";
import { standings } from "./standings";

const IMPORT_SHEETS = {
  "canvas.csv": canvasSheet,
  "moodle.csv": moodleSheet,
  "blackboard.csv": blackboardSheet,
  "brightspace.csv": brightspaceSheet,
};

/** Every sheet and page of a gradebook, by file name, and what the teacher should know, beginning with `noticed`. */
export async function resultFiles(
  book: Gradebook,
  noticed: readonly string[],
  readAttachment: AttachmentReader,
): Promise<{ files: Map<string, string | Uint8Array>; warnings: string[] }> {
  const all = standings(book);
  const final = all.filter(({ isHeld }) => !isHeld);
  const files = new Map<string, string | Uint8Array>([["grades.csv", gradesSheet(book, all)]]);
  const warnings = [...noticed, ...classWarnings(book, all)];

  for (const [name, make] of Object.entries(IMPORT_SHEETS)) {
    const sheet = make(book, final);
    if (sheet) files.set(name, sheet.text);
    warnings.push(...(sheet?.warnings ?? []));
  }
  const written = book.exercises.filter(({ kind }) => kind === "written");
  if (book.marks.length > 0) files.set(MARKS_SHEET, marksSheet(book.marks, book.exercises));
  if (written.length > 0) files.set("marking-guide.md", markingGuide(book));
  for (const exercise of written) files.set(markingFileName(exercise), markingPage(book, exercise, all));

  const pages = new Map(all.map((standing) => [standing, feedbackPage(book, standing, readAttachment)]));
  for (const [standing, page] of pages) files.set(`feedback/${feedbackFileName(standing)}`, page);
  const returned = feedbackZip(book, pages);
  if (returned.zip) files.set(FEEDBACK_ZIP, returned.zip);
  warnings.push(...returned.warnings);

  const alike = lookAlikes(book.exercises, all);
  files.set("report.html", await classReport(book, all, warnings, alike));
  if (alike.length > 0)
    warnings.push(
      `Sets of nearly identical answers that may be worth a look, in report.html: ${alike.length}.`,
    );
  return { files, warnings };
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
