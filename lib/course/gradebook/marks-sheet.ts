import { InputError, describeValue } from "../../core/errors";
import { writeCsv } from "../../io/csv";
import type { TextOrBytes } from "../../io/decode";
import type { Exercise } from "../exercise/types";
import { digest } from "../stored-format";
import { NAME_ORDER } from "../submission/sender";
import { type GradedAnswer, type Mark, exhibitsOf } from "./gradebook";
import { sheetNumber } from "./sheet-number";
import { type SheetOptions, type SheetRow, forEachRow, studentAndExercise, tablesIn } from "./sheet-rows";
import type { Work } from "./works";

export const MARKS_SHEET = "written-answers.csv";
const COLUMNS = ["Exercise", "Student", "Answer", "Mark", "Out of", "Comment", "Notice", "Rubric", "Key"];
/** Version, exercise, student, answer. The letters keep a spreadsheet from taking it for a number or a date. */
const KEY = /^v1\/(.+)\/([0-9a-f]{12})\/([0-9a-f]{12})$/;
/** Excel's cells hold 32,767 characters. */
const LONGEST_ANSWER = 30_000;
const BLANK = "(Nothing was handed in for this exercise.)";
const CHANGED = "The answer changed after it was marked. Check the mark, then delete this notice.";

export function place({ exercise, student }: Pick<Mark, "exercise" | "student">): string {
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
        : `${mark.answer.slice(0, LONGEST_ANSWER)} [The rest is on the marking page.]`,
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
export function readMarksSheet(
  input: TextOrBytes,
  exercises: readonly Exercise[],
  options?: SheetOptions,
): Mark[] {
  const marks = new Map<string, Mark>();
  forEachRow(tablesIn(input, options), ["Mark", "Key"], studentAndExercise, (row) => {
    // A row of sums.
    if (row.cell("key") === "" && row.cell("student") === "") return;
    const mark = markIn(row, exercises);
    const earlier = marks.get(place(mark))?.points;
    if (earlier === undefined) marks.set(place(mark), mark);
    else if (mark.points !== undefined && mark.points !== earlier) {
      throw new InputError(`this answer has the mark ${mark.points} here, and ${earlier} in an earlier row.`);
    }
  });
  return [...marks.values()];
}

function markIn(row: SheetRow, exercises: readonly Exercise[]): Mark {
  const [key, entered, name, answer, comment, notice] = [
    "key",
    "mark",
    "student",
    "answer",
    "comment",
    "notice",
  ].map(row.cell);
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
    .filter(
      ([heading, text]) =>
        text !== "" && !COLUMNS.some((ours) => ours.toLowerCase() === heading.toLowerCase()),
    );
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

export function isFilledIn({ points, comment, extra }: Mark): boolean {
  return points !== undefined || comment !== "" || Object.keys(extra).length > 0;
}

/**
 * A row for every student and written exercise, carrying what was entered for it before (the later entry wins). A
 * marked row is kept even when its student is gone, so grading part of a class loses nothing.
 */
export function updatedMarks(
  entered: readonly Mark[],
  works: readonly Work[],
  exercises: readonly Exercise[],
): Mark[] {
  const before = new Map(entered.map((mark) => [place(mark), mark]));
  const marks = new Map([...before].filter(([, mark]) => isFilledIn(mark)));
  for (const { name, submission, otherKeys } of works) {
    const [student, ...aliases] = [submission.key, ...otherKeys].map(digest);
    for (const { id: exercise } of exercises.filter(({ kind }) => kind === "written")) {
      const row = {
        exercise,
        student,
        name,
        ...answerColumns(submission.exercises.find(({ id }) => id === exercise)),
      };
      // A mark follows its student from one submission to the next.
      const old = [student, ...aliases]
        .map((each) => marks.get(place({ exercise, student: each })))
        .find(Boolean);
      const changed = old?.points !== undefined && old.answerDigest !== row.answerDigest;
      if (old) marks.delete(place(old));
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
  return [...marks.values()].sort((a, b) => NAME_ORDER.compare(order(a), order(b)));
}

/** For an answer that is only text, the digest is that of the text, as in every sheet so far. */
function answerColumns(grade: GradedAnswer | undefined): Pick<Mark, "answer" | "answerDigest"> {
  const exhibits = exhibitsOf(grade);
  const text = grade?.answer ?? "";
  const pointer =
    exhibits.length > 0 && `(On the marking page: ${exhibits.map((each) => each.place).join("; ")}.)`;
  return {
    answer: [text, pointer].filter(Boolean).join("\n\n") || BLANK,
    answerDigest: digest([text, ...exhibits.map((each) => each.file ?? each.text)].join("\n")),
  };
}
