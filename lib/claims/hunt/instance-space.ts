import { type Instance, type Multiset, integerCount } from "../../core/instance";
import { range, sum } from "../../core/integers";
import { choices, smallestChosen, withoutPart } from "../../exact/reference/cut";
import { type InstanceShape, drawInstance } from "./draw-instance";
import type { Space } from "./space";

/** The instances of k multisets, by rising sum. */
export function instanceSpace(shape: InstanceShape): Space<Instance> {
  const fits = (instance: Instance): boolean =>
    integerCount(instance) <= shape.maxIntegers && instance.flat().every((value) => value <= shape.maxValue);
  return {
    *inOrder() {
      const { k, maxIntegers, maxValue } = shape;
      for (let total = 1n; total <= BigInt(Math.floor(maxIntegers / k)) * maxValue; total++) {
        const multisets = range(maxIntegers - k + 1).flatMap((fewer) => [
          ...partitions(total, fewer + 1, maxValue),
        ]);
        const covered = total > 1n ? `every instance with a sum up to ${total - 1n}` : undefined;
        for (const candidate of tuples(multisets, k, maxIntegers)) yield { candidate, covered };
      }
    },
    draw(random) {
      for (;;) {
        const instance = drawInstance(shape, random);
        if (fits(instance)) return instance;
      }
    },
    *smaller(instance) {
      for (const candidate of smallerInstances(instance)) if (fits(candidate)) yield candidate;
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

/** With k large there are too many ways to choose an integer from each multiset to try them all. */
const MOST_CUTS = 500;

/** Each keeps the sums equal, and has fewer integers or a smaller sum. The boldest come first. */
function* smallerInstances(instance: Instance): Generator<Instance> {
  function* cuts(amount: (most: bigint) => bigint): Generator<Instance> {
    let count = 0;
    for (const from of choices(instance)) {
      if (count++ === MOST_CUTS) return;
      const value = amount(smallestChosen(instance, from));
      const rest = withoutPart(instance, { value, from });
      if (value > 0n && rest[0].length > 0) yield rest;
    }
  }
  yield* cuts((most) => most);
  for (const [side, multiset] of instance.entries()) {
    for (const [second, value] of multiset.entries()) {
      for (let first = 0; first < second; first++) {
        yield instance.with(side, multiset.with(first, multiset[first] + value).toSpliced(second, 1));
      }
    }
  }
  for (const divisor of [2n, 3n, 5n]) {
    const divides = instance.flat().every((value) => value % divisor === 0n);
    if (divides) yield instance.map((multiset) => multiset.map((value) => value / divisor));
  }
  yield* loweredTogether(instance);
  yield* cuts((most) => most / 2n);
  yield* cuts(() => 1n);
}

const MOST_VALUES_TO_COMBINE = 12;

/** Lowers some of the values by 1 wherever they occur, so that equal integers stay equal. */
function* loweredTogether(instance: Instance): Generator<Instance> {
  const values = [...new Set(instance.flat())].filter((value) => value > 1n);
  if (values.length > MOST_VALUES_TO_COMBINE) return;
  for (let subset = 2 ** values.length - 1; subset > 0; subset--) {
    const chosen = values.filter((_, index) => subset & (1 << index));
    const lowered = instance.map((multiset) =>
      multiset.map((value) => (chosen.includes(value) ? value - 1n : value)),
    );
    if (new Set(lowered.map(sum)).size === 1) yield lowered;
  }
}
