import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "../../core/errors";
import { writeFileAtomically } from "../../io/atomic-write";
import type { Exercise } from "../exercise/types";
import { FEEDBACK_ZIP } from "../lms/feedback-zip";
import { digest } from "../stored-format";
import { studentsOf } from "../submission/sender-ids";
import { readAttachment, removeUnusedAttachments } from "./attachments";
import { enteredMarks, enteredOverrides } from "./entered";
import type { GradedSubmission, Gradebook } from "./gradebook";
import { MARKS_SHEET, updatedMarks } from "./marks-sheet";
import { OVERRIDES_SHEET, type Override, checkedOverrides, overridesSheet } from "./overrides";
import { resultFiles } from "./result-files";
import { type Roster, withGroups } from "./roster";
import type { SheetOptions } from "./sheet-rows";
import { type StoredGradebook, gradebookText, readGradebook } from "./stored-gradebook";
import { countedWorks } from "./works";

const STORE = "gradebook.json";
/** A teacher may well have saved Canvas's own export as canvas.csv, so these are never written over unasked. */
const GUARDED = ["grades.csv", "canvas.csv", "moodle.csv", "marking-guide.md", "report.html"];
/** What every run makes afresh, beside the pages. */
const OUTPUTS = [...GUARDED, "blackboard.csv", "brightspace.csv", FEEDBACK_ZIP];
const PAGE = /^(feedback|marking)\/[^/\\]+\.html$/;

type Written = StoredGradebook["written"];

/** The earlier results in a folder, with the marks and overrides that have been entered since. */
export function readResults(
  folder: string,
  exercises: readonly Exercise[],
  { encoding, warn }: SheetOptions = {},
): StoredGradebook & { newOverrides?: Override[] } {
  const stored = readGradebook(join(folder, STORE));
  const foreign = GUARDED.find((name) => !(name in stored.written) && existsSync(join(folder, name)));
  if (foreign) {
    throw new InputError(
      `${join(folder, foreign)} was not written by mcip grade. Move it, or choose another --out.`,
    );
  }
  const options = { encoding: encoding ?? stored.encoding, warn };
  return {
    ...stored,
    ...enteredMarks(folder, stored, exercises, options),
    newOverrides: enteredOverrides(folder, exercises, options),
  };
}

export interface ResultsUpdate
  extends Omit<Gradebook, "marks" | "overrides">, Pick<StoredGradebook, "groups" | "encoding"> {
  /** Forget the submissions that were graded before. Marks and overrides are kept even so. */
  readonly fresh?: boolean;
}

/** Adds newly graded submissions to a results folder and makes every sheet and page again. */
export async function updateResults(
  folder: string,
  update: ResultsUpdate,
): Promise<{ files: string[]; warnings: string[] }> {
  const { title, exercises, fresh } = update;
  const warnings: string[] = [];
  const earlier = readResults(folder, exercises, {
    encoding: update.encoding,
    warn: (text) => warnings.push(text),
  });
  const before = fresh ? [] : earlier.submissions;
  const submissions = inOrderOfArrival(before, update.submissions);
  if (submissions.length === 0)
    throw new InputError("Nothing has been graded yet. Name the submissions to grade.");
  const {
    roster = earlier.roster,
    groups = earlier.groups,
    latePolicy = earlier.latePolicy,
    encoding = earlier.encoding,
  } = update;
  const classList = withGroups(roster, groups);
  const works = countedWorks({ submissions, roster: classList });
  const marks = updatedMarks(earlier.marks, works, exercises);
  const checked = checkedOverrides(
    earlier.newOverrides ?? earlier.overrides ?? [],
    earlier.overrides ?? [],
    works,
    classList,
  );
  const { overrides } = checked;
  warnings.push(...replacedStrangers(before, update.submissions, classList), ...checked.warnings);
  const book = { title, exercises, submissions, marks, overrides, roster: classList, latePolicy };
  const made = await resultFiles(book, warnings, (file, mostBytes) =>
    readAttachment(folder, file, mostBytes),
  );
  const { files } = made;
  const written = Object.fromEntries([...files].map(([name, content]) => [name, digest(content)]));

  // Everything is ready before the first file is touched, and each file is then replaced in one step.
  for (const name of new Set([...files.keys()].map(dirname)))
    mkdirSync(join(folder, name), { recursive: true });
  const edits = keepEdits(folder, earlier.written, written);
  const write = (name: string, content: string | Uint8Array): void =>
    writeFileAtomically(join(folder, name), content);
  // The sheet goes first. It outranks the store, and it is the file that Excel may hold locked.
  if (files.has(MARKS_SHEET)) write(MARKS_SHEET, files.get(MARKS_SHEET)!);
  if (!earlier.newOverrides) write(OVERRIDES_SHEET, overridesSheet(overrides));
  const { workbooks } = earlier;
  write(
    STORE,
    gradebookText({
      written,
      roster,
      groups,
      latePolicy,
      encoding,
      workbooks,
      overrides,
      marks,
      submissions,
    }),
  );
  for (const name of ownFiles(earlier.written))
    if (!files.has(name)) rmSync(join(folder, name), { force: true });
  for (const name of ownFiles(written)) write(name, files.get(name)!);
  removeUnusedAttachments(folder, submissions);
  return { files: [...files.keys()], warnings: [...made.warnings, ...edits] };
}

/** A student's last submission counts. Work that is only graded again keeps its place, so it displaces nothing. */
function inOrderOfArrival(
  earlier: readonly GradedSubmission[],
  graded: readonly GradedSubmission[],
): GradedSubmission[] {
  const byKey = new Map(earlier.map((submission) => [submission.key, submission]));
  for (const submission of graded) {
    for (const key of submission.formerKeys ?? []) byKey.delete(key);
    if (!isSameWork(byKey.get(submission.key), submission)) byKey.delete(submission.key);
    byKey.set(submission.key, submission);
  }
  return [...byKey.values()];
}

function isSameWork(
  earlier: GradedSubmission | undefined,
  { workDigest, filesDigest }: GradedSubmission,
): boolean {
  return earlier?.workDigest === workDigest && (earlier.filesDigest ?? filesDigest) === filesDigest;
}

/** Two students may each send an answers.ipynb, and only its name says whose it is. */
function replacedStrangers(
  earlier: readonly GradedSubmission[],
  graded: readonly GradedSubmission[],
  roster?: Roster,
): string[] {
  const byKey = new Map(earlier.map((submission) => [submission.key, submission]));
  const replaced = graded
    .filter((each) => !each.lms && byKey.has(each.key) && !isSameWork(byKey.get(each.key), each))
    .filter((each) => !roster || studentsOf({ name: each.name }, roster).length === 0)
    .map(({ name }) => name);
  if (replaced.length === 0) return [];
  return [
    `Different work of the same name was graded before, and is replaced: ${replaced.join("; ")}. If it was another student's, name each after its student and grade both again.`,
  ];
}

function ownFiles(written: Written): string[] {
  return Object.keys(written).filter((name) => OUTPUTS.includes(name) || PAGE.test(name));
}

/** Copies aside each file that the teacher has changed, before it is made afresh. */
function keepEdits(folder: string, before: Written, after: Written): string[] {
  return ownFiles({ ...before, ...after }).flatMap((name) => {
    const path = join(folder, name);
    const found = existsSync(path) && digest(readFileSync(path));
    if (!found || found === before[name] || found === after[name]) return [];
    const copy = path.replace(/\.\w+$/, `-edited-${found.slice(0, 6)}$&`);
    copyFileSync(path, copy);
    return `${name} had been edited, and was made afresh. The edited file is kept as ${copy}.`;
  });
}
