// The Canvas and Moodle sheets follow their importers: lib/gradebook_importer.rb in canvas-lms, and
// mod/assign/feedback/offline in Moodle.
import { writeCsv } from "../../io/csv";
import { type Gradebook, roundPoints, sumPoints } from "./gradebook";
import { type Roster, type RosterStudent, moodleMaximumColumn, sheetNumber } from "./roster";
import { type Standing, absentees, fullMarks } from "./standings";

export interface ImportSheet {
  readonly text: string;
  /** What the teacher should know before importing it. */
  readonly warnings: readonly string[];
}

/** The teacher's own overview: a row for each student and a column for each exercise. */
export function gradesSheet(book: Gradebook, all: readonly Standing[]): string {
  const header = ["Student", "ID", "Total", "Out of", "Autograded", "Written", "Unmarked", "Late"];
  const rows = all.map(({ name, id, total, unmarked, exercises, submission }) => {
    const written = sumPoints(exercises.map(({ mark }) => mark?.points ?? 0));
    return [
      ...[name, id, total, fullMarks(book), roundPoints(total - written), written, unmarked],
      submission.late ? "late" : "",
      ...exercises.map(({ points }) => points),
      submission.notes.join("\n"),
    ];
  });
  const blanks = Array<string>(header.length - 2 + book.exercises.length).fill("");
  const absent = absentees(book, all).map(({ name, ids }) => [
    name,
    ids[0],
    ...blanks,
    "Nothing was handed in.",
  ]);
  const ids = book.exercises.map(({ id }) => id);
  return writeCsv([[...header, ...ids, "Notes"], ...rows, ...absent], { byteOrderMark: true });
}

/** Only this assignment's column is written, so that an import can change no other grade. */
export function canvasSheet(book: Gradebook, all: readonly Standing[]): ImportSheet | undefined {
  const roster = book.roster?.kind === "canvas" ? book.roster : undefined;
  if (!roster && !all.some(({ submission }) => submission.lms === "canvas")) return undefined;
  const warnings: string[] = [];
  // An export heads each assignment "Title (id)". With that id, the import cannot land in another column.
  const title = (heading: string): string => heading.replace(/\s*\(\d+\)$/, "").toLowerCase();
  const column = roster?.header.findIndex((heading) => title(heading) === title(book.title)) ?? -1;
  if (roster && column < 0) {
    warnings.push(`Canvas has no assignment "${book.title}", so its import will ask which one is meant.`);
  }
  const outOf = sheetNumber(roster?.pointsPossible?.[column] ?? "") || fullMarks(book);
  warnings.push(...scalingWarning("Canvas", book, outOf));

  const section = roster?.header.findIndex((heading) => heading.toLowerCase() === "section") ?? -1;
  const rows = new Map<string, (string | number)[]>();
  for (const { submission, listed, name, total } of all) {
    const id = submission.lms === "canvas" ? submission.lmsId : roster && listed?.lmsId;
    if (id === undefined || !/^\d+$/.test(id)) {
      warnings.push(`${name} has no Canvas id and is not in canvas.csv.`);
      continue;
    }
    if (rows.has(id)) warnings.push(twoSubmissions(name, submission.name));
    rows.set(id, [name, id, listed?.cells[section] ?? "", scaled(total, book, outOf)]);
  }
  const header = ["Student", "ID", "Section", roster?.header[column] ?? book.title];
  return { text: writeCsv([header, ["Points Possible", "", "", outOf], ...rows.values()]), warnings };
}

/** The teacher's own worksheet with its grades filled in, since Moodle finds columns by their translated labels. */
export function moodleSheet(book: Gradebook, roster: Roster, all: readonly Standing[]): ImportSheet {
  const maximum = moodleMaximumColumn(
    roster.header,
    roster.students.map(({ cells }) => cells),
  );
  const maximumText = roster.students[0].cells[maximum];
  const outOf = sheetNumber(maximumText)!;
  const warnings = scalingWarning("Moodle", book, outOf);
  const grades = new Map<RosterStudent, string>();
  for (const { submission, listed, name, total } of all) {
    if (!listed) {
      warnings.push(`${name} is not on the Moodle worksheet and is not in moodle.csv.`);
      continue;
    }
    if (grades.has(listed)) warnings.push(twoSubmissions(name, submission.name));
    const grade = scaled(total, book, outOf).toFixed(2);
    grades.set(listed, maximumText.includes(",") ? grade.replace(".", ",") : grade);
  }
  // A row without a new grade is left out: importing it could only undo what was entered in Moodle since.
  const rows = [...grades].map(([{ cells }, grade]) => cells.with(maximum - 1, grade));
  // Moodle writes a lone "-" for no date. It is no formula, and must come back as it was.
  const text = writeCsv([roster.header, ...rows]).replace(/(?<=,)'-(?=,|\r\n)/g, "-");
  return { text, warnings };
}

/** Moodle skips a grade above its maximum without a word, and Canvas would count it as extra credit. */
function scaled(total: number, book: Gradebook, outOf: number): number {
  return roundPoints((total / fullMarks(book)) * outOf);
}

function scalingWarning(lms: string, book: Gradebook, outOf: number): string[] {
  const points = fullMarks(book);
  return outOf === points
    ? []
    : [`${lms} grades this out of ${outOf}, so the ${points} points are scaled to that.`];
}

function twoSubmissions(student: string, counted: string): string {
  return `${student} has two submissions. The import sheet holds the one graded last, ${counted}.`;
}
