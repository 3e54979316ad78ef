// Follows Canvas's importer, lib/gradebook_importer.rb in canvas-lms.
import { type CsvValue, writeCsv } from "../../io/csv";
import type { Gradebook } from "../gradebook/gradebook";
import { sheetNumber } from "../gradebook/sheet-number";
import { type Standing, fullMarks } from "../gradebook/standings";
import { bearsName } from "../submission/sender-ids";
import { type ImportSheet, assignmentColumn, scaled, scalingWarning } from "./import-sheet";

/** The importer takes a column whose heading holds these words, in these capitals, for one of its own sums. */
const RESERVED = /(Current|Final) (Score|Points|Grade)|Override (Score|Grade|Status)/g;

export function canvasSheet(book: Gradebook, all: readonly Standing[]): ImportSheet | undefined {
  const roster = book.roster?.kind === "canvas" ? book.roster : undefined;
  if (!roster && !book.submissions.some(({ lms }) => lms === "canvas")) return undefined;
  const { header = [], pointsPossible = [] } = roster ?? {};
  // An export heads each assignment "Title (id)". With that id, the import cannot land in another column.
  const found = assignmentColumn("Canvas", book, header, (heading) => heading.replace(/\s*\(\d+\)$/, ""));
  const inCanvas = sheetNumber(pointsPossible[found.column] ?? "");
  const outOf = inCanvas || fullMarks(book);
  const warnings = [...scalingWarning("Canvas", book, outOf), ...found.warnings];
  // The importer takes the row "Points Possible" as the assignment's new total.
  if (!inCanvas) warnings.push(`Importing canvas.csv makes the assignment worth ${outOf} points in Canvas.`);
  const title = header[found.column] ?? book.title;
  const heading = title.replace(RESERVED, (words) => words.toLowerCase());
  if (heading !== title) {
    warnings.push(
      `Canvas would drop a column headed "${title}", so canvas.csv has "${heading}". Check in the preview that it finds the assignment.`,
    );
  }

  const section = header.findIndex((label) => label.toLowerCase() === "section");
  const listedId = book.roster?.header.indexOf("canvas_user_id") ?? -1;
  const rows: CsvValue[][] = [];
  for (const { work, submission, listed, name, total } of all) {
    const isSender = submission.lms === "canvas" && !work.isGroups;
    const id = isSender ? submission.lmsId : roster ? listed?.lmsId : listed?.cells[listedId];
    if (id === undefined || !/^\d+$/.test(id)) {
      warnings.push(`${name} has no Canvas id and is not in canvas.csv.`);
    } else if (roster && /^ex$/i.test(listed?.cells[found.column] ?? "")) {
      warnings.push(`${name} is excused in Canvas (EX), and is left out of canvas.csv.`);
    } else {
      rows.push([name, id, listed?.cells[section] ?? "", scaled(total, book, outOf)]);
    }
    if (isSender && roster && listed && !bearsName(submission, listed)) {
      warnings.push(
        `The work of ${name} is filed under "${submission.name}". If that is a group, only ${name} has its grade: add --groups with Canvas's export of the group set.`,
      );
    }
  }
  const columns = ["Student", "ID", "Section", heading];
  return { text: writeCsv([columns, ["Points Possible", "", "", outOf], ...rows]), warnings };
}
