import type { Random } from "../../../core/random";
import type { Effort } from "../../effort";
import { type GroupList, NOTHING_LISTED } from "../listing/group-list";
import { type Group, type Pool, integersOf, subPool } from "../pool";
import { BranchAndBound } from "../search/branch-and-bound";
import { boundBySize } from "../search/size-bound";

/** The groups found among the integers left over are a little larger than the largest listed ones. */
const LEFTOVER_EXCESS = 1.2;
/** In integers: a move that wastes this many is made with probability 1/e. */
const TEMPERATURE = 0.33;
const PROPOSALS_PER_DRAW = 32;
const DRAWS_PER_EPOCH = 8000;
const STEPS_PER_PROPOSAL = 3;
const STEPS_PER_LEFTOVER = 1e6;
const FREE = -1;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) at one temperature, on packings of the listed groups.
 * A move puts a group in and evicts those in its way. A group weighs the integers that it saves over an unlisted one,
 * so a heavy packing has many groups and leaves many integers over, which an exact search then splits.
 */
export class Annealing {
  /** The kind of each integer. */
  private readonly integers: Group;
  /** The integers of group j are `members` from `starts[j]` up to `starts[j + 1]`. */
  private readonly starts: Int32Array;
  private readonly members: Int32Array;
  private readonly weights: Float64Array;
  /** For each integer, the group of the packing that holds it. */
  private readonly owners: Int32Array;
  private weight = 0;
  private proposal = 0;

  constructor(
    private readonly pool: Pool,
    private readonly list: GroupList,
    private readonly random: Random,
    private readonly effort: Effort,
  ) {
    const { groups, listedSize } = list;
    this.integers = integersOf(pool);
    effort.spend(10 * this.integers.length + 20 * groups.length * listedSize);
    effort.hold(20 * this.integers.length + 20 * groups.length * listedSize);
    const firstOfKind = new Int32Array(pool.counts.length + 1);
    pool.counts.forEach((count, kind) => (firstOfKind[kind + 1] = firstOfKind[kind] + count));
    this.starts = new Int32Array(groups.length + 1);
    groups.forEach((group, at) => (this.starts[at + 1] = this.starts[at] + group.length));
    // Of equal integers, each group is given some once and for all.
    this.members = Int32Array.from(
      groups.flatMap((group) => {
        const offset = random.integer(0, this.integers.length);
        return group.map((kind, at) => firstOfKind[kind] + ((offset + at) % pool.counts[kind]));
      }),
    );
    this.weights = Float64Array.from(groups, ({ length }) => listedSize + LEFTOVER_EXCESS - length);
    this.owners = new Int32Array(this.integers.length).fill(FREE);
  }

  /** Moves on for a while, and completes the heaviest packing on the way to `wanted` groups or more, if it can. */
  tryFor(wanted: number): Group[] | undefined {
    const owners = this.heaviestOfEpoch();
    this.effort.spend(30 * owners.length);
    const packed = [...new Set(owners)].filter((owner) => owner !== FREE).map((at) => this.list.groups[at]);
    const leftover = this.integers.filter((_, at) => owners[at] === FREE);
    if (leftover.length === 0) return packed;
    const { pool, lift } = subPool(this.pool, leftover);
    const search = new BranchAndBound(pool, Math.max(1, wanted - packed.length), NOTHING_LISTED, boundBySize);
    const found = this.effort.within(STEPS_PER_LEFTOVER, () => search.run(this.effort));
    return Array.isArray(found) ? packed.concat(found.map(lift)) : undefined;
  }

  private heaviestOfEpoch(): Int32Array {
    const heaviest = this.owners.slice();
    let record = -Infinity;
    for (let draw = 0; draw < DRAWS_PER_EPOCH; draw++) {
      this.effort.spend(STEPS_PER_PROPOSAL * PROPOSALS_PER_DRAW);
      // The Metropolis rule, turned around: draw first how much weight a move may lose.
      const allowance = -TEMPERATURE * Math.log(1 - this.random.fraction());
      for (let left = PROPOSALS_PER_DRAW; left > 0; left--) {
        if (++this.proposal === this.weights.length) this.proposal = 0;
        if (!this.losesAtMost(this.proposal, allowance)) continue;
        this.put(this.proposal);
        if (this.weight > record) {
          record = this.weight;
          heaviest.set(this.owners);
          this.effort.spend(heaviest.length / 16);
        }
      }
    }
    return heaviest;
  }

  /** Whether putting this group in loses no more weight than that. False if it is in already. */
  private losesAtMost(group: number, allowance: number): boolean {
    const { starts, members, owners, weights } = this;
    let room = weights[group] + allowance;
    for (let at = starts[group]; at < starts[group + 1]; at++) {
      const owner = owners[members[at]];
      if (owner === FREE) continue;
      if (owner === group) return false;
      let first = starts[group];
      while (owners[members[first]] !== owner) first++;
      if (first === at && (room -= weights[owner]) < 0) return false;
    }
    return true;
  }

  private put(group: number): void {
    const { starts, members, owners, weights } = this;
    for (let at = starts[group]; at < starts[group + 1]; at++) {
      const evicted = owners[members[at]];
      if (evicted !== FREE) {
        for (let other = starts[evicted]; other < starts[evicted + 1]; other++) owners[members[other]] = FREE;
        this.weight -= weights[evicted];
      }
      owners[members[at]] = group;
    }
    this.weight += weights[group];
    this.effort.spend(20);
  }
}
