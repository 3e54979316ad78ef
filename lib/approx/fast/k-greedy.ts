import type { Part } from "../../core/common-partition";
import type { Instance } from "../../core/instance";
import { range } from "../../core/integers";
import { cutMany } from "./cut-many";

/** Figures 1 and 3, picking in order. Their k − 1 rounds then amount to one pass over all the multisets. */
export function fastKGreedy(multisets: Instance): Part[] {
  const everything = multisets.map((multiset) => range(multiset.length));
  return cutMany(multisets, everything);
}
