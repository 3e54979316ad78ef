import { InputError, requireCount } from "../core/errors";
import { range } from "../core/integers";
import { requireOptions } from "../core/options";
import { Random, type Seed } from "../core/random";
import { MOST_OCCURRENCES, SIDE_NAMES, type Triple } from "./triples";

/** The options of `randomTriples`. */
export interface RandomTriplesOptions {
  /** |X|, |Y| and |Z|. */
  readonly sizes: readonly number[];
  /** How many triples: at least the largest size, and at most three times the smallest. */
  readonly count: number;
  /** Default 1. */
  readonly seed?: Seed;
}

/**
 * A random instance of MAX 3DM-3 over x1, x2, …, y1, …, z1, …, in which every element occurs.
 * @param options `sizes`, the numbers of elements in X, Y and Z; `count`, the number of triples; and a `seed`.
 * @returns The triples. The same seed gives the same ones.
 * @example
 * randomTriples({ sizes: [3, 3, 3], count: 5, seed: 2 }).length; // → 5
 */
export function randomTriples(options: RandomTriplesOptions): Triple[] {
  const { sizes, count, seed = 1 } = requireOptions(options, ["sizes", "count", "seed"]);
  if (!Array.isArray(sizes) || sizes.length !== 3) {
    throw new InputError("sizes must list the sizes of X, Y and Z, as in { sizes: [3, 3, 4], count: 6 }.");
  }
  sizes.forEach((size, side) => requireCount(size, `The size of ${SIDE_NAMES[side]}`, 1, 100_000));
  const least = Math.max(...sizes);
  const most = Math.min(MOST_OCCURRENCES * Math.min(...sizes), sizes[0] * sizes[1] * sizes[2]);
  if (least > most) {
    throw new InputError(
      `With sizes ${sizes.join(", ")}, some element would be in no triple or in more than three.`,
    );
  }
  requireCount(count, "count", least, most);

  const random = new Random(seed);
  // A repeated triple is unlikely unless the sides are tiny, and then drawing again is cheap.
  for (;;) {
    const [xs, ys, zs] = sizes.map((size) => {
      const spare = random.shuffled(range((MOST_OCCURRENCES - 1) * size)).map((slot) => slot % size);
      return random.shuffled([...range(size), ...spare.slice(0, count - size)]);
    });
    const triples = range(count)
      .sort((a, b) => xs[a] - xs[b] || ys[a] - ys[b] || zs[a] - zs[b])
      .map((at): Triple => [`x${xs[at] + 1}`, `y${ys[at] + 1}`, `z${zs[at] + 1}`]);
    if (new Set(triples.map(String)).size === count) return triples;
  }
}
