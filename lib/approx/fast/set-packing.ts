import { type Budget, OutOfTime } from "../../core/budget";
import type { Selection } from "../../core/selection";
import { type Instance, integerCount } from "../../core/instance";
import { toArranger } from "../packing-rules";
import { plainSetPacking } from "../plain/set-packing";
import { packFours } from "./pack-fours";
import { packThrees } from "./pack-threes";
import { type Kinds, Stock } from "./stock";

/** There are many local optima. On an instance small enough to watch, watching must not change the answer. */
const MOST_INTEGERS_PACKED_PLAINLY = 20;

/**
 * A packing of the selected integers that none of the three moves of §4 improves, found without listing the
 * collection. If the time runs out, it is the packing so far, and `finished` is false.
 *
 * The threes are settled first. What they leave holds no three, so no four packed there can be traded for
 * one; and packing a four frees nothing, so it gives no three a new trade.
 */
export function fastSetPacking(
  multisets: Instance,
  selection: Selection,
  budget: Budget,
): { sets: readonly Selection[]; finished: boolean } {
  if (integerCount(selection) <= MOST_INTEGERS_PACKED_PLAINLY) {
    const [S, T] = selection.map((positions, side) =>
      positions.map((position) => ({ value: multisets[side][position], from: [position] })),
    );
    return { sets: plainSetPacking(S, T, { arrange: toArranger({}) }), finished: true };
  }
  const packing: Kinds[] = [];
  let stock: Stock | undefined;
  try {
    budget.check();
    stock = new Stock(multisets, selection, budget);
    packThrees(stock, packing, budget);
    packFours(stock, packing, budget);
    return { sets: stock.toPositions(packing), finished: true };
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
    return { sets: stock?.toPositions(packing) ?? [], finished: false };
  }
}
