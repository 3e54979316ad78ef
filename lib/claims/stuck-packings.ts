// Lemma 4.1 is about any packing that no move improves. This finds such packings without the kit's local search.
import type { Budget } from "../core/budget";
import type { Instance } from "../core/instance";
import { range } from "../core/integers";
import { Random } from "../core/random";
import type { Selection } from "../core/selection";

/** A three or a four. The integers of S are numbered first, and those of T follow. */
type NumberedSet = readonly number[];
type Packing = readonly NumberedSet[];

/** The sets are listed by trying every three and every four integers. */
export const MOST_INTEGERS_LISTED = 40;
/** Work is counted in sets looked at, and not in seconds, so that the same packings are found every time. */
const MOST_WORK = 100_000;
const RANDOM_STARTS = { least: 3, most: 100 };

export class PackingProblem {
  private readonly sets: NumberedSet[] = [];
  private readonly size: number;
  private work = 0;

  constructor(private readonly multisets: Instance) {
    const [S, T] = multisets;
    const values = [...S, ...T.map((value) => -value)];
    this.size = values.length;
    const extend = (set: NumberedSet, surplus: bigint): void => {
      if (set.length >= 3 && surplus === 0n) this.sets.push(set);
      if (set.length === 4) return;
      for (let next = (set.at(-1) ?? -1) + 1; next < values.length; next++) {
        const basic = set.every((earlier) => values[earlier] !== -values[next]);
        if (basic) extend([...set, next], surplus + values[next]);
      }
    };
    extend([], 0n);
  }

  isStuck(sets: readonly Selection[]): boolean {
    const offset = this.multisets[0].length;
    const packing = sets.map(([inS, inT]) => [...inS, ...inT.map((position) => offset + position)]);
    return this.improved(packing, this.sets) === undefined;
  }

  /** All of them if they are few, and otherwise those that the moves reach from random starts. */
  stuckPackings(budget: Budget): { packings: Selection[][]; complete: boolean } {
    const found = new Map<string, Packing>();
    const keep = (packing: Packing): unknown => found.set(packing.map(String).sort().join("|"), packing);
    this.work = 0;
    const complete = this.tryAll([], this.sets, keep);
    const random = new Random(1);
    for (let start = 0; !complete && start < RANDOM_STARTS.most; start++) {
      if (start >= RANDOM_STARTS.least && this.work > 3 * MOST_WORK) break;
      budget.check();
      const order = random.shuffled(this.sets);
      let packing: Packing = [];
      for (let next; (next = this.improved(packing, order));) packing = next;
      keep(packing);
    }
    const offset = this.multisets[0].length;
    const toSelection = (set: NumberedSet): Selection => [
      set.filter((integer) => integer < offset),
      set.filter((integer) => integer >= offset).map((integer) => integer - offset),
    ];
    return { packings: [...found.values()].map((packing) => packing.map(toSelection)), complete };
  }

  /** Goes through every packing that adds some of the `open` sets. Returns whether it got to the end. */
  private tryAll(packing: Packing, open: readonly NumberedSet[], keep: (stuck: Packing) => void): boolean {
    if (open.length === 0 && !this.improved(packing, this.sets)) keep(packing);
    return open.every((set, index) => {
      if ((this.work += open.length) > MOST_WORK) return false;
      const later = open.slice(index + 1).filter((other) => disjoint(set, other));
      return this.tryAll([...packing, set], later, keep);
    });
  }

  /** The packing after the first of the three moves that applies, trying the sets in this order. */
  private improved(packing: Packing, order: readonly NumberedSet[]): Packing | undefined {
    const owner = range(this.size).map(() => -1);
    packing.forEach((set, index) => set.forEach((integer) => (owner[integer] = index)));
    const blockedOnlyBy = packing.map((): NumberedSet[] => []);
    for (const set of order) {
      this.work++;
      const blockers = set.map((integer) => owner[integer]).filter((index) => index >= 0);
      if (blockers.length === 0) return [...packing, set];
      const [blocker] = blockers;
      if (set.length === 4 || blockers.some((index) => index !== blocker)) continue;
      if (packing[blocker].length === 4) return packing.with(blocker, set);
      const partner = blockedOnlyBy[blocker].find((three) => disjoint(three, set));
      if (partner) return [...packing.with(blocker, set), partner];
      blockedOnlyBy[blocker].push(set);
    }
    return undefined;
  }
}

function disjoint(a: NumberedSet, b: NumberedSet): boolean {
  return a.every((integer) => !b.includes(integer));
}
