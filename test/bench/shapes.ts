import { duplicateHeavyInstance, plantedInstance, uniformInstance } from "../../lib/core/generators";
import type { Instance } from "../../lib/core/instance";
import { ascending, range, sum } from "../../lib/core/integers";
import { Random } from "../../lib/core/random";

export type Shape = (n: number, maxValue: bigint, seed: number) => Instance;

const halves = (n: number): number[] => [n >> 1, n - (n >> 1)];

/** Seeded families of two multisets with n integers in all. */
export const SHAPES = {
  uniform: (n, maxValue, seed) => uniformInstance({ sizes: halves(n), maxValue, seed }),

  lopsided: (n, maxValue, seed) => {
    const short = Math.ceil(n / 5);
    return uniformInstance({ sizes: [short, n - short], maxValue, seed });
  },

  planted: (n, maxValue, seed) =>
    plantedInstance({ sizes: halves(n), parts: Math.ceil(0.8 * n), maxValue, seed }),

  /** Uniform groups of about eight integers, shuffled together. */
  grouped: (n, maxValue, seed) => {
    const count = Math.ceil(n / 8);
    const groups = range(count).map((at) =>
      uniformInstance({ sizes: halves(Math.floor((n + at) / count)), maxValue, seed: `${seed}/${at}` }),
    );
    return [0, 1].map((side) => new Random(seed).shuffled(groups.flatMap((group) => group[side])));
  },

  duplicates: (n, maxValue, seed) =>
    duplicateHeavyInstance({ sizes: halves(n), distinct: 6, maxValue, seed }),

  /** Independent values, but for the last integer of the lighter side, which makes up the sum. */
  "made-up": (n, maxValue, seed) => {
    const random = new Random(seed);
    const [light, heavy] = halves(n)
      .map((size) => range(size).map(() => random.bigint(1n, maxValue)))
      .sort((a, b) => ascending(sum(a), sum(b)));
    light.pop();
    return [[...light, sum(heavy) - sum(light)], heavy];
  },
} satisfies Record<string, Shape>;
