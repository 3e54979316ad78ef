import { components } from "../../core/components";
import { type Instance, type Multiset, integerCount } from "../../core/instance";
import { range } from "../../core/integers";
import { type InstanceShape, drawInstance } from "./draw-instance";
import { nearbyInstance } from "./nearby-instance";
import { type Planted, partsOf } from "./planted";
import { smallerCandidates } from "./smaller-instances";
import type { Space } from "./space";

/** The instances of k multisets, ranked by their sum. */
export function instanceSpace(shape: InstanceShape): Space<Planted> {
  const { k, maxIntegers, maxValue } = shape;
  const limits = `${k} multisets, at most ${maxIntegers} integers in all, none above ${maxValue}`;
  const topRank = Math.floor(maxIntegers / k) * Number(maxValue);
  function fits({ multisets }: Planted): boolean {
    return integerCount(multisets) <= maxIntegers && multisets.flat().every((value) => value <= maxValue);
  }
  function untilItFits(make: () => Planted): Planted {
    for (;;) {
      const candidate = make();
      if (fits(candidate)) return candidate;
    }
  }
  return {
    limits,
    topRank,
    *ofRank(rank) {
      const all = range(maxIntegers - k + 1).flatMap((fewer) => [
        ...partitions(BigInt(rank), fewer + 1, maxValue),
      ]);
      for (const multisets of tuples(all, k, maxIntegers)) yield { multisets };
    },
    *otherOrders({ multisets }) {
      for (const shuffled of permutations(multisets)) {
        for (const instance of eachPermuted(shuffled)) {
          if (instance.join("|") !== multisets.join("|")) yield { multisets: instance };
        }
      }
    },
    coverage(rank, anyOrderRank) {
      const which = `every instance ${rank < topRank ? `with a sum up to ${rank} ` : ""}within the limits (${limits})`;
      if (anyOrderRank === rank) return `${which}, in every order that can matter`;
      const inOneOrder = `${which}, in one order: each multiset largest first, and shorter multisets first`;
      return `${inOneOrder}. Up to a sum of ${anyOrderRank}, every order was tried`;
    },
    draw: (random) => untilItFits(() => drawInstance(shape, random)),
    nearby: (candidate, random) => untilItFits(() => nearbyInstance(candidate, shape, random)),
    richness(candidate) {
      // An instance that is one group, or only common integers, leaves an algorithm no choice to get wrong.
      const groups = components({ multisets: candidate.multisets, parts: partsOf(candidate) });
      return groups.filter(({ parts }) => parts.length > 1).length;
    },
    *smaller(candidate) {
      for (const smaller of smallerCandidates(candidate)) if (fits(smaller)) yield smaller;
    },
  };
}

/** The partitions of `total` into exactly `count` parts of at most `largest`. */
function* partitions(total: bigint, count: number, largest: bigint): Generator<bigint[]> {
  if (count === 1) {
    if (total <= largest) yield [total];
    return;
  }
  const room = total - BigInt(count - 1);
  for (let first = room < largest ? room : largest; first * BigInt(count) >= total; first--) {
    for (const rest of partitions(total - first, count - 1, first)) yield [first, ...rest];
  }
}

/** Every choice of k of the multisets, which come shortest first, with no more than `room` integers in all. */
function* tuples(multisets: readonly Multiset[], k: number, room: number, start = 0): Generator<Instance> {
  if (k === 0) return yield [];
  for (let index = start; index < multisets.length && k * multisets[index].length <= room; index++) {
    for (const rest of tuples(multisets, k - 1, room - multisets[index].length, index))
      yield [multisets[index], ...rest];
  }
}

/** Each different order once. */
function* permutations<Item>(items: readonly Item[]): Generator<Item[]> {
  if (items.length === 0) return yield [];
  const names = items.map(String);
  for (const [index, first] of items.entries()) {
    if (names.indexOf(names[index]) < index) continue;
    for (const rest of permutations(items.toSpliced(index, 1))) yield [first, ...rest];
  }
}

function* eachPermuted([first, ...others]: Instance): Generator<Instance> {
  if (!first) return yield [];
  for (const order of permutations(first)) for (const rest of eachPermuted(others)) yield [order, ...rest];
}
