import type { Random } from "../../core/random";
import type { Shape, ValueOf } from "./shape";
import type { Check, ExerciseDefinition, Objection, Oracle } from "./types";

/**
 * Describes an exercise of your own.
 * @param definition Its id, chapter, kind, title, difficulty, statement and hints, with `checks` or a `rubric`.
 * @returns The same definition, to be the default export of the exercise's file.
 * @example
 * const exercise = defineExercise({
 *   id: "why-equal-sums", chapter: 1, kind: "written", title: "Equal sums", difficulty: "warm-up",
 *   statement: "Why must the multisets have equal sums?", hints: ["Add up the parts."],
 *   rubric: [{ points: 1, criterion: "Both sums are that of the parts" }],
 * });
 * exercise.id; // → why-equal-sums
 */
export function defineExercise(definition: ExerciseDefinition): ExerciseDefinition {
  return definition;
}

/**
 * A check that calls the student's function and judges each result.
 * @param check Which function to call, on what inputs, and a `judge` that says what is wrong with a result.
 * @returns An item for an exercise's `checks`.
 * @example
 * const doubles = callCheck({
 *   title: "Doubles", points: 1, call: "myDouble", returns: "number", examples: [[21]],
 *   judge: (result, n) => (result === 2 * n ? undefined : `Twice ${n} is ${2 * n}.`),
 * });
 * doubles.points; // → 1
 */
export function callCheck<const Returns extends Shape, Input extends readonly unknown[] | []>(check: {
  readonly title: string;
  readonly points: number;
  /** The name of the student's function. */
  readonly call: string;
  readonly returns: Returns;
  /** Fixed lists of arguments. */
  readonly examples?: readonly Readonly<Input>[];
  /** Draws one list of arguments, which should grow with `size`. Several such functions take turns. */
  readonly generate?:
    | ((random: Random, size: number) => Readonly<Input>)
    | readonly ((random: Random, size: number) => Readonly<Input>)[];
  /** The sizes given to `generate`. Default `[1, 6]`. */
  readonly sizes?: readonly [least: number, most: number];
  /** How many cases are drawn, and as many again in secret. Default 12. */
  readonly cases?: number;
  /** The most steps (loop rounds and calls) that one call may take. Default 1,000,000. */
  readonly steps?: number;
  /** Stands in for one of the helpers, and judges how the answer used it. */
  readonly oracle?: Oracle<ValueOf<Returns>, NoInfer<Input>>;
  /** Makes `Math.random` repeat itself soon, which spoils only a method that needs luck to be right. */
  readonly unlucky?: boolean;
  /** Says what is wrong with the result, if anything. Throwing an `InputError` says so too. */
  readonly judge: (result: ValueOf<Returns>, ...input: Input) => Objection;
}): Check {
  return check as unknown as Check;
}

/**
 * A check that judges constants of the student's.
 * @param check The constants' names and shapes, and a `judge` that gets them and then the student's own instance.
 * @returns An item for an exercise's `checks`.
 * @example
 * const addsUp = valueCheck({
 *   title: "Adds up to 10", points: 2, values: { myParts: ["bigint"] },
 *   judge: ({ myParts }) => (sum(myParts) === 10n ? undefined : `That is ${sum(myParts)}.`),
 * });
 * addsUp.points; // → 2
 */
export function valueCheck<const Values extends Record<string, Shape>, OwnInstance>(check: {
  readonly title: string;
  readonly points: number;
  /** The names of the student's constants, each with its shape. */
  readonly values: Values;
  /** Says what is wrong with the values, if anything. Throwing an `InputError` says so too. */
  readonly judge: (values: ValueOf<Values>, ownInstance: OwnInstance) => Objection;
}): Check {
  return check as unknown as Check;
}
