export { digitTable, type DigitRow, type DigitTable } from "./digit-table";
export { maximumMatching } from "./maximum-matching";
export { randomTriples, type RandomTriplesOptions } from "./random-triples";
export {
  cipToMatching,
  matchingToCip,
  reduceTriples,
  type TripleElement,
  type TripleReduction,
  type TripleReductionOptions,
} from "./reduce-triples";
export { cipToHalves, reduceSetPartition } from "./set-partition";
export { matchingFault, toTriples, type Triple, type TriplesLike } from "./triples";
