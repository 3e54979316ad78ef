import { range } from "../../core/integers";
import { randomTriples } from "../../reductions/random-triples";
import { MOST_OCCURRENCES, type Triple } from "../../reductions/triples";
import type { Space } from "./space";

const MOST_TRIPLES = 8;
const LARGEST_SIDE = 4;

/** The instances of MAX 3DM-3 with up to eight triples, ranked by their number. */
export const TRIPLE_SPACE: Space<readonly Triple[]> = {
  limits: `at most ${MOST_TRIPLES} triples`,
  topRank: MOST_TRIPLES,
  *ofRank(count) {
    for (const rows of extensions([], count))
      yield rows.map(([x, y, z]): Triple => [`x${x}`, `y${y}`, `z${z}`]);
  },
  coverage: (count) =>
    `every set of at most ${count} ${count === 1 ? "triple" : "triples"}, up to their order and the names of the elements. The other tries had at most ${MOST_TRIPLES}`,
  richness: ({ length }) => length,
  nearby(triples, random) {
    for (;;) {
      const [index, side] = [random.integer(0, triples.length - 1), random.integer(0, 2)];
      const name = `${"xyz"[side]}${random.integer(1, MOST_TRIPLES)}`;
      const [x, y, z] = triples[index].with(side, name);
      const changed = triples.with(index, [x, y, z]);
      const allowed = changed.filter((triple) => triple[side] === name).length <= MOST_OCCURRENCES;
      if (allowed && new Set(changed.map(String)).size === changed.length) return changed;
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
