import type { Random } from "../../core/random";
import type { Shape, ValueOf } from "./shape";
import type { Check, ExerciseDefinition, Objection } from "./types";

/** Describes an exercise. The result is the default export of its file. */
export function defineExercise(definition: ExerciseDefinition): ExerciseDefinition {
  return definition;
}

/** A check that calls the student's function and judges each result. */
export function callCheck<const Returns extends Shape, Input extends readonly unknown[] | []>(check: {
  readonly title: string;
  readonly points: number;
  /** The name of the student's function. */
  readonly call: string;
  readonly returns: Returns;
  /** Fixed lists of arguments. */
  readonly examples?: readonly Readonly<Input>[];
  /** Draws one list of arguments, which should grow with `size`. */
  readonly generate?: (random: Random, size: number) => Readonly<Input>;
  /** The sizes given to `generate`. Default `[1, 6]`. */
  readonly sizes?: readonly [least: number, most: number];
  /** How many cases are drawn, and as many again in secret. Default 12. */
  readonly cases?: number;
  /** The most steps (loop rounds and calls) that one call may take. Default 1,000,000. */
  readonly steps?: number;
  /** Says what is wrong with the result, if anything. Throwing an `InputError` says so too. */
  readonly judge: (result: ValueOf<Returns>, ...input: Input) => Objection;
}): Check {
  return check as unknown as Check;
}

/** A check that judges constants of the student's, given the student's own instance if there is one. */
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
