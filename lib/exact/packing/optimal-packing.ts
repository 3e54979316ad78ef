import { type SetPacking, packingCollection } from "../../approx/algorithms";
import { unselected } from "../../approx/unselected";
import { Budget, type BudgetOptions } from "../../core/budget";
import type { Selection } from "../../core/selection";
import { type Instance, type InstanceArguments, integerCount, readPairArguments } from "../../core/instance";
import { BUDGET_OPTIONS } from "../../core/options";
import { OutOfReach } from "../../core/out-of-reach";
import { heaviestPacking } from "./heaviest-packing";

const MOST_INTEGERS = 200;

/**
 * A packing of basic sets of sizes three and four with the greatest weight 2·q3 + q4: its counts are the q3* and
 * q4* of §4. For up to 200 integers. Throws `OutOfTime` after `timeLimit` (10 s).
 * @param input Two multisets with equal sums, as `S, T` or `[S, T]`. Then optionally `{ timeLimit }`.
 * @returns The `sets`, how many are threes (`q3`) and fours (`q4`), and the positions left over (`rest`).
 * @example
 * optimalSetPacking([2, 2], [1, 1, 1, 1]).q3; // → 2
 */
export function optimalSetPacking(...input: InstanceArguments<BudgetOptions>): SetPacking {
  const { instance, options } = readPairArguments(input, "Set packing", BUDGET_OPTIONS);
  const budget = new Budget(options);
  const weighted = collectionOf(instance, budget).map((set) => ({
    set,
    weight: integerCount(set) === 3 ? 2 : 1,
    elements: [...set[0], ...set[1].map((position) => instance[0].length + position)],
  }));
  const sets = heaviestPacking(weighted, budget).map(({ set }) => set);
  const q3 = sets.filter((set) => integerCount(set) === 3).length;
  return { multisets: instance, sets, q3, q4: sets.length - q3, rest: unselected(instance, sets) };
}

function collectionOf(instance: Instance, budget: Budget): Selection[] {
  const count = integerCount(instance);
  if (count > MOST_INTEGERS) {
    throw new OutOfReach(
      `The optimal packing takes at most ${MOST_INTEGERS} integers, but there are ${count}.`,
    );
  }
  return packingCollection(instance, { timeLimit: budget.secondsLeft(), onProgress: () => budget.expired() });
}
