import { InputError, describeValue } from "../../core/errors";
import { csvRows, detectDelimiter, withoutFormulaGuard, writeCsv } from "../../io/csv";
import { decodeText } from "../../io/decode";
import type { Exercise } from "../exercise/types";
import { digest } from "../stored-format";
import type { GradedSubmission, Mark } from "./gradebook";
import { sheetNumber } from "./sheet-number";

export const MARKS_SHEET = "written-answers.csv";
const COLUMNS = ["Exercise", "Student", "Answer", "Mark", "Out of", "Comment", "Notice", "Rubric", "Key"];
/** Version, exercise, student, answer. The letters keep a spreadsheet from taking it for a number or a date. */
const KEY = /^v1\/(.+)\/([0-9a-f]{12})\/([0-9a-f]{12})$/;
/** Excel's cells hold 32,767 characters. */
const LONGEST_ANSWER = 30_000;
const MOST_FAULTS_NAMED = 20;
const CHANGED = "The answer changed after it was marked. Check the mark, then delete this notice.";

function place({ exercise, student }: Pick<Mark, "exercise" | "student">): string {
  return `${exercise}/${student}`;
}

export function marksSheet(marks: readonly Mark[], exercises: readonly Exercise[]): string {
  const extra = [...new Set(marks.flatMap((mark) => Object.keys(mark.extra)))];
  const rows = marks.map((mark) => {
    const exercise = exercises.find(({ id }) => id === mark.exercise);
    return [
      mark.exercise,
      mark.name,
      mark.answer.length <= LONGEST_ANSWER
        ? mark.answer
        : `${mark.answer.slice(0, LONGEST_ANSWER)} [The rest is on the student's feedback page.]`,
      mark.points,
      exercise?.points,
      mark.comment,
      mark.notice,
      exercise?.rubric.map(({ points, criterion }) => `${points}: ${criterion}`).join("\n"),
      `v1/${place(mark)}/${mark.answerDigest}`,
      ...extra.map((heading) => mark.extra[heading]),
    ];
  });
  return writeCsv([[...COLUMNS, ...extra], ...rows], { byteOrderMark: true });
}

/** Reads the sheet as a spreadsheet saved it, in any order of rows and columns. Every doubtful row is named. */
export function readMarksSheet(input: string | Uint8Array, exercises: readonly Exercise[]): Mark[] {
  const text = decodeText(input);
  // Answers span many lines, so faults are placed by the row number that a spreadsheet shows.
  const rows = [...csvRows(text, detectDelimiter(text))].map(({ cells }) => cells.map(withoutFormulaGuard));
  const start = rows.findIndex((cells) => ["mark", "key"].every((name) => lower(cells).includes(name)));
  if (start < 0) throw new InputError('There is no header row with the columns "Mark" and "Key".');
  const marks = new Map<string, Mark>();
  const faults: string[] = [];

  for (const [at, cells] of rows.entries()) {
    if (at <= start || cells.every((cell) => cell === "")) continue;
    const row = { header: rows[start], cells };
    try {
      const mark = markIn(row, exercises);
      const earlier = marks.get(place(mark))?.points;
      if (earlier === undefined) marks.set(place(mark), mark);
      else if (mark.points !== undefined && mark.points !== earlier) {
        throw new InputError(
          `this answer has the mark ${mark.points} here, and ${earlier} in an earlier row.`,
        );
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const whose = `${cellOf(row, "student") || "no student"}, ${cellOf(row, "exercise") || "no exercise"}`;
      faults.push(`Row ${at + 1} (${whose}): ${error.message}`);
    }
  }
  if (faults.length === 0) return [...marks.values()];
  const unnamed = faults.splice(MOST_FAULTS_NAMED).length;
  throw new InputError(
    [...faults, ...(unnamed > 0 ? [`Further rows with a fault: ${unnamed}.`] : [])].join("\n"),
  );
}

interface SheetRow {
  readonly header: readonly string[];
  readonly cells: readonly string[];
}

function lower(cells: readonly string[]): string[] {
  return cells.map((cell) => cell.toLowerCase());
}

function cellOf({ header, cells }: SheetRow, heading: string): string {
  return cells[lower(header).indexOf(heading)] ?? "";
}

function markIn(row: SheetRow, exercises: readonly Exercise[]): Mark {
  const [key, entered, name, answer, comment, notice] = [
    "key",
    "mark",
    "student",
    "answer",
    "comment",
    "notice",
  ].map((heading) => cellOf(row, heading));
  const [, exercise, student, answerDigest] = KEY.exec(key) ?? [];
  if (exercise === undefined) {
    throw new InputError(
      `the key is ${describeValue(key)}, not one that this mcip wrote. Restore it, or delete the row.`,
    );
  }
  const outOf = exercises.find(({ id }) => id === exercise)?.points;
  const points = sheetNumber(entered);
  if (entered !== "" && (points === undefined || points > (outOf ?? points))) {
    throw new InputError(
      `the mark is ${describeValue(entered)}, but it must be empty or a number from 0 to ${outOf ?? "the exercise's points"}.`,
    );
  }
  const own = row.cells
    .map((text, at) => [row.header[at] || `Column ${at + 1}`, text])
    .filter(([heading, text]) => text !== "" && !lower(COLUMNS).includes(heading.toLowerCase()));
  return {
    exercise,
    student,
    answerDigest,
    name,
    answer,
    points,
    comment,
    notice,
    extra: Object.fromEntries(own),
  };
}

/**
 * A row for every written answer, carrying what was entered for it before (the later entry wins). A marked row is
 * kept even when its answer is gone, so grading part of a class loses nothing.
 */
export function updatedMarks(entered: readonly Mark[], submissions: readonly GradedSubmission[]): Mark[] {
  const before = new Map(entered.map((mark) => [place(mark), mark]));
  const worthKeeping = ({ points, comment, extra }: Mark): boolean =>
    points !== undefined || comment !== "" || Object.keys(extra).length > 0;
  const marks = new Map([...before].filter(([, mark]) => worthKeeping(mark)));
  for (const { key, name, exercises } of submissions) {
    for (const { id, answer } of exercises) {
      if (answer === undefined) continue;
      const row = { exercise: id, student: digest(key), answerDigest: digest(answer), name, answer };
      const old = marks.get(place(row));
      const changed = old?.points !== undefined && old.answerDigest !== row.answerDigest;
      marks.set(place(row), {
        comment: "",
        notice: "",
        extra: {},
        ...old,
        ...row,
        ...(changed && { notice: CHANGED }),
      });
    }
  }
  // One question at a time is the fair and the quick way to mark.
  const order = ({ exercise, name, student }: Mark): string => `${exercise} ${name} ${student}`;
  return [...marks.values()].sort((a, b) => order(a).localeCompare(order(b), "en", { numeric: true }));
}
