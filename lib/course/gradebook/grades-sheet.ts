import { writeCsv } from "../../io/csv";
import { type Gradebook, roundPoints, sumPoints } from "./gradebook";
import { type Standing, absentees, fullMarks } from "./standings";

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
