import type { Budget } from "../../core/budget";
import type { Part } from "../../core/common-partition";
import { cutInOrder } from "../../core/cut-in-order";
import type { Instance, Multiset } from "../../core/instance";
import { ascending, range } from "../../core/integers";
import { splitEveryInteger } from "./all-split";
import { choices, cutThen, smallestChosen } from "./cut";
import { fewestPartsOfPair } from "./pair";

/** A larger pair costs more to solve than its bound saves. */
const LARGEST_PAIR_FOR_A_BOUND = 14;
const MOST_REMEMBERED = 2_000_000;

/**
 * The search for three or more multisets. Either some integer is a single part, and we try every such first
 * cut, or every integer is split, and we solve for the parts.
 *
 * It leaves out a size only for reasons that follow at once from the definition: a split integer has at least
 * two parts; a multiset of one integer accepts any parts; and a partition common to all the multisets is common
 * to each two of them.
 */
export class ManySearch {
  /** For each instance met so far, a number of parts that is known to be too few. */
  private readonly tooFew = new Map<string, number>();
  private readonly pairOptima = new Map<string, number>();

  constructor(private readonly budget: Budget) {}

  fewestParts(multisets: Instance): Part[] {
    const known = cutInOrder(
      multisets,
      multisets.map((multiset) => range(multiset.length)),
    );
    for (let count = 1; count < known.length; count++) {
      this.budget.status = `between ${count} and ${known.length} parts`;
      const parts = this.partition(multisets, count);
      if (parts) return parts;
    }
    return known;
  }

  /** A partition of `count` parts, if there is one. The caller knows that no fewer will do. */
  private partition(multisets: Instance, count: number): Part[] | undefined {
    if (multisets.some((multiset) => multiset.length > count)) return undefined;
    const binding = range(multisets.length).filter((side) => multisets[side].length > 1);
    if (binding.length < multisets.length && multisets.length > 2) {
      const sides = [...new Set([...binding, 0, 1])].slice(0, Math.max(2, binding.length));
      return this.partition(
        sides.map((side) => multisets[side]),
        count,
      )?.map(({ value, from }) => ({
        value,
        from: multisets.map((_, side) => from[sides.indexOf(side)] ?? 0),
      }));
    }

    const names = multisets.map((multiset) => multiset.toSorted(ascending).join());
    const key = names.toSorted().join("|");
    if ((this.tooFew.get(key) ?? 0) >= count) return undefined;
    this.budget.check();
    const parts = this.somePairNeedsMore(multisets, names, count) ? undefined : this.branch(multisets, count);
    if (!parts && this.tooFew.size < MOST_REMEMBERED) this.tooFew.set(key, count);
    return parts;
  }

  private branch(multisets: Instance, count: number): Part[] | undefined {
    for (const from of choices(multisets)) {
      const part = { value: smallestChosen(multisets, from), from };
      const parts = cutThen(multisets, part, (rest) => this.partition(rest, count - 1));
      if (parts) return parts;
      if (from.at(-1) === 0) this.budget.check();
    }
    const roomToSplitAll = multisets.every((multiset) => 2 * multiset.length <= count);
    return roomToSplitAll ? splitEveryInteger(multisets, count, this.budget) : undefined;
  }

  private somePairNeedsMore(multisets: Instance, names: readonly string[], count: number): boolean {
    return multisets.some((S, i) =>
      multisets.slice(0, i).some((T, j) => {
        const size = S.length + T.length;
        const worthSolving = size - 1 > count && size <= LARGEST_PAIR_FOR_A_BOUND;
        return worthSolving && this.pairOptimum(S, T, `${names[i]}|${names[j]}`) > count;
      }),
    );
  }

  private pairOptimum(S: Multiset, T: Multiset, key: string): number {
    const optimum = this.pairOptima.get(key) ?? fewestPartsOfPair(S, T, this.budget).length;
    if (this.pairOptima.size < MOST_REMEMBERED) this.pairOptima.set(key, optimum);
    return optimum;
  }
}
