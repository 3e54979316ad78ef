// The Canvas and Moodle sheets follow their importers: lib/gradebook_importer.rb in canvas-lms, and
// mod/assign/feedback/offline in Moodle.
import { type CsvValue, writeCsv } from "../../io/csv";
import { type Gradebook, roundPoints } from "./gradebook";
import { type Roster, type RosterStudent, moodleMaximumColumn } from "./roster";
import { sheetNumber } from "./sheet-number";
import { type Standing, fullMarks } from "./standings";

export interface ImportSheet {
  readonly text: string;
  /** What the teacher should know before importing it. */
  readonly warnings: readonly string[];
}

/** Only this assignment's column is written, so that an import can change no other grade. */
export function canvasSheet(book: Gradebook, all: readonly Standing[]): ImportSheet | undefined {
  const roster = book.roster?.kind === "canvas" ? book.roster : undefined;
  if (!roster && !all.some(({ submission }) => submission.lms === "canvas")) return undefined;
  const { heading, outOf, warnings } = canvasColumn(book, roster);
  const section = roster?.header.findIndex((heading) => heading.toLowerCase() === "section") ?? -1;
  const rows: CsvValue[][] = [];
  for (const { submission, listed, name, total } of all) {
    const id = submission.lms === "canvas" ? submission.lmsId : roster && listed?.lmsId;
    if (id === undefined || !/^\d+$/.test(id)) {
      warnings.push(`${name} has no Canvas id and is not in canvas.csv.`);
      continue;
    }
    rows.push([name, id, listed?.cells[section] ?? "", scaled(total, book, outOf)]);
  }
  const header = ["Student", "ID", "Section", heading];
  return { text: writeCsv([header, ["Points Possible", "", "", outOf], ...rows]), warnings };
}

/** An export heads each assignment "Title (id)". With that id, the import cannot land in another column. */
function canvasColumn(
  book: Gradebook,
  roster?: Roster,
): { heading: string; outOf: number; warnings: string[] } {
  const { header = [], pointsPossible = [] } = roster ?? {};
  const plain = (text: string): string => text.normalize("NFKC").toLowerCase();
  const isOurs = (heading: string): boolean =>
    [plain(heading), plain(heading).replace(/\s*\(\d+\)$/, "")].includes(plain(book.title));
  const matches = header.filter(isOurs);
  const heading = matches[0] ?? book.title;
  const inCanvas = sheetNumber(pointsPossible[header.indexOf(heading)] ?? "");
  const outOf = inCanvas || fullMarks(book);
  const warnings = scalingWarning("Canvas", book, outOf);
  if (roster && matches.length === 0) {
    warnings.push(
      `Canvas has no assignment "${book.title}", so its import will ask which one is meant. To match, run mcip assign again with --title.`,
    );
  }
  if (matches.length > 1) {
    warnings.push(
      `Canvas has ${matches.join(" and ")}. canvas.csv fills in the first; for another, give its whole heading to mcip assign --title.`,
    );
  }
  // The importer takes the row "Points Possible" as the assignment's new total.
  if (!inCanvas) warnings.push(`Importing canvas.csv makes the assignment worth ${outOf} points in Canvas.`);
  return { heading, outOf, warnings };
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
  for (const { listed, name, total } of all) {
    if (!listed) {
      warnings.push(`${name} is not on the Moodle worksheet and is not in moodle.csv.`);
      continue;
    }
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
