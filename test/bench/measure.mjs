// Times one call of the built package, in a process of its own so that the peak memory is that call's alone.
// It reads { call, multisets, options } on stdin, with the integers as strings, and prints a Measurement.
import { readFileSync } from "node:fs";
import process from "node:process";
import { text } from "node:stream/consumers";
import kit from "../../dist/index.js";

const { call, multisets, options } = JSON.parse(await text(process.stdin), (key, value) =>
  key === "multisets" ? value.map((multiset) => multiset.map(BigInt)) : value,
);
const started = process.hrtime.bigint();
const result = kit[call](multisets, options);
const seconds = Number(process.hrtime.bigint() - started) / 1e9;
// On Linux, maxRSS starts at the size of the parent process.
const status = process.platform === "linux" ? readFileSync("/proc/self/status", "utf8") : "";
const megabytes = Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS) / 1024;
const fault = kit.partitionFault(result);
if (fault) throw new Error(fault);
process.stdout.write(
  JSON.stringify({
    seconds,
    megabytes,
    size: result.parts.length,
    optimal: result.optimal,
    lowerBound: result.lowerBound,
  }),
);
