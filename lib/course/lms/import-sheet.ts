// What the import sheets of all LMSs share. Each holds this assignment's column alone, and only the students who
// have a grade, so that an import can change nothing else.
import { type Gradebook, roundPoints } from "../gradebook/gradebook";
import { fullMarks } from "../gradebook/standings";

export interface ImportSheet {
  readonly text: string;
  /** What the teacher should know before importing it. */
  readonly warnings: readonly string[];
}

/** The assignment's column in an export, or -1. `titleOf` takes a heading to the title in it. */
export function assignmentColumn(
  lms: string,
  { title }: Gradebook,
  header: readonly string[],
  titleOf: (heading: string) => string | undefined,
): { column: number; warnings: string[] } {
  const plain = (text = ""): string => text.normalize("NFKC").toLowerCase().trim();
  const matches = header.filter((heading) =>
    [plain(heading), plain(titleOf(heading))].includes(plain(title)),
  );
  const warnings = [];
  if (header.length > 0 && matches.length === 0) {
    warnings.push(
      `${lms} has no assignment "${title}", so its import will ask which one is meant. To match, run mcip assign again with --title.`,
    );
  }
  if (matches.length > 1) {
    warnings.push(
      `${lms} has ${matches.join(" and ")}. ${lms.toLowerCase()}.csv fills in the first; for another, give its whole heading to mcip assign --title.`,
    );
  }
  return { column: header.indexOf(matches[0]), warnings };
}

/** Moodle skips a grade above its maximum without a word, and the others would count it as extra credit. */
export function scaled(total: number, book: Gradebook, outOf: number): number {
  return roundPoints((total / fullMarks(book)) * outOf);
}

export function scalingWarning(lms: string, book: Gradebook, outOf: number): string[] {
  const points = fullMarks(book);
  return outOf === points
    ? []
    : [`${lms} grades this out of ${outOf}, so the ${points} points are scaled to that.`];
}
