import type { Part } from "../../core/common-partition";
import { components } from "../../core/components";
import { duplicateHeavyInstance, plantedPartition, uniformInstance } from "../../core/generators";
import { ascending, range } from "../../core/integers";
import type { Random } from "../../core/random";
import { type Planted, glued, joined, moved, partsOf } from "./planted";

export interface InstanceShape {
  readonly k: number;
  readonly maxIntegers: number;
  readonly maxValue: bigint;
}

type Style = (shape: InstanceShape, random: Random) => Planted;

/** Uniform draws rarely have the coincidences that break a claim, so most styles plant some. */
const STYLES: readonly Style[] = [
  uniform,
  duplicates,
  planted,
  twoInOne,
  smallGroups,
  smallGroups,
  decoy,
  oneValueManyWays,
];

/** Greedy does well on groups that stand side by side, and badly on shuffled ones. A conjecture may hang on either. */
const ORDERS = [
  "as drawn",
  "as drawn",
  "shuffled",
  "shuffled",
  "shuffled",
  "shuffled",
  "rising",
  "falling",
] as const;

/** A random instance of about this shape. Evening out the sums can take it past the limits. */
export function drawInstance(shape: InstanceShape, random: Random): Planted {
  const drawn = random.pick(STYLES)(shape, random);
  const order = random.pick(ORDERS);
  if (order === "as drawn") return { multisets: drawn.multisets, parts: partsOf(drawn) };
  const orders = drawn.multisets.map((multiset) => {
    const positions = random.shuffled(range(multiset.length));
    if (order !== "shuffled") positions.sort((a, b) => ascending(multiset[a], multiset[b]));
    return order === "falling" ? positions.reverse() : positions;
  });
  return glued(moved(partsOf(drawn), (position, side) => orders[side].indexOf(position)));
}

function drawOptions(
  { k, maxIntegers, maxValue }: InstanceShape,
  random: Random,
): { sizes: number[]; maxValue: bigint; seed: number } {
  // Large pairs are cheap to solve, and more likely to be of interest. With more multisets they are dear.
  const count = (k === 2 ? Math.max : Math.min)(
    random.integer(k, maxIntegers),
    random.integer(Math.min(2 * k, maxIntegers), maxIntegers),
  );
  return {
    sizes: drawSizes(k, count, random),
    maxValue: random.bigint(1n, maxValue),
    seed: random.integer(0, 2 ** 31),
  };
}

function drawSizes(k: number, count: number, random: Random): number[] {
  const sizes = range(k).map(() => 1);
  for (let added = k; added < count; added++) sizes[random.integer(0, k - 1)]++;
  return sizes;
}

function uniform(shape: InstanceShape, random: Random): Planted {
  const options = drawOptions(shape, random);
  const maxValue = options.maxValue + BigInt(Math.max(...options.sizes));
  return { multisets: uniformInstance({ ...options, maxValue }) };
}

function duplicates(shape: InstanceShape, random: Random): Planted {
  const options = drawOptions(shape, random);
  return { multisets: duplicateHeavyInstance({ ...options, maxValue: options.maxValue / 2n + 1n }) };
}

function planted(shape: InstanceShape, random: Random): Planted {
  const options = drawOptions(shape, random);
  const parts = Math.max(...options.sizes) + random.integer(0, shape.k);
  return plantedPartition({ ...options, parts, maxValue: options.maxValue / 2n + 1n });
}

function twoInOne(shape: InstanceShape, random: Random): Planted {
  const { k, maxIntegers } = shape;
  if (maxIntegers < 2 * k) return planted(shape, random);
  const first = random.integer(k, maxIntegers - k);
  const halves = [first, maxIntegers - first].map((share) =>
    drawInstance({ ...shape, maxIntegers: share }, random),
  );
  return glued(joined(halves.map(partsOf)));
}

/** A group of `size` integers, with as few parts as it can have without falling apart. */
export function drawGroup(k: number, size: number, maxValue: bigint, random: Random): readonly Part[] {
  const sizes = drawSizes(k, size, random);
  const parts = Math.max(...sizes, Math.ceil((size - 1) / (k - 1)));
  return plantedPartition({ sizes, parts, maxValue, seed: random.integer(0, 2 ** 31) }).parts;
}

/** Several small groups of one size. Chance adds rival groups, which lead a local search astray. */
function smallGroups({ k, maxIntegers, maxValue }: InstanceShape, random: Random): Planted {
  const largest = random.bigint(maxValue / 4n, maxValue / 2n) + 1n;
  const size = k + random.pick([0, 1, 1, 2, 2, 3, 3]);
  const most = Math.max(1, Math.floor(maxIntegers / size));
  const count = random.fraction() < 0.6 ? most : random.integer(1, most);
  // Smaller parts for larger groups, or few draws would stay within the largest value.
  const largestPart = size > k + 2 ? largest / 2n + 1n : largest;
  return glued(joined(range(count).map(() => drawGroup(k, size, largestPart, random))));
}

/** Small groups, and a three that takes an integer from each of three of them. Packing it spoils them all. */
function decoy(shape: InstanceShape, random: Random): Planted {
  const drawn = smallGroups(shape, random);
  const { multisets } = drawn;
  const parts = partsOf(drawn);
  const groups = random.shuffled(components({ multisets, parts }));
  if (groups.length < 3) return drawn;
  const [x, y, z] = groups.map((group) => random.pick(group.parts));
  const [side, other] = random.shuffled(range(shape.k));
  const lacking =
    multisets[other][y.from[other]] + multisets[other][z.from[other]] - multisets[side][x.from[side]];
  if (x.value + lacking <= 0n) return drawn;
  return glued(parts.with(parts.indexOf(x), { value: x.value + lacking, from: x.from }));
}

/** One value is split in k ways. Each multiset has it whole in place of one of them, and merges a few other parts. */
function oneValueManyWays({ k, maxValue }: InstanceShape, random: Random): Planted {
  const value = random.bigint(2n, maxValue / 2n + 2n);
  const values = range(k).flatMap(() => {
    const piece = random.bigint(1n, value - 1n);
    return [piece, value - piece];
  });
  const owners = range(k).map((side) => {
    const owner = values.map(() => 0);
    let last = 0;
    for (const part of random.shuffled(range(values.length).toSpliced(2 * side, 2))) {
      owner[part] = last > 0 && random.fraction() < 0.2 ? last : ++last;
    }
    return owner;
  });
  return glued(values.map((piece, part) => ({ value: piece, from: owners.map((owner) => owner[part]) })));
}
