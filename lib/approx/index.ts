export {
  approximateSetPacking,
  fiveFourths,
  greedy,
  kGreedy,
  kImproved,
  packingCollection,
  pairAndMerge,
  removeCommonIntegers,
  type CommonIntegers,
  type FiveFourthsOptions,
  type GreedyOptions,
  type KImprovedOptions,
  type SetPacking,
  type SetPackingOptions,
} from "./algorithms";
export type { PackingOrder } from "./packing-rules";
export type { PickRule } from "./pick-rules";
export type { Piece } from "./pieces";
export type { AlgorithmStep, CommonIntegerStep, CutStep, PackingStep } from "./steps";
