import type { Selection } from "../core/selection";
import { InputError, describeValue } from "../core/errors";
import { integerCount } from "../core/instance";
import { Random, type Seed } from "../core/random";

/** The order in which the sets are tried. A function gets the sets, threes first, and rearranges them. */
export type PackingOrder =
  "threes-first" | "fours-first" | "random" | ((sets: Selection[]) => readonly Selection[]);

export interface PackingRuleOptions {
  /** Default "threes-first". Naming an order runs the plain code, which lists every set. */
  readonly order?: PackingOrder;
  /** Disjoint basic sets to start from, each as [positions in S, positions in T]. Runs the plain code. */
  readonly start?: readonly Selection[];
  /** For whatever is chosen at random. Default 1. */
  readonly seed?: Seed;
}

/** The choices that §4 leaves open, made: the collection in the order to try it, and the first packing. */
export type Arranger = (collection: readonly Selection[]) => {
  sets: readonly Selection[];
  start: readonly Selection[];
};

export function toArranger({ order = "threes-first", start = [], seed = 1 }: PackingRuleOptions): Arranger {
  return (collection) => ({
    sets: inOrder(collection, order, seed),
    start: checkedStart(collection, start),
  });
}

function inOrder(collection: readonly Selection[], order: PackingOrder, seed: Seed): readonly Selection[] {
  if (order === "threes-first") return collection;
  if (order === "fours-first") return [...collection].sort((a, b) => integerCount(b) - integerCount(a));
  if (order === "random") return new Random(seed).shuffled(collection);
  if (typeof order !== "function") {
    throw new InputError(
      `The order is ${describeValue(order)}, but it must be "threes-first", "fours-first", "random" or a function.`,
    );
  }
  const sets = order([...collection]);
  const returned = new Set(Array.isArray(sets) ? sets : []);
  if (sets?.length === collection.length && collection.every((set) => returned.has(set))) return sets;
  throw new InputError(`The order must return the ${collection.length} sets that it was given, each once.`);
}

function checkedStart(collection: readonly Selection[], start: readonly Selection[]): Selection[] {
  if (!Array.isArray(start)) {
    throw new InputError(`The starting packing is ${describeValue(start)}, but it must be a list of sets.`);
  }
  const byName = new Map(start.length > 0 ? collection.map((set) => [nameOf(set), set]) : []);
  const taken = [new Set<number>(), new Set<number>()];
  return start.map((given, index) => {
    const place = `Set ${index + 1} of the starting packing`;
    const set = Array.isArray(given) && given.every(Array.isArray) && byName.get(nameOf(given));
    if (!set) {
      throw new InputError(
        `${place} is not a basic set of size 3 or 4, written as [positions in S, positions in T].`,
      );
    }
    for (const [side, positions] of set.entries()) {
      for (const position of positions) {
        if (taken[side].has(position)) {
          throw new InputError(`${place} takes position ${position} of ${"ST"[side]}, which is taken.`);
        }
        taken[side].add(position);
      }
    }
    return set;
  });
}

function nameOf(set: Selection): string {
  return set.map((positions) => [...positions].sort((a, b) => a - b).join()).join("|");
}
