import { valueKey } from "../../../approx/fast/label-values";
import type { Selection } from "../../../core/selection";
import type { Multiset } from "../../../core/instance";
import { ascending, range } from "../../../core/integers";
import type { Random } from "../../../core/random";
import type { Effort } from "../../effort";
import { likelyFillings } from "./likely-fillings";

const FREE = -1;
const MOST_PARTS_PER_INTEGER = 6;
const MOST_SUBSETS_PER_MOVE = 2000;
/** The walk ends after this many moves for each integer without filling more of them than before. */
const PATIENCE = 10;
const MOST_STEPS = 2e7;
const CHANCE_OF_EMPTYING = 0.05;

/**
 * Fills as many integers as it can exactly, each with whole parts, and gives those groups as
 * [parts, [integer]]. It starts from the likeliest fillings, and goes on by a random walk: an empty integer is filled from the free parts if that is possible,
 * and otherwise with the help of one part taken from another integer, which becomes empty in its turn.
 */
export function fillIntegers(
  parts: Multiset,
  integers: Multiset,
  random: Random,
  effort: Effort,
): Selection[] {
  const rising = range(parts.length).sort((a, b) => ascending(parts[a], parts[b]));
  const byKey = new Map<number, number[]>();
  for (const part of random.shuffled(rising)) {
    const key = valueKey(parts[part]);
    if (!byKey.get(key)?.push(part)) byKey.set(key, [part]);
  }
  const owner = parts.map(() => FREE);
  const contents = integers.map((): readonly number[] => []);
  const empty = range(integers.length);

  function emptyOut(integer: number): void {
    for (const part of contents[integer]) owner[part] = FREE;
    contents[integer] = [];
    empty.push(integer);
  }

  function fill(integer: number, chosen: readonly number[]): void {
    for (const part of chosen) {
      if (owner[part] !== FREE) emptyOut(owner[part]);
      owner[part] = integer;
    }
    contents[integer] = chosen;
    empty.splice(empty.indexOf(integer), 1);
  }

  /** The fewest free parts with this sum, or failing that, free parts and one that is in use. */
  function chooseParts(target: bigint): number[] | undefined {
    const free = rising.filter((part) => owner[part] === FREE);
    const chosen: number[] = [];
    let fallback: number[] | undefined;
    let fallbacks = 0;
    let tried = 0;
    function complete(room: bigint, start: number, more: number): boolean {
      tried++;
      if (more === 0) {
        for (const last of byKey.get(valueKey(room)) ?? []) {
          if (parts[last] !== room || chosen.includes(last)) continue;
          if (owner[last] === FREE) return chosen.push(last) > 0;
          if (random.integer(0, fallbacks++) === 0) fallback = [...chosen, last];
        }
        return false;
      }
      for (
        let at = start;
        at < free.length && parts[free[at]] < room && tried < MOST_SUBSETS_PER_MOVE;
        at++
      ) {
        chosen.push(free[at]);
        if (complete(room - parts[free[at]], at + 1, more - 1)) return true;
        chosen.pop();
      }
      return false;
    }
    const found = range(MOST_PARTS_PER_INTEGER).some((more) => complete(target, 0, more));
    effort.spend(10 * tried + parts.length);
    return found ? chosen : fallback;
  }

  for (const { integer, parts: chosen } of likelyFillings(parts, integers, effort)) {
    if (contents[integer].length === 0 && chosen.every((part) => owner[part] === FREE)) fill(integer, chosen);
  }

  const lastStep = effort.steps + MOST_STEPS;
  let best = [...contents];
  let fewestEmpty = empty.length;
  // The sums are equal, so the last empty integer is filled by the parts that are left.
  for (
    let idle = 0;
    fewestEmpty > 1 && idle < PATIENCE * integers.length && effort.steps < lastStep;
    idle++
  ) {
    const integer = random.pick(empty);
    const chosen = chooseParts(integers[integer]);
    if (chosen) fill(integer, chosen);
    if (empty.length < fewestEmpty) {
      [best, fewestEmpty, idle] = [[...contents], empty.length, 0];
    } else if (!chosen || random.fraction() < CHANCE_OF_EMPTYING) {
      const other = random.pick(owner);
      if (other !== FREE) emptyOut(other);
    }
  }
  return best.flatMap((chosen, integer) => (chosen.length > 0 ? [[chosen, [integer]]] : []));
}
