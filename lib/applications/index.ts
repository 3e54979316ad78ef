export {
  assembleFingerprints,
  type FingerprintAssembly,
  type FingerprintGroup,
} from "./assemble-fingerprints";
export type { Fingerprint, FingerprintRun, FingerprintRunLike } from "./fingerprint-runs";
export {
  formatCents,
  settleDebts,
  type Balance,
  type BalanceLike,
  type SettleOptions,
  type Settlement,
  type Transfer,
} from "./settle-debts";
export {
  scoreAssembly,
  simulateFingerprints,
  type FingerprintScore,
  type FingerprintSimulation,
  type FingerprintSimulationOptions,
} from "./simulate-fingerprints";
export { solveStringPartition, type StringBlock, type StringPartition } from "./string-partition";
export {
  compareStringPartitions,
  findStringCase,
  stringsToInstance,
  type StringComparison,
} from "./strings-to-mcip";
