import { InputError, describeValue } from "./errors";
import { type IntegerLike, distance, sum, toPositiveInteger } from "./integers";
import { BUDGET_OPTIONS, isRecord, requireOptions, warnOfIgnoredOptions } from "./options";

/** Positive integers, repeats allowed. The order means nothing, but it gives each integer a position. */
export type Multiset = readonly bigint[];
/** Two or more multisets with equal sums: the paper calls them related. */
export type Instance = readonly Multiset[];

/** What a caller may write for a multiset. */
export type MultisetLike = readonly IntegerLike[];
/** What a caller may write for an instance. */
export type InstanceLike = readonly MultisetLike[];

/** Anything that holds an instance: what `loadInstances` gives, or a result such as that of `solve`. */
export interface HasMultisets {
  readonly multisets: InstanceLike;
}

/** A function takes an instance as `f(S, T)`, `f([S, T])` or `f({ multisets })`, and then its options. */
export type InstanceArguments<Options extends object = never> =
  | [instance: InstanceLike | HasMultisets, options?: Options]
  | [first: MultisetLike, second: MultisetLike, ...more: MultisetLike[]]
  | [first: MultisetLike, second: MultisetLike, ...more: MultisetLike[], options: Options];

type OptionNames<Options> = readonly (keyof Options & string)[];

/** `solve`, the paper's algorithms and their figures hand their options on to one another, so they share one list. */
export const ALGORITHM_OPTIONS = [
  ...BUDGET_OPTIONS,
  ...["algorithm", "memoryLimit", "rule", "order", "start", "seed", "onStep", "title"],
];

/** The paper's names: S and T for two multisets, and S1, S2, … for more. */
export function multisetName(index: number, k: number): string {
  return k === 2 ? "ST"[index] : `S${index + 1}`;
}

export function toMultiset(values: unknown, name: string): Multiset {
  const subject = name[0].toUpperCase() + name.slice(1);
  if (!Array.isArray(values)) {
    const iterable = values instanceof Set || ArrayBuffer.isView(values);
    const advice = iterable ? " Make one with [...values]." : "";
    throw new InputError(
      `${subject} is ${describeValue(values)}, but it must be a list of integers.${advice}`,
    );
  }
  if (values.length === 0) throw new InputError(`${subject} is empty, but it needs at least one integer.`);
  const multiset = new Array<bigint>(values.length);
  for (let position = 0; position < values.length; position++) {
    multiset[position] = toPositiveInteger(values[position], () => `Integer ${position + 1} of ${name}`);
  }
  return multiset;
}

/**
 * Checks that multisets form an instance, and converts their integers to bigint.
 * @param input The multisets, as `S, T`, `[S, T]` or anything with `multisets`.
 * @returns The multisets, as lists of bigints.
 * @example
 * toInstance([3, 4], [7]); // → [ [ 3n, 4n ], [ 7n ] ]
 */
export function toInstance(...input: InstanceArguments): Instance {
  const { instance, options } = readArguments(input);
  warnOfIgnoredOptions("toInstance", options, []);
  return instance;
}

/** Separates the instance from the options in a call, and checks both. `names` are the call's options. */
export function readArguments<Options extends object = never>(
  input: InstanceArguments<Options>,
  names?: OptionNames<Options>,
): { instance: Instance; options: Partial<Options> } {
  const given: unknown[] = [...input];
  const last = given.at(-1);
  const endsInOptions = given.length > 1 && (last === undefined || isRecord(last));
  const options = ((endsInOptions ? given.pop() : undefined) ?? {}) as Partial<Options>;
  if (given.length === 1) given[0] = multisetsOf(given[0] as InstanceLike | HasMultisets);
  const [first] = given;
  const nested =
    given.length === 1 && Array.isArray(first) && (first.length === 0 || first.some(Array.isArray));
  if (!nested) refuseOtherShapes(given);
  const instance = checkedInstance(nested ? first : given);
  requireOptions<Record<string, unknown>>(options, names ?? ALGORITHM_OPTIONS);
  return { instance, options };
}

/** As `readArguments`, for the parts of the paper that speak of exactly two multisets. */
export function readPairArguments<Options extends object = never>(
  input: InstanceArguments<Options>,
  subject: string,
  names?: OptionNames<Options>,
): { instance: readonly [Multiset, Multiset]; options: Partial<Options> } {
  const { instance, options } = readArguments(input, names);
  return { instance: requirePair(instance, subject), options };
}

export function requirePair(instance: Instance, subject: string): readonly [Multiset, Multiset] {
  if (instance.length === 2) return [instance[0], instance[1]];
  throw new InputError(`${subject} needs exactly two multisets, but there are ${instance.length}.`);
}

/** The multisets themselves, unchecked, whether they were given bare or inside a result. */
export function multisetsOf<Multisets extends InstanceLike>(
  given: Multisets | { readonly multisets: Multisets },
): Multisets {
  return (isRecord(given) && "multisets" in given ? given.multisets : given) as Multisets;
}

/**
 * Counts the integers in all the multisets together.
 * @param instance The multisets, as `[S, T]` or anything with `multisets`.
 * @returns Their number, which for two multisets is |S| + |T|.
 * @example
 * integerCount([[3, 3, 4], [5, 5]]); // → 5
 */
export function integerCount(instance: InstanceLike | HasMultisets): number {
  return multisetsOf(instance).reduce((count, multiset) => count + multiset.length, 0);
}

/** Says what to do about the things that are often passed in place of an instance, or of its options. */
function refuseOtherShapes(given: readonly unknown[]): void {
  const [first] = given;
  const last = given.at(-1);
  if (given.length === 1 && !Array.isArray(first)) {
    const advice =
      typeof first === "string"
        ? "Read text with readInstance, or a file with loadInstance."
        : "Pass the multisets themselves, as in [[3, 3, 4], [2, 2, 6]].";
    throw new InputError(
      `The instance is ${describeValue(first)}, but it must be lists of integers. ${advice}`,
    );
  }
  const whole = given.length > 2 || (given.length === 2 && Array.isArray(first) && first.some(Array.isArray));
  if (whole && given.slice(0, -1).every(Array.isArray) && typeof last !== "object") {
    throw new InputError(
      `The last argument is ${describeValue(last)}, but it must be a list of integers or an object of options.`,
    );
  }
}

function checkedInstance(multisets: readonly unknown[]): Instance {
  const k = multisets.length;
  if (k < 2) {
    const count = k === 1 ? "is only 1" : "are none";
    const [only] = multisets;
    const advice = Array.isArray(only) && only.some(Array.isArray) ? " Remove one pair of brackets." : "";
    throw new InputError(
      `An instance needs at least two multisets (lists of integers), but there ${count}.${advice}`,
    );
  }
  const instance = Array.from(multisets, (values, index) => toMultiset(values, multisetName(index, k)));
  const sums = instance.map(sum);
  const odd = sums.findIndex((total) => total !== sums[0]);
  if (odd >= 0) {
    const difference = distance(sums[odd], sums[0]);
    throw new InputError(
      `The multisets must have equal sums, but ${multisetName(0, k)} sums to ${describeValue(sums[0])} and ` +
        `${multisetName(odd, k)} to ${describeValue(sums[odd])}: a difference of ${describeValue(difference)}.`,
    );
  }
  return instance;
}
