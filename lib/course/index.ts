export { callCheck, defineExercise, valueCheck } from "./exercise/define";
export { sampleInstance } from "./exercise/samples";
export type { Shape } from "./exercise/shape";
export type { Check, ExerciseDefinition, Objection } from "./exercise/types";
