import { duplicateHeavyInstance, plantedInstance, uniformInstance } from "../../core/generators";
import { type Instance, type Multiset, integerCount } from "../../core/instance";
import { range } from "../../core/integers";
import type { Random } from "../../core/random";
import { choices, smallestChosen, withoutPart } from "../../exact/reference/cut";
import type { Space } from "./space";

export interface InstanceShape {
  readonly k: number;
  readonly maxIntegers: number;
  readonly maxValue: bigint;
}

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

/** Uniform draws rarely have the coincidences that break a claim, so most draws plant some. */
function drawInstance({ k, maxIntegers, maxValue }: InstanceShape, random: Random): Instance {
  const sizes = range(k).map(() => 1);
  const count = Math.max(random.integer(k, maxIntegers), random.integer(k, maxIntegers));
  for (let added = k; added < count; added++) sizes[random.integer(0, k - 1)]++;
  const longest = Math.max(...sizes);
  const options = { sizes, seed: random.integer(0, 2 ** 31), maxValue: random.bigint(1n, maxValue) };
  const style = random.pick(["uniform", "duplicates", "planted", "planted", "joined", "joined"]);
  if (style === "uniform")
    return uniformInstance({ ...options, maxValue: options.maxValue + BigInt(longest) });
  if (style === "duplicates")
    return duplicateHeavyInstance({ ...options, maxValue: options.maxValue / 2n + 1n });
  if (style === "joined" && count >= 2 * k) {
    const first = random.integer(k, count - k);
    const [a, b] = [first, count - first].map((share) =>
      drawInstance({ k, maxIntegers: share, maxValue }, random),
    );
    return a.map((multiset, side) => random.shuffled([...multiset, ...b[side]]));
  }
  return plantedInstance({
    ...options,
    parts: longest + random.integer(0, k),
    maxValue: options.maxValue / 2n + 1n,
  });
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
  yield* cuts((most) => most / 2n);
  yield* cuts(() => 1n);
}
