export { callCheck, defineExercise, valueCheck } from "./exercise/define";
export { sameMultiset, sampleGroups, sampleInstance, sampleIrregular } from "./exercise/samples";
export type { Shape } from "./exercise/shape";
export type { Check, ExerciseDefinition, Objection, Oracle, OracleCall } from "./exercise/types";
