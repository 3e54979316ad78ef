import type { Part } from "../../../core/common-partition";
import type { Effort } from "../../effort";
import { memberCount, members } from "../search/masks";
import { positiveSolution } from "../search/positive-solution";
import type { Scale } from "../search/scale";
import { SolutionSpace } from "../search/solution-space";
import type { Cell } from "./cells";

/** The integers that still need a part, and those of them that need two. */
interface Needs {
  readonly one: number;
  readonly two: number;
}

/** The fewest parts that meet the needs of one multiset's integers. */
export function partsNeeded({ one, two }: Needs, sideMask: number): number {
  return memberCount(one & sideMask) + memberCount(two & sideMask);
}

/** In a core every integer has two parts or more. So the cells are chosen first, and algebra finds their values. */
export class CoreSearch {
  private core = 0;
  private readonly chosen: Cell[] = [];
  /** One for each number of unknowns. */
  private readonly spaces: SolutionSpace[] = [];

  /** `left` is what remains of each integer. It is read afresh for each core. */
  constructor(
    private readonly left: readonly bigint[],
    private readonly sideMasks: readonly number[],
    private readonly scale: Scale,
    private readonly effort: Effort,
  ) {}

  /** Up to `size` parts for the integers in the mask `core`. `size` must allow two for each. */
  partitionIn(cells: readonly Cell[], size: number, core: number): Part[] | undefined {
    this.core = core;
    return this.choose(cells, size, { one: core, two: core });
  }

  private choose(cells: readonly Cell[], size: number, needs: Needs): Part[] | undefined {
    const solved = needs.one === 0 ? this.solve() : undefined;
    if (solved || size === 0) return solved;
    // Where a multiset needs every part that is left, none may go to an integer that has enough.
    let full = 0;
    for (const side of this.sideMasks) if (partsNeeded(needs, side) === size) full |= side & ~needs.one;
    const usable = cells.filter(({ mask }) => !(mask & full));
    this.effort.spend(30 + cells.length + 3 * usable.length * memberCount(needs.one));

    const wanted = needs.one === 0 ? this.core : neediest(usable, needs);
    const others = usable.filter(({ mask }) => !(mask & wanted));
    for (const cell of usable) {
      if (!(cell.mask & wanted)) continue;
      this.chosen.push(cell);
      const rest = { one: (needs.one & ~cell.mask) | needs.two, two: needs.two & ~cell.mask };
      const parts = this.choose(others, size - 1, rest);
      this.chosen.pop();
      if (parts) return parts;
      // Later branches may add this cell, but earlier ones could not add theirs, so each set comes up once.
      others.push(cell);
    }
    return undefined;
  }

  private solve(): Part[] | undefined {
    const { chosen, left, scale, effort } = this;
    const integers = members(this.core);
    effort.spend(15 * chosen.length);
    const odd = integers.reduce((mask, integer) => mask | (Number(left[integer] & 1n) << integer), 0);
    if (!isXorOf(odd, chosen)) return undefined;

    effort.spend(10 * chosen.length ** 2);
    const equations = integers.map((integer) => ({
      mask: chosen.reduce((mask, cell, at) => mask | (((cell.mask >> integer) & 1) << at), 0),
      value: left[integer],
    }));
    this.spaces[chosen.length] ??= new SolutionSpace(chosen.length, scale);
    let space: SolutionSpace | undefined = this.spaces[chosen.length];
    space.reset([], scale.total);
    for (const { mask, value } of equations) space = space?.where(mask, scale.approximate(value));
    if (!space?.narrow()) return undefined;
    const values = positiveSolution(chosen.length, equations, effort);
    return values?.map((value, at) => ({ value, from: chosen[at].from }));
  }
}

/** The integer with the fewest cells to spare, as a mask. It is empty if some integer has too few. */
function neediest(cells: readonly Cell[], needs: Needs): number {
  let wanted = 0;
  let fewest = Infinity;
  for (let rest = needs.one; rest !== 0; rest &= rest - 1) {
    const bit = rest & -rest;
    let spare = needs.two & bit ? -2 : -1;
    for (const { mask } of cells) if (mask & bit) spare++;
    if (spare < 0) return 0;
    if (spare < fewest) [wanted, fewest] = [bit, spare];
  }
  return wanted;
}

/** Gaussian elimination modulo 2: a quick test of whether the cells can give each integer the right parity. */
function isXorOf(wanted: number, cells: readonly Cell[]): boolean {
  const basis: number[] = [];
  const reduced = (mask: number): number => basis.reduce((rest, row) => Math.min(rest, rest ^ row), mask);
  for (const { mask } of cells) basis.push(reduced(mask));
  return reduced(wanted) === 0;
}
