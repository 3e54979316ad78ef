import { type CommonPartition, components, range } from "mcip-kit";

export function myMapG(partition: CommonPartition, elementCount: number): number[] {
  // BEGIN SOLUTION
  // e is known by its position, since an element may have the same value. With no e, nothing is found.
  const withE = components(partition).find(({ positions }) => positions[1].includes(elementCount));
  return range(partition.multisets[0].length).filter((triple) => !withE?.positions[0].includes(triple));
  // END SOLUTION
}

// BEGIN CHECKS
import type { Objection, Random, TriplesLike } from "mcip-kit";
import {
  callCheck,
  defineExercise,
  greedy,
  matchingToCip,
  maximumMatching,
  randomTriples,
  reduceTriples,
} from "mcip-kit";

function cut(triples: TriplesLike, matched: number): [CommonPartition, number] {
  const reduction = reduceTriples(triples);
  const matching = maximumMatching(triples).slice(0, matched);
  const partition = matched > 0 ? matchingToCip(reduction, matching) : greedy(reduction.multisets);
  return [{ multisets: partition.multisets, parts: partition.parts }, reduction.elements.length];
}

function drawn(random: Random, size: number, extraTriples: number): [CommonPartition, number] {
  const triples = randomTriples({
    sizes: [size, size, size],
    count: size + extraTriples,
    seed: random.integer(0, 1e9),
  });
  return cut(triples, random.integer(0, size));
}

function judge(kept: number[], partition: CommonPartition, elementCount: number): Objection {
  const free = components(partition).filter(({ positions }) => !positions[1].includes(elementCount));
  const expected = free.flatMap(({ positions }) => positions[0]).sort();
  if (kept.toSorted().join() !== expected.join()) {
    return `The positions of S that are not connected to e are [${expected.join(", ")}].`;
  }
}

const mapping = { call: "myMapG", returns: ["number"], judge } as const;

export default defineExercise({
  id: "map-g",
  replacedBy: "packing-by-mcip",
  chapter: 5,
  kind: "implement",
  title: "The map g: from parts to a matching",
  difficulty: "medium",
  statement: String.raw`
You are given a common partition \`{ multisets: [S, T], parts }\`, not always a good one, of an instance made by $f$.
The integers of $S$ stand for triples. The first \`elementCount\` integers of $T$ stand for elements, and after them
comes $e$, unless it was 0 and so left out.

Return the positions in $S$ of the triples that are *not* connected to $e$ by any chain of parts. By Lemma 3.2 they
are a matching.
`,
  hints: [
    "`components(partition)` lists the components, each with `positions`: those in S, then those in T.",
    "A triple can be connected to e without sharing a part with it.",
    "Know e by its position, because an element can have the same value. If there is no e, which triples are left out?",
  ],
  checks: [
    callCheck({
      ...mapping,
      title: "Keeps the triples that are not connected to e",
      points: 2,
      generate: (random, size) => drawn(random, size, 2),
      sizes: [2, 3],
      cases: 8,
    }),
    callCheck({
      ...mapping,
      title: "Handles a missing e, and an e equal to an element",
      points: 1,
      examples: [
        cut(
          [
            [1, 1, 1],
            [1, 2, 2],
          ],
          1,
        ),
      ],
      generate: (random, size) => drawn(random, size, 0),
      sizes: [1, 3],
      cases: 3,
    }),
  ],
});
