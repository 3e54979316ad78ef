// The parts of Node's own modules that the kit uses.
import * as buffer from "node:buffer";
import path from "node:path";
import { TraceMap, originalPositionFor } from "@jridgewell/trace-mapping";
import { sha256 } from "@noble/hashes/sha2.js";
import { format, formatWithOptions, inspect, stripVTControlCharacters } from "node-inspect-extracted";
import { Console } from "./console";
import type { Disk } from "./disk";
import { type Require, compileFunction } from "./modules";
import { type Port, Thread, type ThreadStart } from "./threads";

function createHash(algorithm: string): object {
  if (algorithm !== "sha256") throw new Error(`In a browser the only hash is sha256, not ${algorithm}.`);
  const state = sha256.create();
  const hash = {
    update(data: string | Uint8Array) {
      state.update(typeof data === "string" ? new TextEncoder().encode(data) : data);
      return hash;
    },
    digest: (encoding?: BufferEncoding) =>
      encoding ? Buffer.from(state.digest()).toString(encoding) : Buffer.from(state.digest()),
  };
  return hash;
}

function randomBytes(length: number): Buffer {
  return Buffer.from(crypto.getRandomValues(new Uint8Array(length)));
}

class SourceMap {
  private readonly map: TraceMap;

  constructor(payload: ConstructorParameters<typeof TraceMap>[0]) {
    this.map = new TraceMap(payload);
  }

  /** Node counts lines from 0, and the library from 1. */
  findEntry(line: number, column: number): object {
    if (line < 0 || column < 0) return {};
    const found = originalPositionFor(this.map, { line: line + 1, column });
    return found.line === null ? {} : { originalLine: found.line - 1, originalColumn: found.column };
  }
}

class StringDecoder {
  private readonly decoder = new TextDecoder();

  write(bytes: Uint8Array): string {
    return this.decoder.decode(bytes, { stream: true });
  }
}

/** A browser has neither other contexts nor timeouts. A thread that takes too long is ended from outside. */
const vm = {
  compileFunction: (code: string, parameters: string[] = [], { filename = "" } = {}) =>
    compileFunction(code, parameters, filename),
  runInThisContext: (code: string) => (0, eval)(code),
  createContext: (names = {}) => names,
  runInContext: (code: string, names: object) =>
    compileFunction(`return ${code}`, Object.keys(names), "")(...Object.values(names)),
};

/** By their names without "node:". */
export function builtIns(
  disk: Disk,
  start: ThreadStart,
  parentPort: Port,
  createRequire: (file: string) => Require,
): Record<string, unknown> {
  class Worker extends Thread {
    constructor(main: string, { workerData }: { workerData?: unknown } = {}) {
      super({ ...start, main, workerData });
    }
  }
  const types = { isNativeError: (value: unknown) => value instanceof Error };
  return Object.assign(Object.create(null), {
    buffer,
    console: { Console },
    // Browsers keep their own randomUUID from pages that are not on https.
    crypto: { createHash, randomBytes, randomUUID: () => randomBytes(16).toString("hex") },
    fs: disk,
    "fs/promises": disk.promises,
    module: { createRequire, SourceMap },
    // Each grading thread has a compiler of its own, which a small laptop can afford only once.
    os: { EOL: "\n", availableParallelism: () => 1 },
    path: { ...path, posix: path },
    process,
    string_decoder: { StringDecoder },
    util: { format, formatWithOptions, inspect, stripVTControlCharacters, types, TextDecoder, TextEncoder },
    vm,
    worker_threads: { Worker, parentPort, workerData: start.workerData, isMainThread: false },
  });
}
