export { optimalSetPacking } from "./packing/optimal-packing";
export type { Solution, SolveAlgorithm } from "./solution";
export { solve, type SolveOptions } from "./solve";
