import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import {
  type QuickJSContext,
  type QuickJSHandle,
  RELEASE_SYNC,
  newQuickJSWASMModuleFromVariant,
  newVariant,
} from "quickjs-emscripten";
import { helperModule, kitNames } from "./helper-modules";
import type { Host } from "./inside/host";
import type { Inside } from "./inside/main";
import { MEMORY_MEGABYTES, STACK_BYTES } from "./limits";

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

/** Loads inside/main.ts, and later the kit's helpers, as CommonJS would. */
const BOOT = `(host, kitNames) => {
  const modules = Object.create(null);
  function load(file) {
    if (!modules[file]) host.helperModule(file)((modules[file] = Object.create(null)), load);
    return modules[file];
  }
  return load("course/sandbox/inside/main.js").start(host, load, JSON.parse(kitNames));
}`;

/** Code for the sandbox to evaluate, as the result of one of its requests. */
export interface Code {
  readonly code: string;
  readonly name: string;
}

export type Services = { [Name in keyof Host]: (...texts: string[]) => string | boolean | Code | void };

/** Whoever is using the engine. */
export interface Tenant {
  readonly services: Services;
  /** Called every `STEPS_PER_TICK` steps. True stops the code. */
  onTick(): boolean;
  /** Whether an attempt to enlarge the memory failed. A smaller attempt may follow. */
  onGrowth(failed: boolean): void;
}

export type Result = { value: QuickJSHandle; error?: undefined } | { error: QuickJSHandle };

/**
 * A QuickJS. Starting one takes longer than most checks, so a thread keeps one, and between checks puts its memory
 * back as it was before any student's code had run.
 */
export class Engine {
  private static kept: Engine | undefined;
  context!: QuickJSContext;
  private tenant: Tenant | undefined;
  private readonly inside = new Map<string, QuickJSHandle>();
  private readonly memory = new WebAssembly.Memory(PAGES);
  private pristine!: Uint8Array;

  /** The thread's engine, with nothing left from its last tenant, who must be done with it. */
  static async for(tenant: Tenant): Promise<Engine> {
    let engine = Engine.kept;
    // A memory cannot shrink again.
    if (engine?.memory.buffer.byteLength === PAGES.initial * PAGE_BYTES) {
      new Uint8Array(engine.memory.buffer).set(engine.pristine);
    } else {
      engine = new Engine();
      await engine.start(Object.keys(tenant.services) as (keyof Services)[]);
    }
    engine.tenant = tenant;
    return (Engine.kept = engine);
  }

  /** After an error that passed through QuickJS's own frames, its stack cannot be trusted. */
  discard(): void {
    Engine.kept = undefined;
  }

  call(name: keyof Inside, ...values: (string | QuickJSHandle)[]): Result {
    const { context } = this;
    const handles = values.map((value) => (typeof value === "string" ? context.newString(value) : value));
    if (!this.inside.has(name)) throw new Error(`The sandbox has no ${name}.`);
    const result = context.callFunction(this.inside.get(name)!, context.undefined, handles);
    for (const handle of handles) handle.dispose();
    return result;
  }

  evaluate({ code, name }: Code): Result {
    return this.context.evalCode(code, name, { type: "global" });
  }

  private async start(services: readonly (keyof Services)[]): Promise<void> {
    // QuickJS's own memory limit does not hold in WebAssembly, but a memory with a maximum does.
    const { memory } = this;
    memory.grow = (pages) => {
      this.tenant?.onGrowth(true);
      const before = WebAssembly.Memory.prototype.grow.call(memory, pages);
      this.tenant?.onGrowth(false);
      return before;
    };
    const variant = newVariant(RELEASE_SYNC, { wasmModule, wasmMemory: memory });
    const runtime = (await newQuickJSWASMModuleFromVariant(variant)).newRuntime();
    runtime.setMaxStackSize(STACK_BYTES);
    runtime.setInterruptHandler(() => this.tenant?.onTick() ?? false);
    const context = (this.context = runtime.newContext());

    const host = context.newObject();
    for (const name of services) {
      const serve = context.newFunction(name, (...handles) => {
        const texts = handles.map((handle) =>
          context.typeof(handle) === "string" ? context.getString(handle) : "",
        );
        const reply = this.tenant ? this.tenant.services[name](...texts) : helperModule(texts[0]);
        if (typeof reply === "object") return this.evaluate(reply);
        return typeof reply === "string" ? context.newString(reply) : reply ? context.true : context.false;
      });
      context.setProp(host, name, serve);
    }
    const boot = context.unwrapResult(context.evalCode(BOOT, "boot", { type: "global" }));
    const names = context.newString(JSON.stringify(kitNames()));
    const inside = context.unwrapResult(context.callFunction(boot, context.undefined, host, names));
    for (const name of ["prepare", "startCell", "advance", "defines", "run"] satisfies (keyof Inside)[]) {
      this.inside.set(name, context.getProp(inside, name));
    }
    // Past the last byte in use there is only free memory, which QuickJS clears before it hands any out.
    const words = new Uint32Array(memory.buffer);
    const used = 4 * words.findLastIndex((word) => word !== 0);
    this.pristine = new Uint8Array(memory.buffer).slice(0, used + PAGE_BYTES);
  }
}
