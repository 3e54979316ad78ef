import { duplicateHeavyInstance, plantedInstance, uniformInstance } from "../../core/generators";
import { type Instance, integerCount } from "../../core/instance";
import { range } from "../../core/integers";
import type { Random } from "../../core/random";

export interface InstanceShape {
  readonly k: number;
  readonly maxIntegers: number;
  readonly maxValue: bigint;
}

type Style = (shape: InstanceShape, random: Random) => Instance;

/** Uniform draws rarely have the coincidences that break a claim, so most styles plant some. */
const STYLES: readonly Style[] = [
  uniform,
  duplicates,
  planted,
  joined,
  smallGroups,
  smallGroups,
  oneValueManyWays,
];

/** A random instance of about this shape. Evening out the sums can take it past the limits. */
export function drawInstance(shape: InstanceShape, random: Random): Instance {
  return random.pick(STYLES)(shape, random);
}

function drawOptions(
  { k, maxIntegers, maxValue }: InstanceShape,
  random: Random,
): { sizes: number[]; maxValue: bigint; seed: number } {
  const sizes = range(k).map(() => 1);
  // Large pairs are cheap to solve, and more likely to be of interest. With more multisets they are dear.
  const count = (k === 2 ? Math.max : Math.min)(
    random.integer(k, maxIntegers),
    random.integer(Math.min(2 * k, maxIntegers), maxIntegers),
  );
  for (let added = k; added < count; added++) sizes[random.integer(0, k - 1)]++;
  return { sizes, maxValue: random.bigint(1n, maxValue), seed: random.integer(0, 2 ** 31) };
}

function uniform(shape: InstanceShape, random: Random): Instance {
  const options = drawOptions(shape, random);
  return uniformInstance({ ...options, maxValue: options.maxValue + BigInt(Math.max(...options.sizes)) });
}

function duplicates(shape: InstanceShape, random: Random): Instance {
  const options = drawOptions(shape, random);
  return duplicateHeavyInstance({ ...options, maxValue: options.maxValue / 2n + 1n });
}

function planted(shape: InstanceShape, random: Random): Instance {
  const options = drawOptions(shape, random);
  const parts = Math.max(...options.sizes) + random.integer(0, shape.k);
  return plantedInstance({ ...options, parts, maxValue: options.maxValue / 2n + 1n });
}

/** Two smaller instances, shuffled together. */
function joined(shape: InstanceShape, random: Random): Instance {
  const { k, maxIntegers } = shape;
  if (maxIntegers < 2 * k) return planted(shape, random);
  const first = random.integer(k, maxIntegers - k);
  const [a, b] = [first, maxIntegers - first].map((share) =>
    drawInstance({ ...shape, maxIntegers: share }, random),
  );
  return a.map((multiset, side) => random.shuffled([...multiset, ...b[side]]));
}

/** Several small related groups, shuffled together. Chance adds rival groups, which lead a local search astray. */
function smallGroups({ k, maxIntegers, maxValue }: InstanceShape, random: Random): Instance {
  const instance = range(k).map((): bigint[] => []);
  const largest = random.bigint(maxValue / 4n, maxValue / 2n) + 1n;
  const extra = random.pick([1, 1, 2, 3]);
  do {
    const sizes = range(k).map(() => 1);
    for (let added = 0; added < extra; added++) sizes[random.integer(0, k - 1)]++;
    const group = plantedInstance({
      sizes,
      parts: extra + 1,
      maxValue: largest,
      seed: random.integer(0, 2 ** 31),
    });
    group.forEach((multiset, side) => instance[side].push(...multiset));
  } while (integerCount(instance) + k + extra <= maxIntegers && random.fraction() < 0.85);
  return instance.map((multiset) => random.shuffled(multiset));
}

/** One value is split in k ways. Each multiset has it whole in place of one of them, and merges a few other parts. */
function oneValueManyWays({ k, maxValue }: InstanceShape, random: Random): Instance {
  const value = random.bigint(2n, maxValue / 2n + 2n);
  const splits = range(k).map(() => random.bigint(1n, value - 1n));
  return range(k).map((side) => {
    const others: bigint[] = [];
    for (const part of random.shuffled(
      splits.toSpliced(side, 1).flatMap((piece) => [piece, value - piece]),
    )) {
      others.push(others.length > 0 && random.fraction() < 0.2 ? others.pop()! + part : part);
    }
    return random.shuffled([value, ...others]);
  });
}
