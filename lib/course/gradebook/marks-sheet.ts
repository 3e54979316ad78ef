import { InputError, describeValue } from "../../core/errors";
import { readCsv, withoutFormulaGuard, writeCsv } from "../../io/csv";
import { decodeText } from "../../io/decode";
import type { Exercise } from "../exercise/types";
import { digest } from "../stored-format";
import type { GradedSubmission, Mark } from "./gradebook";
import { sheetNumber } from "./roster";

export const MARKS_SHEET = "written-answers.csv";
const COLUMNS = ["Exercise", "Student", "Answer", "Mark", "Out of", "Comment", "Notice", "Rubric", "Key"];
/** Version, exercise, student, answer. The letters keep a spreadsheet from taking it for a number or a date. */
const KEY = /^v1\/(.+)\/([0-9a-f]{12})\/([0-9a-f]{12})$/;
/** Excel's cells hold 32,767 characters. */
const LONGEST_ANSWER = 30_000;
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

/** Reads the sheet as a spreadsheet saved it, in any order of rows and columns. A doubtful cell is an error. */
export function readMarksSheet(input: string | Uint8Array, exercises: readonly Exercise[]): Mark[] {
  const rows = readCsv(decodeText(input));
  const lower = (cells: readonly string[]): string[] => cells.map((cell) => cell.toLowerCase());
  const start = rows.findIndex(({ cells }) => ["mark", "key"].every((name) => lower(cells).includes(name)));
  if (start < 0) throw new InputError('There is no header row with the columns "Mark" and "Key".');
  const header = rows[start].cells;
  const marks = new Map<string, Mark>();

  for (const { cells, line } of rows.slice(start + 1)) {
    const cell = (name: string): string => withoutFormulaGuard(cells[lower(header).indexOf(name)] ?? "");
    const fault = (cause: string): InputError =>
      new InputError(
        `Line ${line} (${cell("student") || "no student"}, ${cell("exercise") || "no exercise"}): ${cause}`,
      );
    const [, exercise, student, answerDigest] = KEY.exec(cell("key")) ?? [];
    if (exercise === undefined) {
      throw fault(
        `the key is ${describeValue(cell("key"))}, not one that this mcip wrote. Restore it, or delete the row.`,
      );
    }
    const outOf = exercises.find(({ id }) => id === exercise)?.points;
    const points = sheetNumber(cell("mark"));
    if (cell("mark") !== "" && (points === undefined || points > (outOf ?? points))) {
      throw fault(
        `the mark is ${describeValue(cell("mark"))}, but it must be empty or a number from 0 to ${outOf ?? "the exercise's points"}.`,
      );
    }
    const extra = cells
      .map((text, at) => [header[at] || `Column ${at + 1}`, withoutFormulaGuard(text)])
      .filter(([heading, text]) => text !== "" && !lower(COLUMNS).includes(heading.toLowerCase()));
    const mark = {
      ...{ exercise, student, answerDigest, name: cell("student"), answer: cell("answer") },
      ...{ points, comment: cell("comment"), notice: cell("notice"), extra: Object.fromEntries(extra) },
    };
    const earlier = marks.get(place(mark));
    if (earlier?.points !== undefined && points !== undefined && earlier.points !== points) {
      throw fault(`this answer has the mark ${points} here, and ${earlier.points} on an earlier line.`);
    }
    if (earlier?.points === undefined) marks.set(place(mark), mark);
  }
  return [...marks.values()];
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
