import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../core/errors";
import { writeFileAtomically } from "../../io/atomic-write";
import { namingFile } from "../../io/place";
import type { Exercise } from "../exercise/types";
import { digest, readStored, storedText } from "../stored-format";
import type { GradedSubmission, Gradebook } from "./gradebook";
import { MARKS_SHEET, readMarksSheet, updatedMarks } from "./marks-sheet";
import { resultFiles } from "./result-files";
import { nameOf } from "./sender-names";
import { codePageWarning } from "./sheet-encoding";
import { countedSubmissions } from "./standings";

const FORMAT = "mcip-gradebook";
const STORE = "gradebook.json";
/** What every run makes afresh, beside the feedback pages. */
const OUTPUTS = ["grades.csv", "canvas.csv", "moodle.csv", "marking-guide.md", "report.html"];
const FEEDBACK_PAGE = /^feedback\/[^/\\]+\.html$/;

/** What the folder remembers between runs. */
interface Stored extends Pick<Gradebook, "submissions" | "marks" | "roster"> {
  /** A digest of each file that the last run wrote, by which a later edit is known. */
  readonly written: Readonly<Record<string, string>>;
}

/** The earlier results in a folder, with the marks that have been entered on the sheet since. */
export function readResults(folder: string, exercises: readonly Exercise[]): Stored {
  const [store, sheet] = [join(folder, STORE), join(folder, MARKS_SHEET)];
  const stored =
    existsSync(store) && readStored<Stored>(store, FORMAT, { submissions: "a list", marks: "a list" });
  const earlier: Stored = { submissions: [], marks: [], written: {}, ...stored };
  // A teacher may well have saved Canvas's own export as canvas.csv.
  const foreign = OUTPUTS.find((name) => !(name in earlier.written) && existsSync(join(folder, name)));
  if (foreign) {
    throw new InputError(
      `${join(folder, foreign)} was not written by mcip grade. Move it, or choose another --out.`,
    );
  }
  const entered = existsSync(sheet)
    ? namingFile(sheet, () => readMarksSheet(readFileSync(sheet), exercises))
    : [];
  return { ...earlier, marks: [...earlier.marks, ...entered] };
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
  const submissions = inOrderOfArrival(update.fresh ? [] : earlier.submissions, update.submissions);
  if (submissions.length === 0) {
    throw new InputError("Nothing has been graded yet. Name the submissions to grade.");
  }
  const roster = update.roster ?? earlier.roster;
  const named = countedSubmissions({ submissions, roster }).map((each) => ({
    ...each,
    name: nameOf(each, roster),
  }));
  const marks = updatedMarks(earlier.marks, named);
  const { files, warnings } = await resultFiles({ ...update, submissions, marks, roster });
  const written = Object.fromEntries([...files].map(([name, text]) => [name, digest(text)]));

  // Everything is ready before the first file is touched, and each file is then replaced in one step.
  mkdirSync(join(folder, "feedback"), { recursive: true });
  warnings.push(...marksSheetWarnings(folder), ...keepEdits(folder, earlier.written, written));
  const write = (name: string, text: string): void => writeFileAtomically(join(folder, name), text);
  // The sheet goes first. It outranks the store, and it is the file that Excel may hold locked.
  if (files.has(MARKS_SHEET)) write(MARKS_SHEET, files.get(MARKS_SHEET)!);
  write(STORE, storedText(FORMAT, { written, roster, marks, submissions }));
  for (const name of ownFiles(earlier.written))
    if (!files.has(name)) rmSync(join(folder, name), { force: true });
  for (const name of ownFiles(written)) write(name, files.get(name)!);
  return { files: [...files.keys()], warnings };
}

/** A student's last submission counts. Work that is only graded again keeps its place, so it displaces nothing. */
function inOrderOfArrival(
  earlier: readonly GradedSubmission[],
  graded: readonly GradedSubmission[],
): GradedSubmission[] {
  const byKey = new Map(earlier.map((submission) => [submission.key, submission]));
  for (const submission of graded) {
    if (byKey.get(submission.key)?.workDigest !== submission.workDigest) byKey.delete(submission.key);
    byKey.set(submission.key, submission);
  }
  return [...byKey.values()];
}

function ownFiles(written: Stored["written"]): string[] {
  return Object.keys(written).filter((name) => OUTPUTS.includes(name) || FEEDBACK_PAGE.test(name));
}

/** Copies aside each file that the teacher has changed, before it is made afresh. */
function keepEdits(folder: string, before: Stored["written"], after: Stored["written"]): string[] {
  return ownFiles({ ...before, ...after }).flatMap((name) => {
    const path = join(folder, name);
    const found = existsSync(path) && digest(readFileSync(path));
    if (!found || found === before[name] || found === after[name]) return [];
    const copy = path.replace(/\.\w+$/, `-edited-${found.slice(0, 6)}$&`);
    copyFileSync(path, copy);
    return `${name} had been edited, and was made afresh. The edited file is kept as ${copy}.`;
  });
}

/** The two ways in which a spreadsheet's Save goes wrong without a word. */
function marksSheetWarnings(folder: string): string[] {
  const sheet = join(folder, MARKS_SHEET);
  const workbooks = ["xlsx", "ods", "numbers"]
    .map((ending) => sheet.replace(/csv$/, ending))
    .filter(existsSync);
  return [
    ...workbooks.map((path) => `${path} is not read. Marks count once they are saved in ${MARKS_SHEET}.`),
    ...codePageWarning(sheet),
  ];
}
