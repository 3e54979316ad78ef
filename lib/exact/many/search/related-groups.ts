import { valueKey } from "../../../approx/fast/label-values";
import type { Multiset } from "../../../core/instance";
import { ascending, sum } from "../../../core/integers";
import type { Effort } from "../../effort";
import type { Pair } from "../../solution";
import { fullMask, memberCount, members, repeatMask } from "./masks";

const MOST_REMEMBERED = 200_000;

/** The ways to deal two multisets into related groups: the components that a common partition may induce. */
export class RelatedGroups {
  private readonly sorted: Multiset[];
  private readonly repeats: number[];
  /** For each subset of the first multiset, the subsets of the second whose sum has the same key. */
  private readonly partners: (readonly number[] | undefined)[];
  /** For some sets of remaining integers, a number of groups that they are known not to reach. */
  private readonly tooMany = new Map<number, number>();

  constructor(
    pair: Pair,
    private readonly effort: Effort,
  ) {
    this.sorted = pair.map((multiset) => multiset.toSorted(ascending));
    this.repeats = this.sorted.map(repeatMask);
    const bySum = new Map<number, number[]>();
    this.forEachSubset(1, (key, mask) => {
      if (!bySum.get(key)?.push(mask)) bySum.set(key, [mask]);
    });
    this.partners = new Array(2 ** pair[0].length).fill(undefined);
    this.forEachSubset(0, (key, mask) => (this.partners[mask] = bySum.get(key)));
  }

  /** Every way to make exactly `count` groups. Of ways that differ only by equal integers, most are left out. */
  *deals(
    count: number,
    leftS = fullMask(this.sorted[0].length),
    leftT = fullMask(this.sorted[1].length),
  ): Generator<Pair[]> {
    if (count === 1) return yield [this.groupOf(leftS, leftT)];
    const state = leftS | (leftT << this.sorted[0].length);
    if (count >= (this.tooMany.get(state) ?? Infinity)) return;
    const [roomS, roomT] = [memberCount(leftS) - count + 1, memberCount(leftT) - count + 1];
    let any = false;
    // The first remaining integer has to be in some group, so that group is chosen next.
    for (let inS = leftS; inS > 0; inS = (inS - 1) & leftS) {
      const partners = this.partners[inS];
      this.effort.spend();
      if (!partners || !(inS & leftS & -leftS) || !this.isChoice(0, inS, leftS, roomS)) continue;
      this.effort.spend(partners.length);
      for (const inT of partners) {
        if (inT & ~leftT || !this.isChoice(1, inT, leftT, roomT)) continue;
        const group = this.groupOf(inS, inT);
        if (sum(group[0]) !== sum(group[1])) continue;
        for (const others of this.deals(count - 1, leftS ^ inS, leftT ^ inT)) {
          any = true;
          yield [group, ...others];
        }
      }
    }
    if (!any && this.tooMany.size < MOST_REMEMBERED) this.tooMany.set(state, count);
  }

  /** Whether a subset leaves enough for the other groups, and of equal integers takes the first ones. */
  private isChoice(side: number, subset: number, left: number, room: number): boolean {
    return (subset & this.repeats[side] & ((left ^ subset) << 1)) === 0 && memberCount(subset) <= room;
  }

  private groupOf(inS: number, inT: number): Pair {
    const [S, T] = this.sorted;
    return [members(inS).map((at) => S[at]), members(inT).map((at) => T[at])];
  }

  private forEachSubset(side: number, visit: (key: number, mask: number) => void): void {
    const extend = (start: number, mask: number, total: bigint): void => {
      this.effort.spend(10);
      if (mask !== 0) visit(valueKey(total), mask);
      for (let at = start; at < this.sorted[side].length; at++) {
        extend(at + 1, mask | (1 << at), total + this.sorted[side][at]);
      }
    };
    extend(0, 0, 0n);
  }
}
