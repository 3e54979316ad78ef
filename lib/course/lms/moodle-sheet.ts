// Follows Moodle's importer, in mod/assign/feedback/offline.
import { writeCsv } from "../../io/csv";
import type { Gradebook } from "../gradebook/gradebook";
import { isLocked, moodleColumns } from "../gradebook/moodle-worksheet";
import { sheetNumber } from "../gradebook/sheet-number";
import type { Row } from "../gradebook/sheet-rows";
import type { Standing } from "../gradebook/standings";
import { type ImportSheet, scaled, scalingWarning } from "./import-sheet";

/** The teacher's own worksheet with its grades filled in, since Moodle finds columns by their translated labels. */
export function moodleSheet(book: Gradebook, all: readonly Standing[]): ImportSheet | undefined {
  const { roster } = book;
  if (roster?.kind !== "moodle") return undefined;
  const columns = moodleColumns(
    roster.header,
    roster.students.map(({ cells }) => cells),
  );
  const maximumText = roster.students[0].cells[columns.maximum];
  const outOf = sheetNumber(maximumText)!;
  const warnings = scalingWarning("Moodle", book, outOf);
  const rows = all.flatMap(({ listed, name, total }) => {
    if (!listed) {
      warnings.push(`${name} is not on the Moodle worksheet and is not in moodle.csv.`);
      return [];
    }
    if (isLocked(listed, columns)) {
      warnings.push(
        `The grade of ${name} is locked or overridden in Moodle's gradebook, so the import will skip it.`,
      );
    }
    const grade = scaled(total, book, outOf).toFixed(2);
    return [
      listed.cells.with(columns.maximum - 1, maximumText.includes(",") ? grade.replace(".", ",") : grade),
    ];
  });
  return { text: [roster.header, ...rows].map((row) => line(row, columns.feedback)).join(""), warnings };
}

/**
 * Moodle imports the teacher's comments as they stand, so they get no guard against being taken for a formula; nor
 * does its lone "-" for no date. What students control, their names and typed text, does.
 */
function line(row: Row, feedback: number): string {
  const cells = row.map((cell, column) => {
    if (column < feedback && cell !== "-") return writeCsv([[cell]]).slice(0, -2);
    return /[",;\t\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  });
  return `${cells.join(",")}\r\n`;
}
