import type { Part } from "../../core/common-partition";
import { cutInOrder } from "../../core/cut-in-order";
import type { Selection } from "../../core/selection";
import { type Instance, integerCount } from "../../core/instance";
import { ascending } from "../../core/integers";

/** Up to 8 positions for each integer, or this many in all, are cheap enough to write out. */
const MOST_POSITIONS = 2 ** 23;

/** The same parts as `cutInOrder`, in O(n log n) time and O(n) memory however many multisets there are. */
export function cutMany(multisets: Instance, selection: Selection): Part[] {
  const k = multisets.length;
  const writeOut = k <= 8 || k * integerCount(selection) <= MOST_POSITIONS;
  return writeOut ? cutInOrder(multisets, selection) : cutLazily(multisets, selection);
}

/**
 * Sorts the places where the integers end. There may be n parts of k positions each, which for n = 10^6 and
 * k = 1,000 no memory holds, so each part works out its `from` when it is read.
 */
export function cutLazily(multisets: Instance, selection: Selection): Part[] {
  const ends = selection.map((positions, side) => {
    let end = 0n;
    return positions.map((position) => (end += multisets[side][position]));
  });

  let latest: { part?: Part; from: number[] } = { from: [] };

  class LazyPart implements Part {
    declare readonly from: number[];
    readonly #end: bigint;

    constructor(
      readonly value: bigint,
      end: bigint,
    ) {
      this.#end = end;
      // A property of the part itself, not of its class, so that a copy of the part has it too.
      Object.defineProperty(this, "from", LazyPart.from);
    }

    private static readonly from = {
      enumerable: true,
      get(this: LazyPart): number[] {
        // Remembering one part makes a loop over `part.from[side]` as cheap as it looks.
        if (latest.part !== this) {
          const from = ends.map((row, side) => selection[side][firstAtLeast(row, this.#end)]);
          latest = { part: this, from };
        }
        return latest.from;
      },
    };
  }

  const parts: Part[] = [];
  let start = 0n;
  for (const end of sorted(ends)) {
    if (end > start) parts.push(new LazyPart(end - start, end));
    start = end;
  }
  return parts;
}

function sorted(rows: readonly (readonly bigint[])[]): Iterable<bigint> {
  if ((rows[0].at(-1) ?? 0n) >= 2n ** 64n) return rows.flat().sort(ascending);
  const all = new BigUint64Array(integerCount(rows));
  let filled = 0;
  for (const row of rows) for (const value of row) all[filled++] = value;
  return all.sort();
}

function firstAtLeast(rising: readonly bigint[], value: bigint): number {
  let [low, high] = [0, rising.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rising[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
