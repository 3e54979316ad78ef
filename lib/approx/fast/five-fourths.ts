import type { Budget } from "../../core/budget";
import type { Part } from "../../core/common-partition";
import { cutInOrder } from "../../core/cut-in-order";
import type { Instance } from "../../core/instance";
import { unselected } from "../unselected";
import { fastRemoveCommonIntegers } from "./remove-common-integers";
import { fastSetPacking } from "./set-packing";

/** Figure 2. If the time runs out the parts are still valid, but only a `finished` run has the 5/4 guarantee. */
export function fastFiveFourths(multisets: Instance, budget: Budget): { parts: Part[]; finished: boolean } {
  const { common, rest } = fastRemoveCommonIntegers(multisets);
  const { sets, finished } = fastSetPacking(multisets, rest, budget);
  const groups = [...sets, unselected(multisets, sets, rest)];
  return { parts: common.concat(groups.flatMap((group) => cutInOrder(multisets, group))), finished };
}
