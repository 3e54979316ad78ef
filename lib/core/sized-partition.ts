import type { CommonPartition, Part } from "./common-partition";
import type { Instance } from "./instance";

/** A common partition as every algorithm returns it. */
export interface SizedPartition extends CommonPartition {
  /** The number of parts. */
  readonly size: number;
}

export function sized(multisets: Instance, parts: readonly Part[]): SizedPartition {
  return { multisets, parts, size: parts.length };
}
