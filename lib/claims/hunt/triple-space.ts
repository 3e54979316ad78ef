import { range } from "../../core/integers";
import { randomTriples } from "../../reductions/random-triples";
import { MOST_OCCURRENCES, type Triple } from "../../reductions/triples";
import type { Space } from "./space";

const MOST_TRIPLES = 8;
const LARGEST_SIDE = 4;

/** The instances of MAX 3DM-3 with up to eight triples, by rising number of triples. */
export const TRIPLE_SPACE: Space<readonly Triple[]> = {
  *inOrder() {
    for (let count = 1; count <= MOST_TRIPLES; count++) {
      const covered = count > 1 ? `every set of up to ${count - 1} triples` : undefined;
      for (const rows of extensions([], count)) {
        yield { candidate: rows.map(([x, y, z]): Triple => [`x${x}`, `y${y}`, `z${z}`]), covered };
      }
    }
  },
  draw(random) {
    const sizes = range(3).map(() => random.integer(2, LARGEST_SIDE));
    const count = random.integer(
      Math.max(...sizes),
      Math.min(MOST_TRIPLES, MOST_OCCURRENCES * Math.min(...sizes)),
    );
    return randomTriples({ sizes, count, seed: random.integer(0, 2 ** 31) });
  },
  smaller: (triples) => (triples.length > 1 ? triples.map((_, index) => triples.toSpliced(index, 1)) : []),
};

/** Triples in rising order, with each side's elements numbered as they first appear: any set can be renamed so. */
function* extensions(rows: readonly number[][], count: number): Generator<readonly number[][]> {
  if (rows.length === count) return yield rows;
  const [xs, ys, zs] = range(3).map((side) => {
    const used = rows.map((row) => row[side]);
    const names = range(Math.max(0, ...used) + 1).map((index) => index + 1);
    return names.filter((name) => used.filter((other) => other === name).length < MOST_OCCURRENCES);
  });
  const [lastX, lastY, lastZ] = rows.at(-1) ?? [0, 0, 0];
  for (const x of xs) {
    for (const y of ys) {
      for (const z of zs) {
        if ((x - lastX || y - lastY || z - lastZ) > 0) yield* extensions([...rows, [x, y, z]], count);
      }
    }
  }
}
