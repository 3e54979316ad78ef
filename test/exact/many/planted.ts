import { Random, plantedPartition, range, sum } from "../../../lib/core";

/** Multisets of these sizes that have a common partition of `size` parts, whose values come from `draw`. */
export function plantedWith(sizes, size, seed, draw) {
  const random = new Random(seed);
  const parts = plantedPartition({ sizes, parts: size, seed }).parts.map(({ from }) => ({
    from,
    value: draw(random),
  }));
  return sizes.map((length, side) =>
    range(length).map((at) => sum(parts.filter(({ from }) => from[side] === at).map(({ value }) => value))),
  );
}
