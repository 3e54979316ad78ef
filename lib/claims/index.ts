export type { ClaimOptions } from "./check";
export type { Claim } from "./claim";
export type { HuntResult } from "./hunt/counterexample";
export { hunt, type HuntOptions } from "./hunt/hunt";
export { huntText } from "./hunt/hunt-text";
export type { HuntAlgorithm, WorstRatio } from "./hunt/worst-ratio";
export { CLAIMS } from "./registry";
export { claimResultText, verificationText } from "./report";
export type {
  ClaimCase,
  ClaimComparison,
  ClaimQuantity,
  ClaimResult,
  ClaimText,
  ClaimWitness,
  ExactBounds,
  OwnPartitionReport,
  Verdict,
  Verification,
} from "./result";
export { verify, type VerifyOptions, type VerifySubject } from "./verify";
