import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { toJson } from "../../lib/cli/output";
import type { Instance } from "../../lib/core/instance";

export interface Outcome {
  readonly seconds: number;
  readonly size: number;
  readonly optimal?: boolean;
}

export interface Measurement extends Outcome {
  /** The peak resident memory of the whole process. */
  readonly megabytes: number;
  readonly lowerBound?: number;
}

/** Calls a function of the package in a fresh process, and verifies the partition that it gives. */
export function measure(call: string, multisets: Instance, options: object = {}): Measurement {
  const input = toJson({ call, multisets, options });
  return JSON.parse(
    execFileSync(process.execPath, [join(__dirname, "measure.mjs")], { input, encoding: "utf8" }),
  );
}

export function timed<Result>(work: () => Result): { seconds: number; result: Result } {
  const started = performance.now();
  const result = work();
  return { seconds: (performance.now() - started) / 1000, result };
}

/** Of an even number of values, the higher of the middle two. */
export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

export function duration(seconds: number): string {
  if (seconds === Infinity) return "unproven";
  return seconds < 0.995 ? `${Number((1000 * seconds).toPrecision(2))} ms` : `${seconds.toFixed(1)} s`;
}
