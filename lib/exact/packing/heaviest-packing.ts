import type { Budget } from "../../core/budget";
import { OutOfReach } from "../../core/out-of-reach";

export interface WeightedSet {
  readonly elements: readonly number[];
  /** A positive whole number. */
  readonly weight: number;
}

/** The search recurses once for each element, so this also keeps it within the call stack. */
const MOST_LINKED_ELEMENTS = 1000;

/** Disjoint sets of the greatest total weight, by branch and bound. Matching is the case of equal weights. */
export function heaviestPacking<Item extends WeightedSet>(sets: readonly Item[], budget: Budget): Item[] {
  return linkedGroups(sets).flatMap((group) => {
    let best: Item[] = [];
    let bestWeight = 0;
    /** `open` holds the sets that are disjoint from all the chosen ones. */
    function search(open: readonly Item[], chosen: Item[], weight: number): void {
      budget.check();
      if (weight > bestWeight) [best, bestWeight] = [chosen, weight];
      const users = usersByElement(open);
      if (users.size > MOST_LINKED_ELEMENTS) {
        throw new OutOfReach(
          `The exact packing takes at most ${MOST_LINKED_ELEMENTS} linked elements, but there are ${users.size}.`,
        );
      }
      const ceiling = weight + weightCeiling(open, users);
      if (ceiling <= bestWeight) return;
      // The element with the fewest sets is covered by one of them, or by none.
      const [element, candidates] = [...users].reduce((a, b) => (b[1].length < a[1].length ? b : a));
      for (const set of candidates.toSorted((a, b) => b.weight - a.weight)) {
        const disjoint = open.filter(({ elements }) => !elements.some((each) => set.elements.includes(each)));
        search(disjoint, [...chosen, set], weight + set.weight);
        if (ceiling <= bestWeight) return;
      }
      search(
        open.filter(({ elements }) => !elements.includes(element)),
        chosen,
        weight,
      );
    }
    search(group, [], 0);
    return best;
  });
}

function usersByElement<Item extends WeightedSet>(sets: readonly Item[]): Map<number, Item[]> {
  const users = new Map<number, Item[]>();
  for (const set of sets) {
    for (const element of set.elements) {
      if (!users.has(element)) users.set(element, []);
      users.get(element)!.push(set);
    }
  }
  return users;
}

/** No packing of these sets weighs more than this. */
function weightCeiling(
  sets: readonly WeightedSet[],
  users: ReadonlyMap<number, readonly WeightedSet[]>,
): number {
  // Spread each set's weight over its elements: an element collects from one set at most.
  let spread = 0;
  for (const rivals of users.values()) {
    spread += rivals.reduce((most, { weight, elements }) => Math.max(most, weight / elements.length), 0);
  }
  // Or charge each set to one of its elements: of the sets charged to an element, one at most is chosen.
  const charged = new Set<WeightedSet>();
  let charges = 0;
  for (const rivals of [...users.values()].sort((a, b) => b.length - a.length)) {
    charges += rivals.reduce((most, set) => (charged.has(set) ? most : Math.max(most, set.weight)), 0);
    for (const set of rivals) charged.add(set);
    if (charged.size === sets.length) break;
  }
  return Math.min(Math.floor(spread + 1e-6), charges); // The margin keeps rounding from lowering the bound.
}

/** Sets that share no element, even through others, can be packed separately. */
function linkedGroups<Item extends WeightedSet>(sets: readonly Item[]): Item[][] {
  const users = usersByElement(sets);
  const groups: Item[][] = [];
  for (const first of sets) {
    if (!users.has(first.elements[0])) continue;
    const group = new Set([first]);
    for (const { elements } of group) {
      for (const element of elements) {
        for (const set of users.get(element) ?? []) group.add(set);
        users.delete(element);
      }
    }
    groups.push([...group]);
  }
  return groups;
}
