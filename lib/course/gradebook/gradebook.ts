import type { Exercise, ExerciseGrade } from "../exercise/types";
import type { Sender } from "../submission/sender";
import type { LatePolicy } from "./lateness";
import type { Override } from "./overrides";
import type { Roster } from "./roster";

/** Something for a marker to look at: a text, or a file that is kept in the results. */
export interface Exhibit {
  /** The student's name for the file, or the notebook and cell. */
  readonly place: string;
  /** Markdown. */
  readonly text?: string;
  /** A digest of the content, and an ending that the content bears out. */
  readonly file?: string;
  /** The file's content, until it has been put by. */
  readonly bytes?: Uint8Array;
}

export interface GradedAnswer extends ExerciseGrade {
  /** The file and cell in which the answer was found. */
  readonly place?: string;
  /** The text of a written answer. */
  readonly answer?: string;
  /** Pictures and documents that belong to a written answer. */
  readonly attached?: readonly Exhibit[];
  /** Texts and files that do not say what they answer, and may be meant for this exercise. */
  readonly unplaced?: readonly Exhibit[];
  /** The code of an autograded answer. */
  readonly code?: string;
}

export interface GradedSubmission extends Sender {
  /** Autograded points only, as is `maxScore`. */
  readonly score: number;
  readonly maxScore: number;
  readonly exercises: readonly GradedAnswer[];
  /** Unreadable files, doubts about which answer was meant, and ids that are not the sender's. */
  readonly notes: readonly string[];
  /** Whether something that was handed in could not be opened. */
  readonly unopened?: boolean;
  /** The student ids that are typed in the work. */
  readonly declaredIds: readonly string[];
  /** The id that the teacher gave with `--student`. */
  readonly givenId?: string;
  /** Tells new work from the same work graded again. */
  readonly workDigest: string;
  /** The same for its PDFs and pictures. Version 1 did not record it. */
  readonly filesDigest?: string;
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
  readonly overrides?: readonly Override[];
  readonly roster?: Roster;
  readonly latePolicy?: LatePolicy;
}

/** Whether there is anything for a marker to look at. */
export function awaitsMark(grade: GradedAnswer | undefined): boolean {
  return grade?.answer !== undefined || grade?.unplaced !== undefined;
}

export function exhibitsOf(grade: GradedAnswer | undefined): Exhibit[] {
  return [...(grade?.attached ?? []), ...(grade?.unplaced ?? [])];
}

/** The exercises whose code crashed, or was stopped, before it earned anything. */
export function unfinished({ exercises }: GradedSubmission): string[] {
  return exercises.filter(({ status }) => status === "error").map(({ id }) => id);
}

/** An LMS keeps two decimals. */
export function roundPoints(points: number): number {
  return Math.round(points * 100) / 100;
}

export function sumPoints(points: readonly number[]): number {
  return roundPoints(points.reduce((sum, each) => sum + each, 0));
}
