import type { Content } from "./wire";

/** What V8 writes to the terminal as it ends a process whose heap, or one list of which, is too large. */
export const V8_OUT_OF_MEMORY = /out of memory|invalid size error|invalid (array length|table size)/i;

export function megabytes(bytes: number): string {
  return `${Math.round(bytes / 2 ** 20)} MB`;
}

/** The error under a cell that used too much memory. `outcome` says what became of the kernel. */
export function outOfMemoryError(outcome: string): Content {
  const evalue = `The cell ran out of memory. ${outcome}`;
  const advice = [
    "The usual cause is a loop that never stops adding to a list, or a list of all subsets or all partitions.",
    "If the work does need more, start Jupyter with NODE_OPTIONS=--max-old-space-size=8192 (in megabytes).",
  ];
  return { ename: "OutOfMemory", evalue, traceback: [`OutOfMemory: ${evalue}`, ...advice] };
}
