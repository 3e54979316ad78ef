import type { Exercise, ExerciseGrade } from "../exercise/types";
import type { Sender } from "../submission/collect";
import type { Roster } from "./roster";

export interface GradedAnswer extends ExerciseGrade {
  /** The file and cell in which the answer was found. */
  readonly place?: string;
  /** The text of a written answer. */
  readonly answer?: string;
}

export interface GradedSubmission extends Sender {
  /** Autograded points only, as is `maxScore`. */
  readonly score: number;
  readonly maxScore: number;
  readonly exercises: readonly GradedAnswer[];
  /** Unreadable files, doubts about which answer was meant, and ids that are not the sender's. */
  readonly notes: readonly string[];
  /** The student ids that are typed in the work. */
  readonly declaredIds: readonly string[];
  /** The id that the teacher gave with `--student`. */
  readonly givenId?: string;
  /** Tells new work from the same work graded again. */
  readonly workDigest: string;
}

/** One row of the written-answers sheet. */
export interface Mark {
  readonly exercise: string;
  /** Digests of the submission's key and of the answer that was marked. Both survive any spreadsheet. */
  readonly student: string;
  readonly answerDigest: string;
  readonly name: string;
  readonly answer: string;
  readonly points?: number;
  readonly comment: string;
  readonly notice: string;
  /** What the teacher wrote in columns of their own, by heading. */
  readonly extra: Readonly<Record<string, string>>;
}

/** All that is known about a class's work on one assignment. Every sheet and page is made from it. */
export interface Gradebook {
  readonly title: string;
  readonly exercises: readonly Exercise[];
  readonly submissions: readonly GradedSubmission[];
  readonly marks: readonly Mark[];
  readonly roster?: Roster;
}

/** The exercises whose code crashed, or was stopped, before it earned anything. */
export function unfinished({ exercises }: GradedSubmission): string[] {
  return exercises.filter(({ status }) => status === "error").map(({ id }) => id);
}

/** Canvas and Moodle keep two decimals. */
export function roundPoints(points: number): number {
  return Math.round(points * 100) / 100;
}

export function sumPoints(points: readonly number[]): number {
  return roundPoints(points.reduce((sum, each) => sum + each, 0));
}
