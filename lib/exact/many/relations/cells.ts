import type { Part } from "../../../core/common-partition";
import type { Instance } from "../../../core/instance";
import { range } from "../../../core/integers";

/** A place where a part could be: one integer of each multiset. Integers are numbered straight through. */
export interface Cell {
  readonly integers: readonly number[];
  readonly mask: number;
  /** The same integers, as a position in each multiset. */
  readonly from: Part["from"];
}

export function cellCount(instance: Instance): number {
  return instance.reduce((count, { length }) => count * length, 1);
}

/** For each multiset, the numbers of its integers. */
export function numberedIntegers(instance: Instance): number[][] {
  let next = 0;
  return instance.map(({ length }) => range(length).map(() => next++));
}

export function allCells(instance: Instance): Cell[] {
  return numberedIntegers(instance).reduce(
    (cells: Cell[], side) =>
      cells.flatMap(({ integers, mask, from }) =>
        side.map((integer, position) => ({
          integers: [...integers, integer],
          mask: mask | (1 << integer),
          from: [...from, position],
        })),
      ),
    [{ integers: [], mask: 0, from: [] }],
  );
}
