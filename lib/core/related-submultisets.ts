import { type Selection, selectedValues } from "./selection";
import { InputError } from "./errors";
import { type InstanceArguments, type Multiset, integerCount, readPairArguments } from "./instance";
import { range } from "./integers";
import { warnOfIgnoredOptions } from "./options";

/** Every subset of one multiset is listed, so a longer one is refused. */
const MOST_INTEGERS_PER_MULTISET = 20;
const MOST_PAIRS = 1_000_000;

/**
 * Every pair of related submultisets (§2.1), smallest first; the whole instance is the last.
 * Pairs are told apart by position, so equal integers give pairs that look alike.
 * @param input Two multisets, as `S, T`, `[S, T]` or anything with `multisets`.
 * @returns Each pair as [positions in S, positions in T]. `selectedValues` gives its values.
 * @example
 * relatedSubmultisets([3, 3, 4], [2, 2, 6])[0]; // → [ [ 0, 1 ], [ 2 ] ]
 */
export function relatedSubmultisets(...input: InstanceArguments): Selection[] {
  const instance = readPair(input, "Listing related submultisets");
  const [sumsOfS, sumsOfT] = instance.map(subsetsBySum);
  const pairs: Selection[] = [];
  for (const [total, masksOfS] of sumsOfS) {
    const masksOfT = sumsOfT.get(total) ?? [];
    if (pairs.length + masksOfS.length * masksOfT.length > MOST_PAIRS) {
      throw new InputError(`There are more than ${MOST_PAIRS} related submultisets, too many to list.`);
    }
    for (const s of masksOfS) for (const t of masksOfT) pairs.push([positionsIn(s), positionsIn(t)]);
  }
  return pairs.sort((a, b) => integerCount(a) - integerCount(b));
}

/**
 * Decides whether a pair is basic: no smaller selection from it has equal sums.
 * @param input Two multisets, as `S, T`, `[S, T]` or anything with `multisets`.
 * @returns Whether it is basic.
 * @example
 * isBasic([3, 3], [2, 4]); // → true
 */
export function isBasic(...input: InstanceArguments): boolean {
  const instance = readPair(input, "Deciding whether a pair is basic");
  const [sumsOfS, sumsOfT] = instance.map(subsetsBySum);
  return [...sumsOfS.keys()].filter((total) => sumsOfT.has(total)).length === 1;
}

/**
 * The pairs of related submultisets that hold no smaller such pair, smallest first.
 * @param input Two multisets, as `S, T`, `[S, T]` or anything with `multisets`.
 * @returns Each pair as [positions in S, positions in T]. `selectedValues` gives its values.
 * @example
 * basicSubmultisets([3, 3, 4], [2, 2, 6]).length; // → 2
 */
export function basicSubmultisets(...input: InstanceArguments): Selection[] {
  const instance = readPair(input, "Listing basic submultisets");
  return relatedSubmultisets(instance).filter((pair) => isBasic(selectedValues(instance, pair)));
}

function readPair(input: InstanceArguments, subject: string): readonly Multiset[] {
  const { instance, options } = readPairArguments(input, subject);
  warnOfIgnoredOptions(subject, options, []);
  return instance;
}

/** The nonempty subsets, as bit masks of positions, by their sum. */
function subsetsBySum(multiset: Multiset): Map<bigint, number[]> {
  if (multiset.length > MOST_INTEGERS_PER_MULTISET) {
    throw new InputError(
      `A multiset has ${multiset.length} integers, but trying all its subsets is limited to ${MOST_INTEGERS_PER_MULTISET}.`,
    );
  }
  const sums = [0n];
  for (const value of multiset) for (const total of [...sums]) sums.push(total + value);
  const bySum = new Map<bigint, number[]>();
  for (let mask = 1; mask < sums.length; mask++) {
    const masks = bySum.get(sums[mask]);
    if (masks) masks.push(mask);
    else bySum.set(sums[mask], [mask]);
  }
  return bySum;
}

function positionsIn(mask: number): number[] {
  return range(MOST_INTEGERS_PER_MULTISET).filter((position) => mask & (1 << position));
}
