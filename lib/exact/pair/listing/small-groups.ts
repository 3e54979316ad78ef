import { KeyTable } from "../../../core/key-table";
import type { Effort } from "../../effort";
import { type Group, type Pool, holds, kindsOf, sumsToZero } from "../pool";
import { addKeys, negateKey } from "../keys";

const STEPS_PER_STORE = 8;
const STEPS_PER_LOOKUP = 3;
/** A table with more entries than this outgrows the processor's cache, and every step costs several. */
const CACHED_ENTRIES = 2 ** 18;
const MOST_ENTRIES = 2 ** 26;
/** The halves are built by recursion, one call for each integer. */
const LARGEST_SIZE = 1000;

/**
 * Visits every zero-sum group of exactly `size` (2 or more) integers once, until `visit` returns false.
 *
 * Written in the order of its kinds, a group is a lower half and an upper half with opposite sums. A pivot sweeps
 * over the kinds: the lower halves that end at it are stored, then the upper halves that start at it are looked
 * up. That is meet in the middle, in about n^(size/2) steps instead of n^size. It needs no planning, so it
 * suits small pools and small sizes; `joinsForSizes` takes fewer steps on the others.
 */
export function visitGroupsOfSize(
  pool: Pool,
  size: number,
  effort: Effort,
  visit: (group: Group) => boolean,
): void {
  const kinds = kindsOf(pool);
  const counts = Int32Array.from(kinds, (kind) => pool.counts[kind]);
  const keys = Int32Array.from(kinds, (kind) => pool.keys[kind]);
  const oppositeKeys = keys.map(negateKey);
  const width = size >> 1;
  const capacity = countChoices(pool, width)[width];
  effort.require(0, tableBytes(capacity, width));
  const table = new KeyTable(capacity);
  const halves = new Int32Array(capacity * width);
  let stored = 0;
  const chosen = new Int32Array(size);
  const slowdown = slowdownAt(table.capacity);
  let wanted = true;

  /** Fills the lower half from `place` down to 0, with kinds up to `last`, of which `used` copies are taken. */
  function store(place: number, last: number, used: number, key: number): void {
    if (place < 0) {
      table.add(key, stored);
      const start = width * stored++;
      for (let at = 0; at < width; at++) halves[start + at] = chosen[at];
      return;
    }
    effort.spend(slowdown * STEPS_PER_STORE * (last + 1));
    for (let kind = used < counts[last] ? last : last - 1; kind >= 0; kind--) {
      chosen[place] = kind;
      store(place - 1, kind, kind === last ? used + 1 : 1, addKeys(key, keys[kind]));
    }
  }

  /** Fills the upper half from `place` on, with kinds from `first`, of which `used` copies are taken. */
  function lookUp(place: number, first: number, used: number, key: number): void {
    if (place === size) return report(table.first(key));
    effort.spend(slowdown * STEPS_PER_LOOKUP * (counts.length - first));
    for (let kind = used < counts[first] ? first : first + 1; kind < counts.length && wanted; kind++) {
      const next = addKeys(key, oppositeKeys[kind]);
      if (place === size - 1 && table.first(next) < 0) continue; // By far the commonest case: spare it a call.
      chosen[place] = kind;
      lookUp(place + 1, kind, kind === first ? used + 1 : 1, next);
    }
  }

  function report(firstEntry: number): void {
    for (let entry = firstEntry; entry >= 0 && wanted; entry = table.after(entry)) {
      effort.spend(4 * size);
      const group: number[] = [];
      for (let at = 0; at < size; at++)
        group.push(kinds[at < width ? halves[entry * width + at] : chosen[at]]);
      // Both halves may draw on the pivot, and together ask for more copies than there are.
      if (holds(pool, group) && sumsToZero(pool, group, effort)) wanted = visit(group);
    }
  }

  for (let pivot = 0; pivot < kinds.length && wanted; pivot++) {
    chosen[width - 1] = chosen[width] = pivot;
    store(width - 2, pivot, 1, keys[pivot]);
    lookUp(width + 1, pivot, 1, oppositeKeys[pivot]);
  }
}

/** About how many steps `visitGroupsOfSize` takes, its matches aside. Infinity if it does not fit in memory. */
export function stepsForSize(pool: Pool, size: number, effort: Effort): number {
  if (size > LARGEST_SIZE) return Infinity;
  effort.spend(pool.counts.length * size);
  const width = size >> 1;
  const choices = countChoices(pool, size - width);
  // Half of the memory is left for the groups that are found.
  if (2 * tableBytes(choices[width], width) > effort.freeBytes) return Infinity;
  // Shorter choices count too, since the recursion passes through them.
  const upTo = (length: number): number => choices.slice(0, length + 1).reduce((a, b) => a + b);
  return slowdownAt(choices[width]) * (STEPS_PER_STORE * upTo(width) + STEPS_PER_LOOKUP * upTo(size - width));
}

function tableBytes(capacity: number, width: number): number {
  return capacity > MOST_ENTRIES ? Infinity : KeyTable.bytes(capacity) + 4 * width * capacity;
}

function slowdownAt(entries: number): number {
  return entries > CACHED_ENTRIES ? 4 : 1;
}

/** For each length up to `most`, the number of submultisets of that length. */
function countChoices({ counts }: Pool, most: number): number[] {
  const choices = new Array<number>(most + 1).fill(0);
  choices[0] = 1;
  for (const count of counts) {
    for (let length = most; length > 0; length--) {
      for (let copies = Math.min(count, length); copies > 0; copies--)
        choices[length] += choices[length - copies];
    }
  }
  return choices;
}
