import type { Part } from "../../core/common-partition";
import type { Instance } from "../../core/instance";

/** Every way to choose one integer from each multiset. Of equal integers, the first stands for all. */
export function* choices(multisets: Instance, chosen: readonly number[] = []): Generator<readonly number[]> {
  const multiset = multisets[chosen.length];
  if (!multiset) return yield chosen;
  for (const [position, value] of multiset.entries()) {
    if (multiset.indexOf(value) === position) yield* choices(multisets, [...chosen, position]);
  }
}

/** The largest part that can be cut from all the chosen integers. */
export function smallestChosen(multisets: Instance, from: readonly number[]): bigint {
  return from.map((position, side) => multisets[side][position]).reduce((a, b) => (a < b ? a : b));
}

/** What is left once `part` is cut. An integer that is used up is gone. */
export function withoutPart(multisets: Instance, { value, from }: Part): Instance {
  return multisets.map((multiset, side) => {
    const left = multiset[from[side]] - value;
    return left > 0n ? multiset.with(from[side], left) : multiset.toSpliced(from[side], 1);
  });
}

/** Cuts `part`, lets `solveRest` partition what is left, and gives all the parts in the original positions. */
export function cutThen(
  multisets: Instance,
  part: Part,
  solveRest: (rest: Instance) => readonly Part[] | undefined,
): Part[] | undefined {
  const rest = withoutPart(multisets, part);
  const parts = rest[0].length === 0 ? [] : solveRest(rest);
  const original = (position: number, side: number): number =>
    rest[side].length < multisets[side].length && position >= part.from[side] ? position + 1 : position;
  return parts && [part, ...parts.map(({ value, from }) => ({ value, from: from.map(original) }))];
}
