import { Budget, type BudgetOptions } from "./budget";
import type { CommonPartition } from "./common-partition";
import {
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
 * Decides whether `parts` is an integer partition of `multiset`. If so, gives for each part the position of
 * the integer that it is cut from. The question is NP-hard, so the search throws after `timeLimit` (10 s).
 */
export function assignParts(
  parts: MultisetLike,
  multiset: MultisetLike,
  options: BudgetOptions = {},
): number[] | undefined {
  const budget = new Budget(requireOptions(options, BUDGET_OPTIONS));
  return search(toMultiset(parts, "the list of parts"), toMultiset(multiset, "the multiset"), budget);
}

/** As `assignParts`, but only says whether there is an assignment. */
export function isIntegerPartition(
  parts: MultisetLike,
  multiset: MultisetLike,
  options?: BudgetOptions,
): boolean {
  return assignParts(parts, multiset, options) !== undefined;
}

/** The common partition with these bare values, if they are an integer partition of every multiset. */
export function partitionWithValues(
  multisets: InstanceLike,
  values: MultisetLike,
  options: BudgetOptions = {},
): CommonPartition | undefined {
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
): CommonPartition {
  return {
    multisets,
    parts: values.map((value, part) => ({ value, from: owners.map((owner) => owner[part]) })),
  };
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
