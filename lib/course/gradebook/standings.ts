import type { Exercise } from "../exercise/types";
import { digest } from "../stored-format";
import { byName } from "../submission/collect";
import { findOnRoster } from "../submission/sender-ids";
import { type GradedAnswer, type GradedSubmission, type Gradebook, type Mark, sumPoints } from "./gradebook";
import type { RosterStudent } from "./roster";

export interface ExerciseStanding {
  readonly exercise: Exercise;
  /** Missing if the exercise was assigned after this submission was graded. */
  readonly grade?: GradedAnswer;
  readonly mark?: Mark;
  /** Undefined while a written answer waits for its mark. */
  readonly points?: number;
}

/** A student's result, with the teacher's marks merged in. */
export interface Standing {
  readonly submission: GradedSubmission;
  readonly listed?: RosterStudent;
  readonly name: string;
  /** The id to show beside the name, if there is one. */
  readonly id: string;
  readonly exercises: readonly ExerciseStanding[];
  readonly total: number;
  readonly unmarked: number;
}

/** The last of each student's submissions. Only a roster can tell that two are from one student. */
export function countedSubmissions({
  submissions,
  roster,
}: Pick<Gradebook, "submissions" | "roster">): GradedSubmission[] {
  const senders = submissions.map((submission) => (roster && findOnRoster(submission, roster)) ?? submission);
  return submissions.filter((_, at) => senders.lastIndexOf(senders[at]) === at);
}

/** One for each student, by name. */
export function standings(book: Gradebook): Standing[] {
  const all = countedSubmissions(book).map((submission) => {
    const student = digest(submission.key);
    const marks = book.marks.filter((mark) => mark.student === student);
    const exercises = book.exercises.map((exercise) => {
      const grade = submission.exercises.find(({ id }) => id === exercise.id);
      const mark = marks.find((each) => each.exercise === exercise.id);
      const points = mark?.points ?? (grade?.answer === undefined ? (grade?.score ?? 0) : undefined);
      return { exercise, grade, mark, points };
    });
    const listed = book.roster && findOnRoster(submission, book.roster);
    return {
      submission,
      listed,
      name: listed?.name ?? submission.name,
      id: listed?.ids[0] ?? submission.lmsId ?? "",
      exercises,
      total: sumPoints(exercises.map(({ points }) => points ?? 0)),
      unmarked: exercises.filter(({ points }) => points === undefined).length,
    };
  });
  return all.sort((a, b) => byName({ ...a.submission, name: a.name }, { ...b.submission, name: b.name }));
}

export function fullMarks({ exercises }: Pick<Gradebook, "exercises">): number {
  return sumPoints(exercises.map(({ points }) => points));
}

/** Students on the roster from whom nothing came. */
export function absentees(book: Gradebook, all: readonly Standing[]): RosterStudent[] {
  return (book.roster?.students ?? []).filter((student) => !all.some(({ listed }) => listed === student));
}
