import { writeCsv } from "../../io/csv";
import { type Gradebook, sumPoints } from "./gradebook";
import { type Standing, absentees, fullMarks } from "./standings";

/** The teacher's own overview: a row for each student and a column for each exercise. */
export function gradesSheet(book: Gradebook, all: readonly Standing[]): string {
  const header = ["Student", "ID", "Total", "Out of", "Autograded", "Written", "Unmarked", "Late"];
  const rows = all.map(
    ({ name, id, total, unmarked, exercises, submission, daysLate, penalty, overrides, isHeld }) => {
      const sum = (written: boolean): number =>
        sumPoints(
          exercises.map(({ exercise, points = 0 }) =>
            (exercise.kind === "written") === written ? points : 0,
          ),
        );
      return [
        ...[name, id, isHeld ? "" : total, fullMarks(book), sum(false), sum(true), unmarked],
        daysLate ? "late" : "",
        ...exercises.map(({ points }) => points),
        submission.notes.join("\n"),
        penalty || "",
        overrides.map(({ exercise, score, reason }) => `${exercise}: ${score} (${reason})`).join("\n"),
      ];
    },
  );
  const blanks = Array<string>(header.length - 2 + book.exercises.length).fill("");
  const absent = absentees(book, all).map(({ name, ids }) => [
    name,
    ids[0],
    ...blanks,
    "Nothing was handed in.",
    "",
    "",
  ]);
  const ids = book.exercises.map(({ id }) => id);
  return writeCsv([[...header, ...ids, "Notes", "Late penalty", "Overrides"], ...rows, ...absent], {
    byteOrderMark: true,
  });
}
