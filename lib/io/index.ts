export type { TextOrBytes } from "./decode";
export { READ_LIMITS } from "./limits";
export {
  loadInstance,
  loadInstances,
  readInstance,
  readInstances,
  readProblem,
  type LabelledInstance,
  type ReadOptions,
} from "./read-instance";
export { loadTriples, readTriples, type TripleList } from "./read-triples";
export { writeInstance, type WriteOptions } from "./write-instance";
export { loadBalances, readBalances, type BalanceOptions } from "./balances/read-balances";
export { loadFingerprintRuns, readFingerprintRuns, writeFingerprintRuns } from "./read-fingerprints";
