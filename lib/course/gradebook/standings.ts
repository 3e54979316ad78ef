import type { Exercise } from "../exercise/types";
import { digest } from "../stored-format";
import { byName } from "../submission/sender";
import {
  type GradedAnswer,
  type GradedSubmission,
  type Gradebook,
  type Mark,
  awaitsMark,
  roundPoints,
  sumPoints,
} from "./gradebook";
import { type DaysLate, latenessJudge, penaltyShare } from "./lateness";
import { place } from "./marks-sheet";
import { type Override, type Person, personsNamed } from "./overrides";
import type { RosterStudent } from "./roster";
import { type Work, countedWorks } from "./works";

export interface ExerciseStanding {
  readonly exercise: Exercise;
  /** Missing if the exercise was assigned after this submission was graded. */
  readonly grade?: GradedAnswer;
  readonly mark?: Mark;
  readonly override?: Override;
  /** Undefined while a written answer waits for its mark. */
  readonly points?: number;
}

/** A student's result, with the teacher's marks, overrides and late policy merged in. */
export interface Standing {
  readonly work: Work;
  readonly submission: GradedSubmission;
  readonly listed?: RosterStudent;
  readonly name: string;
  /** The id to show beside the name, if there is one. */
  readonly id: string;
  readonly exercises: readonly ExerciseStanding[];
  readonly overrides: readonly Override[];
  readonly daysLate?: DaysLate;
  /** The points lost for lateness. */
  readonly penalty: number;
  readonly total: number;
  readonly unmarked: number;
  /** Whether the total may be too low because work could not be read. It then goes into no import sheet. */
  readonly isHeld: boolean;
}

/** One for each student who handed work in or was given points without, by name. */
export function standings(book: Gradebook): Standing[] {
  const works = countedWorks(book);
  const marks = new Map(book.marks.map((mark) => [place(mark), mark]));
  const lateness = latenessJudge(book.roster, book.latePolicy);
  const overridesOf = new Map<Person, Map<string, Override>>();
  for (const override of book.overrides ?? []) {
    for (const person of personsNamed(override, works, book.roster)) {
      overridesOf.set(person, new Map(overridesOf.get(person)).set(override.exercise, override));
    }
  }

  function standingOf(work: Work, listed?: RosterStudent): Standing[] {
    const { submission } = work;
    const student = digest(submission.key);
    const overrides = overridesOf.get(listed ?? submission) ?? new Map<string, Override>();
    const exercises = book.exercises.map((exercise) => {
      const grade = submission.exercises.find(({ id }) => id === exercise.id);
      const [mark, override] = [
        marks.get(place({ exercise: exercise.id, student })),
        overrides.get(exercise.id),
      ];
      const points = override?.score ?? mark?.points ?? (awaitsMark(grade) ? undefined : (grade?.score ?? 0));
      return { exercise, grade, mark, override, points };
    });
    const isOverridden = [...overrides.keys()].some((what) => what !== "late");
    const isMarked = exercises.some(({ mark }) => mark?.points !== undefined);
    if (work.isMissing && !isOverridden && !isMarked) return [];

    const daysLate = overrides.get("late")?.score ?? lateness(submission, listed);
    const earned = sumPoints(exercises.map(({ points }) => points ?? 0));
    const final = overrides.get("total")?.score;
    const penalty =
      final === undefined
        ? Math.min(earned, roundPoints(penaltyShare(daysLate, book.latePolicy) * fullMarks(book)))
        : 0;
    // Such as a link, or a notebook printed to PDF, of which the grader can run nothing.
    const nothingFound = submission.exercises.every(
      ({ score, place, answer }) => !score && (place === undefined || answer === ""),
    );
    const mayLackAnswers =
      submission.unopened === true && submission.exercises.some(({ status }) => status === "todo");
    return [
      {
        work,
        submission,
        listed,
        name: listed?.name ?? submission.name,
        id: listed?.ids[0] ?? submission.lmsId ?? "",
        exercises,
        overrides: [...overrides.values()],
        daysLate,
        penalty,
        total: final ?? roundPoints(earned - penalty),
        unmarked: exercises.filter(({ points }) => points === undefined).length,
        isHeld: !isOverridden && (mayLackAnswers || (!isMarked && nothingFound)),
      },
    ];
  }

  const all = works.flatMap((work) =>
    work.students.length === 0 ? standingOf(work) : work.students.flatMap((each) => standingOf(work, each)),
  );
  return all.sort((a, b) => byName({ ...a.submission, name: a.name }, { ...b.submission, name: b.name }));
}

export function fullMarks({ exercises }: Pick<Gradebook, "exercises">): number {
  return sumPoints(exercises.map(({ points }) => points));
}

/** Students on the roster from whom nothing came. */
export function absentees(book: Gradebook, all: readonly Standing[]): RosterStudent[] {
  const present = new Set(all.map(({ listed }) => listed));
  return (book.roster?.students ?? []).filter((student) => !present.has(student));
}
