import type { Random } from "../../core/random";
import type { Shape } from "./shape";

/** Write a function, find an example, solve an instance of your own, or argue in words. */
export type ExerciseKind = "implement" | "construct" | "solve" | "written";
export type Difficulty = "warm-up" | "medium" | "hard";

/** What is wrong with an answer, in a sentence for the student; undefined when nothing is. */
export type Objection = string | undefined;

/** Draws one list of arguments, which should grow with `size`. */
export type CaseMaker<Input = readonly unknown[]> = (random: Random, size: number) => Input;

/** One call that an answer made of a check's oracle. */
export interface OracleCall {
  readonly args: readonly unknown[];
  readonly result: unknown;
}

/** Stands in for one of the kit's functions during a check, which can then tell how the answer used it. */
export interface Oracle<Result = never, Input extends readonly unknown[] = never[]> {
  /** The function that it stands in for. */
  readonly name: string;
  /** Runs outside the sandbox, on plain data of the student's choosing, so it must bound its own work. */
  readonly answer: (...args: never[]) => unknown;
  /** Says what is wrong with the calls that led to a result, once the check's own judge has accepted it. */
  readonly judge?: (calls: readonly OracleCall[], result: Result, ...input: Input) => Objection;
}

/** Calls the student's function on many inputs. Made by `callCheck`. */
export interface CallCheck {
  readonly title: string;
  readonly points: number;
  readonly call: string;
  readonly returns: Shape;
  readonly examples?: readonly (readonly unknown[])[];
  readonly generate?: CaseMaker | readonly CaseMaker[];
  readonly sizes?: readonly [least: number, most: number];
  readonly cases?: number;
  readonly steps?: number;
  readonly oracle?: Oracle;
  /** Whether `Math.random` soon repeats itself. */
  readonly unlucky?: boolean;
  readonly judge: (result: never, ...input: never[]) => Objection;
}

/** Looks at constants that the student defines. Made by `valueCheck`. */
export interface ValueCheck {
  readonly title: string;
  readonly points: number;
  readonly values: { readonly [name: string]: Shape };
  readonly judge: (values: never, ownInstance: never) => Objection;
}

/** One part of an exercise, which is passed or failed as a whole. */
export type Check = CallCheck | ValueCheck;

export interface RubricItem {
  readonly points: number;
  /** Students see this too, so it says what earns the points without giving the argument away. */
  readonly criterion: string;
}

/** What an exercise file gives to `defineExercise`. */
export interface ExerciseDefinition {
  /** Lower-case words joined by hyphens. Answers and grades are filed under it, so it never changes. */
  readonly id: string;
  /** The number of the notebook that teaches its idea. */
  readonly chapter: number;
  readonly kind: ExerciseKind;
  readonly title: string;
  readonly difficulty: Difficulty;
  /** Markdown, with maths between dollar signs. */
  readonly statement: string;
  /** From a nudge to nearly the method. */
  readonly hints: readonly string[];
  /** For every kind but "written". Each is passed or failed as a whole. */
  readonly checks?: readonly Check[];
  /** For the kind "written". */
  readonly rubric?: readonly RubricItem[];
  /** Draws named values for each student: the instance to solve, or the condition on what is constructed. */
  readonly ownInstance?: (random: Random) => object;
  /** What the answer may import from "mcip-kit", besides what the stub imports. */
  readonly helpers?: readonly string[];
  /** Retires the exercise in favour of the one with this id. It is no longer listed, but is still graded. */
  readonly replacedBy?: string;
}

export interface Exercise extends ExerciseDefinition {
  readonly checks: readonly Check[];
  readonly rubric: readonly RubricItem[];
  /** Everything that the answer may import from "mcip-kit". */
  readonly helpers: readonly string[];
  readonly points: number;
  /** The names that the checks look for in an answer. */
  readonly defines: readonly string[];
  /** What the student starts from. */
  readonly stub: string;
  /** An answer that earns full marks, or the model answer. A student's copy has none. */
  readonly solution?: string;
  readonly file: string;
  readonly source: string;
  readonly builtIn: boolean;
}

/** A student's code for one exercise. */
export interface Answer {
  /** The answer cell or file; undefined when there is none. */
  readonly source?: string;
  /** The notebook's other code cells, in order. */
  readonly before?: readonly string[];
  readonly after?: readonly string[];
  /** How many of `after` stand above the exercise's check. The rest run only to supply a name that is missing. */
  readonly untilCheck?: number;
  /** The notebook or file, from which imports are resolved. */
  readonly path?: string;
  readonly isFile?: boolean;
  /** The student's other files, by path. */
  readonly files?: Readonly<Record<string, string>>;
}

export interface GradeOptions {
  /** Decides the student's own instances. By default, the id that the answer declares. */
  readonly studentId?: string;
  readonly courseSeed?: string;
  /** Only the teacher has it. It adds hidden cases. */
  readonly secretSeed?: string;
}

export type FailureCause =
  | "wrong"
  | "unanswered"
  | "syntax"
  | "exception"
  | "forbidden"
  | "missing"
  | "steps"
  | "memory"
  | "recursion"
  | "clock";

export interface Failure {
  readonly cause: FailureCause;
  readonly message: string;
  /** The smallest failing call that was found, as code. */
  readonly input?: string;
  readonly returned?: string;
  /** Whether only a hidden case failed. */
  readonly hidden: boolean;
}

export interface CheckGrade {
  readonly title: string;
  readonly score: number;
  readonly maxScore: number;
  readonly failure?: Failure;
}

/** "failed" means no points for wrong results, "error" none because the code did not run to an end. */
export type ExerciseStatus = "passed" | "partial" | "failed" | "error" | "todo" | "written";

/** Autograded points only: a written answer scores 0 of 0 here. */
export interface ExerciseGrade {
  readonly id: string;
  readonly score: number;
  readonly maxScore: number;
  readonly status: ExerciseStatus;
  readonly checks: readonly CheckGrade[];
  /** The whole verdict as plain text. */
  readonly feedback: string;
  /** What the answer printed during the visible cases, cut short if long. */
  readonly output: string;
  /** The student's own instance, as code. */
  readonly instance?: string;
  /** Something that the student should know, apart from the checks. */
  readonly note?: string;
}
