import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import {
  type QuickJSRuntime,
  RELEASE_SYNC,
  newQuickJSWASMModuleFromVariant,
  newVariant,
} from "quickjs-emscripten";
import { MEMORY_MEGABYTES } from "./limits";

// TypeScript describes WebAssembly fully only in its library for browsers.
type Memory = WebAssembly.Memory & { grow(pages: number): number };
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: { new (pages: { initial: number; maximum: number }): Memory; prototype: Memory };
};
const PAGE_BYTES = 2 ** 16;
const PAGES = { initial: 256, maximum: (MEMORY_MEGABYTES * 2 ** 20) / PAGE_BYTES };

const wasmFile = createRequire(require.resolve("quickjs-emscripten")).resolve(
  "@jitl/quickjs-wasmfile-release-sync/wasm",
);
const wasmModule = new WebAssembly.Module(readFileSync(wasmFile));
let previous: Memory | undefined;

/** A new memory for every answer would keep Node's collector busy, so one that has not grown is wiped instead. */
function blankMemory(): Memory {
  if (previous?.buffer.byteLength === PAGES.initial * PAGE_BYTES) new Uint8Array(previous.buffer).fill(0);
  else previous = new WebAssembly.Memory(PAGES);
  return previous;
}

/**
 * A QuickJS with nothing left from any earlier one. Its own memory limit does not hold in WebAssembly, but a memory
 * with a maximum does. `onGrowth` hears whether each attempt to enlarge it failed; a smaller attempt may follow.
 */
export async function freshRuntime(onGrowth: (failed: boolean) => void): Promise<QuickJSRuntime> {
  const wasmMemory = blankMemory();
  wasmMemory.grow = (pages) => {
    onGrowth(true);
    const before = WebAssembly.Memory.prototype.grow.call(wasmMemory, pages);
    onGrowth(false);
    return before;
  };
  return (
    await newQuickJSWASMModuleFromVariant(newVariant(RELEASE_SYNC, { wasmModule, wasmMemory }))
  ).newRuntime();
}
