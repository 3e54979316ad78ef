// The Grade Center's upload finds a student by "Username", and a column by the number that ends its heading.
import { writeCsv } from "../../io/csv";
import type { Gradebook } from "../gradebook/gradebook";
import { BLACKBOARD_COLUMN } from "../gradebook/roster";
import { sheetNumber } from "../gradebook/sheet-number";
import { type Standing, fullMarks } from "../gradebook/standings";
import { type ImportSheet, assignmentColumn, scaled, scalingWarning } from "./import-sheet";

export function blackboardSheet(book: Gradebook, all: readonly Standing[]): ImportSheet | undefined {
  const roster = book.roster?.kind === "blackboard" ? book.roster : undefined;
  if (!roster && !book.submissions.some(({ lms }) => lms === "blackboard")) return undefined;
  const header = roster?.header ?? [];
  const found = assignmentColumn(
    "Blackboard",
    book,
    header,
    (heading) => BLACKBOARD_COLUMN.exec(heading)?.[1],
  );
  const { column } = found;
  const newColumn = `blackboard.csv will add a new column "${book.title}". To fill in the assignment's own, give the Grade Center's download as --roster, and its title to mcip assign --title.`;
  const warnings = column < 0 ? [newColumn] : found.warnings;
  const [, , points = "", shownAs = ""] = BLACKBOARD_COLUMN.exec(header[column] ?? "") ?? [];
  const outOf = sheetNumber(points) || fullMarks(book);
  warnings.push(...scalingWarning("Blackboard", book, outOf));
  if (/percent|letter|complete/i.test(shownAs)) {
    warnings.push(
      `Blackboard shows this column as "${shownAs}", and blackboard.csv holds points. Set it to Score first.`,
    );
  }
  const login = header.includes("Username") ? header.indexOf("Username") : 2;
  const rows = all.flatMap(({ work, submission, listed, name, total }) => {
    // The download's spelling of a login has been through no spreadsheet.
    const id =
      submission.lms === "blackboard" && !work.isGroups ? submission.lmsId : roster && listed?.cells[login];
    if (id && (listed || !roster)) return [[id, scaled(total, book, outOf)]];
    warnings.push(`${name} has no known Blackboard username and is not in blackboard.csv.`);
    return [];
  });
  return {
    text: writeCsv([[header[login] ?? "Username", header[column] ?? book.title], ...rows], {
      byteOrderMark: true,
    }),
    warnings,
  };
}
