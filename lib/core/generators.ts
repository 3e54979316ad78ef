import { partitionFromOwners } from "./assign-parts";
import type { SizedPartition } from "./common-partition";
import { InputError, requireCount } from "./errors";
import { type Instance, multisetName } from "./instance";
import { type IntegerLike, range, sum, toPositiveInteger } from "./integers";
import { requireOptions, warnOfIgnoredOptions } from "./options";
import { Random, type Seed } from "./random";

/** What every generator of instances takes. */
export interface GeneratorOptions {
  /** How many integers each multiset has: `[4, 5]` asks for k = 2 and nine integers. */
  readonly sizes: readonly number[];
  /** The largest value drawn. Default 100. */
  readonly maxValue?: IntegerLike;
  /** Default 1. */
  readonly seed?: Seed;
}

/**
 * A random instance: values drawn evenly from 1 to `maxValue`, then nudged within that range until the sums agree.
 * @param options `sizes` says how many integers each multiset has. `maxValue` is 100 and `seed` 1 unless given.
 * @returns The multisets. The same seed always gives the same ones.
 * @example
 * uniformInstance({ sizes: [4, 5], seed: 7 }).map(({ length }) => length); // → [ 4, 5 ]
 */
export function uniformInstance(options: GeneratorOptions): Instance {
  const { sizes, maxValue, random } = readOptions("uniformInstance", options);
  const least = BigInt(Math.max(...sizes));
  const most = BigInt(Math.min(...sizes)) * maxValue;
  if (least > most) {
    throw new InputError(
      `Multisets of sizes ${sizes.join(", ")} with values up to ${maxValue} cannot have equal sums.`,
    );
  }
  const multisets = sizes.map((size) => range(size).map(() => random.bigint(1n, maxValue)));
  const average = sum(multisets.map(sum)) / BigInt(sizes.length);
  const target = average < least ? least : average > most ? most : average;
  for (const multiset of multisets) nudgeToSum(multiset, target, maxValue, random);
  return multisets;
}

/**
 * Draws some values and merges them at random into each multiset.
 * @param options `parts` says how many values to draw. `sizes` says how many integers each multiset has. `maxValue` is 100 and `seed` 1 unless given.
 * @returns That planted partition, with its `multisets`. Its size bounds the optimum from above.
 * @example
 * plantedPartition({ sizes: [4, 5], parts: 6 }).size; // → 6
 */
export function plantedPartition(options: GeneratorOptions & { readonly parts: number }): SizedPartition {
  const { sizes, maxValue, random } = readOptions("Planting a partition", options, "parts");
  const count = requireCount(options.parts, "parts", Math.max(...sizes));
  const values = range(count).map(() => random.bigint(1n, maxValue));
  return mergeAtRandom(values, sizes, random);
}

/**
 * A random instance with a planted partition, which is not revealed.
 * @param options `parts` is the size of that partition. `sizes` says how many integers each multiset has. `maxValue` is 100 and `seed` 1 unless given.
 * @returns The multisets.
 * @example
 * solve(plantedInstance({ sizes: [4, 5], parts: 6 })).size <= 6; // → true
 */
export function plantedInstance(options: GeneratorOptions & { readonly parts: number }): Instance {
  return plantedPartition(options).multisets;
}

/**
 * A random instance in which each multiset repeats a few values. Its last integer makes up the sum, and may be larger.
 * @param options `distinct` says how many values (default 3). `sizes` says how many integers each multiset has. `maxValue` is 100 and `seed` 1 unless given.
 * @returns The multisets.
 * @example
 * const [S] = duplicateHeavyInstance({ sizes: [9, 9], distinct: 1 });
 * S[0] === S[7]; // → true
 */
export function duplicateHeavyInstance(options: GeneratorOptions & { readonly distinct?: number }): Instance {
  const { sizes, maxValue, random } = readOptions("duplicateHeavyInstance", options, "distinct");
  const distinct = requireCount(options.distinct ?? 3, "distinct", 1);
  const multisets = sizes.map((size) => {
    const palette = range(distinct).map(() => random.bigint(1n, maxValue));
    return range(size - 1).map(() => random.pick(palette));
  });
  const target = multisets.map(sum).reduce((a, b) => (a > b ? a : b)) + random.bigint(1n, maxValue);
  return multisets.map((multiset) => [...multiset, target - sum(multiset)]);
}

/** Each generator only warns of the others' options, so that one object can be tried on them all. */
function readOptions(
  caller: string,
  options: GeneratorOptions & { readonly parts?: number; readonly distinct?: number },
  ...own: string[]
): {
  sizes: readonly number[];
  maxValue: bigint;
  random: Random;
} {
  const {
    sizes,
    maxValue = 100,
    seed = 1,
  } = requireOptions(options, ["sizes", "maxValue", "seed", "parts", "distinct"]);
  warnOfIgnoredOptions(caller, options, ["sizes", "maxValue", "seed", ...own]);
  if (!Array.isArray(sizes) || sizes.length < 2) {
    throw new InputError("sizes must list the sizes of at least two multisets, as in { sizes: [4, 5] }.");
  }
  sizes.forEach((size, side) =>
    requireCount(size, `The size of ${multisetName(side, sizes.length)}`, 1, 5e6),
  );
  return { sizes, maxValue: toPositiveInteger(maxValue, () => "maxValue"), random: new Random(seed) };
}

/** Random steps rather than the largest possible ones, which would pile values up at 1 and at `maxValue`. */
function nudgeToSum(multiset: bigint[], target: bigint, maxValue: bigint, random: Random): void {
  let missing = target - sum(multiset);
  while (missing !== 0n) {
    const position = random.integer(0, multiset.length - 1);
    const direction = missing > 0n ? 1n : -1n;
    const room = missing > 0n ? maxValue - multiset[position] : multiset[position] - 1n;
    const step = random.bigint(0n, room);
    const change = step < missing * direction ? step * direction : missing;
    multiset[position] += change;
    missing -= change;
  }
}

function mergeAtRandom(values: readonly bigint[], sizes: readonly number[], random: Random): SizedPartition {
  // Every integer gets one part first, so that none is left empty.
  const owners = sizes.map((size) =>
    random.shuffled(values.map((_, part) => (part < size ? part : random.integer(0, size - 1)))),
  );
  const multisets = sizes.map((size, side) => {
    const multiset = new Array<bigint>(size).fill(0n);
    values.forEach((value, part) => (multiset[owners[side][part]] += value));
    return multiset;
  });
  return partitionFromOwners(multisets, values, owners);
}
