import type { Effort } from "../../effort";
import { joinsForAllSizes } from "../listing/joins";
import { visitGroupsOfJoins } from "../listing/meet-in-the-middle";
import { type Group, type Pool, copyOf, integersOf, sizeOf, take } from "../pool";

/** Any group, and the rest. Most groups hold about half of the integers, and listing by size reaches those last. */
export function bisect(pool: Pool, effort: Effort): Group[] | "impossible" {
  const joins = joinsForAllSizes(pool, effort.freeBytes) ?? effort.giveUp();
  const rest = copyOf(pool);
  let found: Group | undefined;
  visitGroupsOfJoins(pool, joins, { least: 1, most: sizeOf(pool) - 1 }, effort, (group) => {
    found = group;
    take(rest, group);
    return false;
  });
  return found ? [found, integersOf(rest)] : "impossible";
}
