import { type CommonPartition, type Part, requirePartition } from "./common-partition";
import type { Selection } from "./selection";
import { integerCount } from "./instance";
import { range } from "./integers";

/** Integers that are linked by shared parts, with those parts (Lemma 2.4). */
export interface Component {
  readonly positions: Selection;
  readonly parts: readonly Part[];
}

/**
 * The connected components that a common partition induces: integers that are linked by shared parts.
 * @param partition A common partition, such as the result of `solve` or `greedy`.
 * @returns For each component its `positions` in each multiset and its `parts`, in the order of their first integers.
 * @example
 * components(solve([3, 3, 4], [2, 2, 6])).length; // → 2
 */
export function components(partition: CommonPartition): Component[] {
  const { multisets, parts } = requirePartition(partition);
  // Union-find over all the integers, numbered multiset after multiset.
  const offsets = multisets.map((_, side) => integerCount(multisets.slice(0, side)));
  const leader = range(integerCount(multisets));
  function find(side: number, position: number): number {
    let node = offsets[side] + position;
    while (leader[node] !== node) {
      leader[node] = leader[leader[node]]; // Halving the path keeps later look-ups short.
      node = leader[node];
    }
    return node;
  }
  for (const { from } of parts) {
    for (let side = 1; side < from.length; side++) leader[find(side, from[side])] = find(0, from[0]);
  }

  const byLeader = new Map<number, { positions: number[][]; parts: Part[] }>();
  multisets.forEach((multiset, side) => {
    for (let position = 0; position < multiset.length; position++) {
      const root = find(side, position);
      if (!byLeader.has(root)) byLeader.set(root, { positions: multisets.map(() => []), parts: [] });
      byLeader.get(root)!.positions[side].push(position);
    }
  });
  for (const part of parts) byLeader.get(find(0, part.from[0]))!.parts.push(part);
  return [...byLeader.values()];
}
