// Changing the parts of a common partition, and not the integers, keeps the sums equal and a short solution in hand.
import { fastKImproved } from "../../approx/fast/k-improved";
import type { Part } from "../../core/common-partition";
import type { Instance } from "../../core/instance";
import { range } from "../../core/integers";

/** A candidate of a hunt: an instance, with the common partition that it was built from, if there is one. */
export interface Planted {
  readonly multisets: Instance;
  readonly parts?: readonly Part[];
}

export function partsOf({ multisets, parts }: Planted): readonly Part[] {
  return parts ?? fastKImproved(multisets);
}

/** Glues parts into an instance. Here `from` holds any numbers: equal ones mean one integer, and they set the order. */
export function glued(parts: readonly Part[]): Planted {
  const places = range(parts[0].from.length).map((side) =>
    [...new Set(parts.map(({ from }) => from[side]))].sort((a, b) => a - b),
  );
  const placed = parts.map(({ value, from }) => ({
    value,
    from: from.map((place, side) => places[side].indexOf(place)),
  }));
  const multisets = places.map((side) => side.map(() => 0n));
  for (const { value, from } of placed)
    from.forEach((position, side) => (multisets[side][position] += value));
  return { multisets, parts: placed };
}

/** The same parts, with each integer moved to a new place. */
export function moved(parts: readonly Part[], placeOf: (position: number, side: number) => number): Part[] {
  return parts.map(({ value, from }) => ({ value, from: from.map(placeOf) }));
}

/** One instance after the other. */
export function joined(pieces: readonly (readonly Part[])[]): Part[] {
  let offset = 0;
  return pieces.flatMap((parts) => {
    const start = offset;
    offset += parts.length; // No multiset has more integers than there are parts.
    return moved(parts, (position) => start + position);
  });
}
