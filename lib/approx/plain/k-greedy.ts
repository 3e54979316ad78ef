import type { Part } from "../../core/common-partition";
import type { Pieces } from "../pieces";
import { type GreedyChoices, plainGreedy } from "./greedy";

/** Figure 3, k-Approx-MCIP: cut the first two multisets, then cut the result against each of the others. */
export function plainKGreedy([S1, S2, ...others]: readonly Pieces[], choices: GreedyChoices): Part[] {
  let cip = plainGreedy(S1, S2, choices);
  for (const Si of others) cip = plainGreedy(cip, Si, choices);
  return cip;
}
