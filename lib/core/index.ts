export { assignParts, isIntegerPartition, partitionWithValues } from "./assign-parts";
export { OutOfTime, type BudgetOptions, type Progress, type StopReason } from "./budget";
export {
  isCommonPartition,
  partValues,
  partitionFault,
  toCommonPartition,
  type CommonPartition,
  type Part,
  type PartLike,
  type SizedPartition,
} from "./common-partition";
export { components, type Component } from "./components";
export { selectedValues, type Selection } from "./selection";
export { InputError } from "./errors";
export {
  duplicateHeavyInstance,
  plantedInstance,
  plantedPartition,
  uniformInstance,
  type GeneratorOptions,
} from "./generators";
export {
  integerCount,
  toInstance,
  type Instance,
  type InstanceLike,
  type Multiset,
  type MultisetLike,
} from "./instance";
export { countPartitions, listPartitions } from "./integer-partitions";
export { ascending, range, sum, type IntegerLike } from "./integers";
export { Random, type Seed } from "./random";
export { cipToRmp, relatedPartitionFault, rmpToCip, type RelatedPartition } from "./related-partition";
export { basicSubmultisets, isBasic, relatedSubmultisets } from "./related-submultisets";
