import { Budget, type BudgetOptions } from "../core/budget";
import { BUDGET_OPTIONS, requireOptions } from "../core/options";
import { heaviestPacking } from "../exact/packing/heaviest-packing";
import { type Triple, type TriplesLike, toTriples } from "./triples";

/**
 * A largest set of triples of which no two share an element. It searches the triples themselves, and knows
 * nothing of MCIP. Throws `OutOfTime` after `timeLimit` (10 s).
 * @param triples A list of triples, each a list of three names.
 * @param options `{ timeLimit }` in seconds.
 * @returns The chosen triples, in the order given.
 * @example
 * maximumMatching([["x1", "y1", "z1"], ["x1", "y2", "z2"], ["x2", "y1", "z3"]]).length; // → 2
 */
export function maximumMatching(triples: TriplesLike, options: BudgetOptions = {}): Triple[] {
  const checked = toTriples(triples);
  const ids = new Map<string, number>();
  const sets = checked.map((triple) => ({
    weight: 1,
    elements: triple.map((name, side) => {
      if (!ids.has(side + name)) ids.set(side + name, ids.size);
      return ids.get(side + name)!;
    }),
  }));
  const chosen = new Set(heaviestPacking(sets, new Budget(requireOptions(options, BUDGET_OPTIONS))));
  return checked.filter((_, index) => chosen.has(sets[index]));
}
