// The teacher's last word on a score. Their sheet is only ever read, so no regrade can undo it.
import { InputError, describeValue } from "../../core/errors";
import { writeCsv } from "../../io/csv";
import type { TextOrBytes } from "../../io/decode";
import type { Exercise } from "../exercise/types";
import { normalStudentId } from "../student/identity";
import { studentsOf } from "../submission/sender-ids";
import { type GradedSubmission, sumPoints } from "./gradebook";
import type { Roster, RosterStudent } from "./roster";
import { sheetNumber } from "./sheet-number";
import { type SheetOptions, forEachRow, studentAndExercise, tablesIn } from "./sheet-rows";
import type { Work } from "./works";

export const OVERRIDES_SHEET = "overrides.csv";
const COLUMNS = ["Student", "Exercise", "Score", "Reason"];

export interface Override {
  /** An id or a name, as the teacher typed it. */
  readonly student: string;
  /** An exercise's id; "total" for the final grade; or "late", whose score is the number of days late. */
  readonly exercise: string;
  readonly score: number;
  readonly reason: string;
  /** The digest of the work that it was first applied to. */
  readonly work?: string;
}

export function overridesSheet(overrides: readonly Override[]): string {
  const rows = overrides.map(({ student, exercise, score, reason }) => [student, exercise, score, reason]);
  return writeCsv([COLUMNS, ...rows], { byteOrderMark: true });
}

export function readOverrides(
  input: TextOrBytes,
  exercises: readonly Exercise[],
  options?: SheetOptions,
): Override[] {
  const limits = new Map([
    ["total", sumPoints(exercises.map(({ points }) => points))],
    ["late", Infinity],
    ...exercises.map(({ id, points }) => [id, points] as const),
  ]);
  const overrides: Override[] = [];
  forEachRow(tablesIn(input, options), COLUMNS, studentAndExercise, ({ cell }) => {
    const [student, exercise, reason] = [cell("student"), cell("exercise").toLowerCase(), cell("reason")];
    const [score, most] = [sheetNumber(cell("score")), limits.get(exercise)];
    if (student === "") throw new InputError("the student's id or name is missing.");
    if (most === undefined) {
      throw new InputError(
        `the exercise must be "total", "late" or one of: ${exercises.map(({ id }) => id).join(", ")}.`,
      );
    }
    if (score === undefined || score > most) {
      const wanted = most === Infinity ? "the number of days late" : `a number from 0 to ${most}`;
      throw new InputError(`the score is ${describeValue(cell("score"))}, but it must be ${wanted}.`);
    }
    if (reason === "") throw new InputError("the reason is missing. The student will see it.");
    overrides.push({ student, exercise, score, reason });
  });
  return overrides;
}

/** A student on the roster, or else the submission of one who is not. */
export type Person = RosterStudent | GradedSubmission;

/** Whom an override is for: one student, or a group's members. None if it names nobody, or is ambiguous. */
export function personsNamed(
  { student }: Override,
  works: readonly Work[],
  roster?: Roster,
): readonly Person[] {
  // The terminal shows a student as "Name (id)".
  for (const name of [student, /\(([^()]+)\)$/.exec(student)?.[1] ?? student]) {
    const listed = roster ? studentsOf({ name }, roster) : [];
    if (listed.length > 0) return listed;
    const sent = works.filter(({ submission }) =>
      [submission.name, submission.lmsId ?? ""].map(normalStudentId).includes(normalStudentId(name)),
    );
    if (sent.length === 1) return sent[0].students.length > 0 ? sent[0].students : [sent[0].submission];
  }
  return [];
}

/** Notes which work each override was made for, and says which ones do not apply or may be out of date. */
export function checkedOverrides(
  entered: readonly Override[],
  earlier: readonly Override[],
  works: readonly Work[],
  roster?: Roster,
): { overrides: Override[]; warnings: string[] } {
  const warnings: string[] = [];
  const scores = new Map<Person, Map<string, number>>();
  const essence = ({ student, exercise, score, reason }: Override): string =>
    JSON.stringify([student, exercise, score, reason]);
  const overrides = entered.map((override) => {
    const { student, exercise, score } = override;
    const persons = personsNamed(override, works, roster);
    const subject = `The override of ${exercise} for "${student}"`;
    if (persons.length === 0)
      warnings.push(`${subject} was not applied: no student, or more than one, has that id or name.`);
    for (const person of persons) {
      const other = scores.get(person)?.get(exercise) ?? score;
      if (other !== score)
        warnings.push(`${subject} is ${other} in one row and ${score} in a later one, which counts.`);
      scores.set(person, new Map(scores.get(person)).set(exercise, score));
    }
    const now = works.find(({ submission, students }) => [submission, ...students].includes(persons[0]))
      ?.submission.workDigest;
    const work = earlier.find((each) => essence(each) === essence(override))?.work ?? now;
    if (now !== undefined && work !== now && exercise !== "late") {
      warnings.push(
        `${subject} was made before their latest work came in. It holds; reword its reason to confirm it.`,
      );
    }
    return { ...override, work };
  });
  return { overrides, warnings };
}
