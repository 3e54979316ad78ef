import type { Part } from "../../core/common-partition";
import type { Instance } from "../../core/instance";
import { cutMany } from "./cut-many";
import { fastRemoveCommonIntegers } from "./remove-common-integers";

/** Figure 4, picking in order. */
export function fastKImproved(multisets: Instance): Part[] {
  const { common, rest } = fastRemoveCommonIntegers(multisets);
  return common.concat(cutMany(multisets, rest));
}
