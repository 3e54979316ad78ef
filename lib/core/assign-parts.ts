import { Budget, type BudgetOptions } from "./budget";
import { type SizedPartition, sizedPartition } from "./common-partition";
import {
  type HasMultisets,
  type Instance,
  type InstanceLike,
  type Multiset,
  type MultisetLike,
  toInstance,
  toMultiset,
} from "./instance";
import { ascending, range, sum } from "./integers";
import { BUDGET_OPTIONS, requireOptions } from "./options";

/**
 * Decides whether a list is an integer partition of a multiset. That is NP-hard, so it throws if time runs out.
 * @param parts The values of the parts.
 * @param multiset The integers that they should be cut from.
 * @param options `timeLimit` in seconds (default 10).
 * @returns For each part, the position of the integer that it is cut from. Undefined if the parts do not fit.
 * @example
 * assignParts([2, 2, 3], [3, 4]); // → [ 1, 1, 0 ]
 */
export function assignParts(
  parts: MultisetLike,
  multiset: MultisetLike,
  options: BudgetOptions = {},
): number[] | undefined {
  const budget = new Budget(requireOptions(options, BUDGET_OPTIONS));
  return search(toMultiset(parts, "the list of parts"), toMultiset(multiset, "the multiset"), budget);
}

/**
 * As `assignParts`, but only says whether there is an assignment.
 * @param parts The values of the parts.
 * @param multiset The integers that they should be cut from.
 * @param options `timeLimit` in seconds (default 10).
 * @returns Whether the parts can be dealt out so that they add up to each integer.
 * @example
 * isIntegerPartition([2, 2, 3, 3], [2, 2, 6]); // → true
 */
export function isIntegerPartition(
  parts: MultisetLike,
  multiset: MultisetLike,
  options?: BudgetOptions,
): boolean {
  return assignParts(parts, multiset, options) !== undefined;
}

/**
 * Makes a common partition from bare values, by finding which integers they are cut from.
 * @param multisets The instance, as `[S, T]` or anything with `multisets`.
 * @param values The values of the parts.
 * @param options `timeLimit` in seconds (default 10).
 * @returns The common partition, or undefined if the values are not an integer partition of every multiset.
 * @example
 * partitionWithValues([[3, 3, 4], [2, 2, 6]], [2, 2, 3, 3])?.size; // → 4
 */
export function partitionWithValues(
  multisets: InstanceLike | HasMultisets,
  values: MultisetLike,
  options: BudgetOptions = {},
): SizedPartition | undefined {
  const instance = toInstance(multisets);
  const parts = toMultiset(values, "the list of parts");
  const budget = new Budget(requireOptions(options, BUDGET_OPTIONS));
  const owners: number[][] = [];
  for (const multiset of instance) {
    const owner = search(parts, multiset, budget);
    if (!owner) return undefined;
    owners.push(owner);
  }
  return partitionFromOwners(instance, parts, owners);
}

/** `owners` holds, for each multiset, what `assignParts` gives for these values. */
export function partitionFromOwners(
  multisets: Instance,
  values: Multiset,
  owners: readonly (readonly number[])[],
): SizedPartition {
  return sizedPartition(
    multisets,
    values.map((value, part) => ({ value, from: owners.map((owner) => owner[part]) })),
  );
}

const MOST_REMEMBERED_CHARACTERS = 50_000_000;

/** Backtracking, largest part first. It keeps its own stack, since there may be more parts than call frames. */
function search(parts: Multiset, multiset: Multiset, budget: Budget): number[] | undefined {
  if (sum(parts) !== sum(multiset) || parts.length < multiset.length) return undefined;
  const order = range(parts.length).sort((a, b) => ascending(parts[b], parts[a]));
  const smallest = parts[order[order.length - 1]];
  const room = [...multiset];
  const owner = new Array<number>(parts.length).fill(-1);
  const deadEnds = new Set<string>();
  let remembered = 0;
  const state = (): string => [...room].sort(ascending).join();

  /** The next integer worth trying for a part, after the one that it has just been taken out of. */
  function nextOwner(value: bigint, previous: number): number {
    // An exact fit is never a mistake: whatever else would fill that room can swap places with this part.
    const exact = room.indexOf(value);
    if (exact >= 0) return previous < 0 ? exact : -1;
    // Of several integers with equal room, trying the first is enough.
    return room.findIndex(
      (free, at) => at > previous && free - value >= smallest && room.indexOf(free) === at,
    );
  }

  for (let depth = 0; depth >= 0;) {
    if (depth === parts.length) return owner;
    budget.check();
    const part = order[depth];
    const previous = owner[part];
    if (previous >= 0) room[previous] += parts[part];
    const hopeless = previous < 0 && deadEnds.size > 0 && deadEnds.has(state());
    owner[part] = hopeless ? -1 : nextOwner(parts[part], previous);
    if (owner[part] >= 0) {
      room[owner[part]] -= parts[part];
      depth++;
    } else {
      if (!hopeless && remembered < MOST_REMEMBERED_CHARACTERS) {
        const key = state();
        deadEnds.add(key);
        remembered += key.length;
      }
      depth--;
    }
  }
  return undefined;
}
