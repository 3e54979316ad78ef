// What the teacher has typed into a results folder since the last run: marks and overrides, as CSV or in a workbook.
import { existsSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { InputError } from "../../core/errors";
import type { Exercise } from "../exercise/types";
import { digest } from "../stored-format";
import type { Mark } from "./gradebook";
import { MARKS_SHEET, isFilledIn, place, readMarksSheet } from "./marks-sheet";
import { OVERRIDES_SHEET, type Override, readOverrides } from "./overrides";
import { type SheetOptions, fromSheetFile } from "./sheet-rows";
import type { StoredGradebook } from "./stored-gradebook";

/** A spreadsheet's Save As puts these beside the CSV file. */
function workbooksBeside(sheet: string): string[] {
  return ["xlsx", "xls", "ods"].map((ending) => sheet.replace(/csv$/, ending)).filter(existsSync);
}

function entry({ points, comment, extra }: Mark): string {
  return digest(JSON.stringify([points, comment, extra]));
}

/**
 * The CSV file is made afresh by every run, but a workbook never is. So only those of a workbook's rows count that
 * have been edited since it was last read: an old one can undo nothing.
 */
export function enteredMarks(
  folder: string,
  stored: StoredGradebook,
  exercises: readonly Exercise[],
  options: SheetOptions,
): Required<Pick<StoredGradebook, "marks" | "workbooks">> {
  const sheet = join(folder, MARKS_SHEET);
  const read = (path: string): Mark[] =>
    fromSheetFile(path, options, (bytes, own) => readMarksSheet(bytes, exercises, own));
  const before = new Map(stored.marks.map((mark) => [place(mark), mark]));
  const marks = new Map([
    ...before,
    ...(existsSync(sheet) ? read(sheet) : []).map((mark) => [place(mark), mark] as const),
  ]);
  const workbooks = { ...stored.workbooks };

  for (const path of workbooksBeside(sheet)) {
    const rows = read(path);
    const seen = workbooks[basename(path)];
    const isNewer = !existsSync(sheet) || statSync(path).mtimeMs >= statSync(sheet).mtimeMs;
    for (const row of rows) {
      const current = marks.get(place(row));
      const isEdited = seen?.[place(row)] ? seen[place(row)] !== entry(row) : isFilledIn(row);
      if (!isEdited) continue;
      const differs = current?.points !== undefined && current.points !== row.points;
      const conflict = `${row.name} has ${row.points ?? "no mark"} for ${row.exercise} here, and ${current?.points} in ${MARKS_SHEET}.`;
      if (differs && current.points !== before.get(place(row))?.points)
        throw new InputError(`${path}: ${conflict} Make them agree.`);
      if (differs && !seen && !isNewer)
        options.warn?.(`${basename(path)}: ${conflict} That file is newer, and counts.`);
      else marks.set(place(row), row);
    }
    workbooks[basename(path)] = Object.fromEntries(rows.map((row) => [place(row), entry(row)]));
  }
  const numbers = sheet.replace(/csv$/, "numbers");
  if (existsSync(numbers))
    options.warn?.(`${numbers} is not read. Export it as ${MARKS_SHEET}, or for Excel.`);
  return { marks: [...marks.values()], workbooks };
}

/** Undefined if there is no such sheet, in which case the stored overrides hold. */
export function enteredOverrides(
  folder: string,
  exercises: readonly Exercise[],
  options: SheetOptions,
): Override[] | undefined {
  const sheet = join(folder, OVERRIDES_SHEET);
  const paths = [...(existsSync(sheet) ? [sheet] : []), ...workbooksBeside(sheet)];
  if (paths.length === 0) return undefined;
  return paths.flatMap((path) =>
    fromSheetFile(path, options, (bytes, own) => readOverrides(bytes, exercises, own)),
  );
}
