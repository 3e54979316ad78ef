import type { Part } from "../../core/common-partition";
import type { Picker } from "../pick-rules";
import type { Pieces } from "../pieces";
import type { CommonIntegerStep, CutStep, StepOptions } from "../steps";
import { plainKGreedy } from "./k-greedy";
import { plainRemoveCommonIntegers } from "./remove-common-integers";

interface Choices extends StepOptions<CommonIntegerStep | CutStep> {
  readonly pick: Picker;
}

/** Figure 4, 3k(k − 1)/(3k − 2)-Approx-MCIP: Figure 3, once the common integers are set aside. */
export function plainKImproved(multisets: readonly Pieces[], choices: Choices): Part[] {
  const { common, rest } = plainRemoveCommonIntegers(multisets, choices);
  return [...common, ...plainKGreedy(rest, choices)];
}
