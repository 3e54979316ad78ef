import loadHighs from "highs";
import { Budget } from "../../../lib/core/budget";
import { type Instance, integerCount } from "../../../lib/core/instance";
import { sum } from "../../../lib/core/integers";
import { Effort } from "../../../lib/exact/effort";
import { type GroupList, NOTHING_LISTED, extendList } from "../../../lib/exact/pair/listing/group-list";
import { type Group, type Pool, sizeOf } from "../../../lib/exact/pair/pool";
import { tallyUp } from "../../../lib/exact/pair/tally";
import type { Outcome } from "../measurements";

/** One more size is listed while the list is this short and that takes about a second or less. */
const LISTING = { mostGroups: 1000, steps: 2e8 };

/**
 * Lists the small groups, with `solve`'s own code, and hands their packing to HiGHS. A first program bounds the
 * number of groups, by letting any `listedSize` + 1 unused integers count as one. If that is more than a partition
 * can make of its answer, a second packs the listed groups alone, in a third of the time or more.
 */
export async function solveWithHighs([S, T]: Instance, timeLimit: number): Promise<Outcome> {
  const highs = await loadHighs();
  const clock = new Budget({ timeLimit });
  const effort = new Effort(new Budget({ timeLimit: Infinity }), { bytes: 2 ** 29 });
  const { pool, commonCount } = tallyUp([S, T], effort);
  let list = NOTHING_LISTED;
  effort.within(LISTING.steps, () => {
    while (list.groups.length <= LISTING.mostGroups && 2 * list.listedSize < sizeOf(pool))
      list = extendList(pool, list, Infinity, effort);
  });

  let [found, most] = [Math.min(1, sizeOf(pool)), Math.floor(sizeOf(pool) / 3)];
  for (const bounding of [true, false]) {
    if (found >= most || clock.expired()) break;
    const options = { time_limit: clock.secondsLeft() * (bounding ? 2 / 3 : 1), mip_rel_gap: 0 };
    const { Status, ObjectiveValue, Columns } = highs.solve(packingProgram(pool, list, bounding), options);
    if (bounding && Status === "Optimal" && !list.truncated) most = Math.round(ObjectiveValue);
    const copies = (at: number): number =>
      Math.round((Columns[`x${at}`] as { Primal?: number })?.Primal ?? 0);
    const packed = list.groups.flatMap((group, at) => new Array<Group>(copies(at)).fill(group));
    found = Math.max(found, groupsInPartition(pool, packed));
  }
  const uncancelled = integerCount([S, T]) - commonCount;
  return { seconds: clock.seconds(), size: uncancelled - found, optimal: found >= most };
}

/** `y` counts the groups that are not listed. Unless `bounding`, it is just the one that is left over. */
function packingProgram(pool: Pool, { groups, listedSize }: GroupList, bounding: boolean): string {
  const names = groups.map((_, at) => `x${at}`);
  const row = (weigh: (kind: number) => boolean, unlisted: number): string => {
    const terms = groups.flatMap((group, at) =>
      group.some(weigh) ? `${group.filter(weigh).length} x${at}` : [],
    );
    const limit = pool.counts.reduce((total, count, kind) => total + (weigh(kind) ? count : 0), 0);
    return `${[...terms, `${unlisted} y`].join(" + ")} <= ${limit}`;
  };
  return [
    "Maximize",
    [...names, "y"].join(" + "),
    "Subject To",
    ...pool.values.map((_, kind) => row((other) => other === kind, 0)),
    row(() => true, bounding ? listedSize + 1 : 1),
    row((kind) => kind < pool.kindsInS, 1),
    row((kind) => kind >= pool.kindsInS, 1),
    ...(bounding ? [] : ["y <= 1"]),
    "General",
    ...names,
    "y",
    "End",
  ].join("\n");
}

/** What is left over is one more group. A packing that does not fit, as HiGHS may give when stopped, counts for 0. */
function groupsInPartition(pool: Pool, packed: readonly Group[]): number {
  const left = pool.counts.slice();
  for (const kind of packed.flat()) left[kind]--;
  const fits =
    packed.every((group) => sum(group.map((kind) => pool.values[kind])) === 0n) && Math.min(...left) >= 0;
  return fits ? packed.length + (Math.max(...left) > 0 ? 1 : 0) : 0;
}
