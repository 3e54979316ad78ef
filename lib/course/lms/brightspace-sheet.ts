// Brightspace's import wants "OrgDefinedId" or "Username", then "<title> Points Grade", and a # to end each row.
import { writeCsv } from "../../io/csv";
import type { Gradebook } from "../gradebook/gradebook";
import { sheetNumber } from "../gradebook/sheet-number";
import { type Standing, fullMarks } from "../gradebook/standings";
import { type ImportSheet, assignmentColumn, scaled, scalingWarning } from "./import-sheet";

export function brightspaceSheet(book: Gradebook, all: readonly Standing[]): ImportSheet | undefined {
  const { roster } = book;
  if (roster?.kind !== "brightspace") return undefined;
  const { header } = roster;
  const { column, warnings } = assignmentColumn(
    "Brightspace",
    book,
    header,
    (heading) => /^(.*) Points Grade\b/.exec(heading)?.[1],
  );
  const heading = header[column] ?? `${book.title} Points Grade`;
  const outOf = sheetNumber(/MaxPoints:([\d.,]+)/.exec(heading)?.[1] ?? "") || fullMarks(book);
  warnings.push(...scalingWarning("Brightspace", book, outOf));
  const keys = [...header.keys()].filter((at) => /^(org ?defined ?id|username)$/i.test(header[at]));
  const rows = all.flatMap(({ listed, name, total }) => {
    if (listed) return [[...keys.map((at) => listed.cells[at]), scaled(total, book, outOf), "#"]];
    warnings.push(
      `${name} is not in Brightspace's export, or shares a name there, and is not in brightspace.csv.`,
    );
    return [];
  });
  return {
    text: writeCsv([[...keys.map((at) => header[at]), heading, "End-of-Line Indicator"], ...rows]),
    warnings,
  };
}
