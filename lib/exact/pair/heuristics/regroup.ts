import type { Random } from "../../../core/random";
import type { Effort } from "../../effort";
import { type GroupList, NOTHING_LISTED, extendList } from "../listing/group-list";
import { BranchAndBound } from "../search/branch-and-bound";
import { type Group, type Pool, subPool } from "../pool";
import { boundBySize } from "../search/size-bound";

const FEWEST_INTEGERS = 16;
const MOST_INTEGERS = 48;
const STEPS_PER_ATTEMPT = 300_000;

/**
 * One step of large neighbourhood search (Shaw, 1998) on `groups`, in place: dissolves a few groups, and searches their integers for one group
 * more. Failing that, it regroups them differently, which gives the next step something new to work on.
 */
export function regroup(whole: Pool, groups: Group[], random: Random, effort: Effort): void {
  effort.spend(1000 + groups.length);
  const chosen = chooseGroups(groups, random);
  if (chosen.length === 0) return;
  const { pool, lift } = subPool(
    whole,
    chosen.flatMap((at) => groups[at]),
  );
  const list = effort.within(STEPS_PER_ATTEMPT, () => shuffledSmallestGroups(pool, random, effort));
  if (!list) return;
  for (const wanted of [chosen.length + 1, chosen.length]) {
    const found = effort.within(STEPS_PER_ATTEMPT, () =>
      new BranchAndBound(pool, wanted, list, boundBySize).run(effort),
    );
    if (!Array.isArray(found)) continue;
    found.forEach((group, at) => (groups[chosen[at] ?? groups.length] = lift(group)));
    return;
  }
}

/** The indices of some groups, led by a large one: that is where integers go to waste. */
function chooseGroups(groups: readonly Group[], random: Random): number[] {
  const anyGroup = (): number => random.integer(0, groups.length - 1);
  let large = anyGroup();
  for (let draws = random.integer(0, groups.length); draws > 0; draws--) {
    const other = anyGroup();
    if (groups[other].length > groups[large].length && groups[other].length <= MOST_INTEGERS) large = other;
  }
  const chosen: number[] = [];
  let room = Math.max(groups[large].length, random.integer(FEWEST_INTEGERS, MOST_INTEGERS));
  if (room > MOST_INTEGERS) return chosen;
  for (let at = large, draws = 0; draws < MOST_INTEGERS; at = anyGroup(), draws++) {
    if (chosen.includes(at) || groups[at].length > room) continue;
    chosen.push(at);
    room -= groups[at].length;
  }
  return chosen;
}

function shuffledSmallestGroups(pool: Pool, random: Random, effort: Effort): GroupList {
  let list = NOTHING_LISTED;
  while (list.groups.length < 10 && 2 * list.listedSize < Math.min(MOST_INTEGERS, pool.counts.length)) {
    list = extendList(pool, list, 500, effort);
  }
  return { ...list, groups: random.shuffled(list.groups).sort((a, b) => a.length - b.length) };
}
