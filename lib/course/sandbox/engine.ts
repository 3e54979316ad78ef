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
import { PAGE_BYTES, Snapshot } from "./snapshot";

// TypeScript describes WebAssembly fully only in its library for browsers.
type Memory = WebAssembly.Memory & { grow(pages: number): number };
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Memory: { new (pages: { initial: number; maximum: number }): Memory };
};
const PAGES = (MEMORY_MEGABYTES * 2 ** 20) / PAGE_BYTES;

const wasmFile = createRequire(require.resolve("quickjs-emscripten")).resolve(
  "@jitl/quickjs-wasmfile-release-sync/wasm",
);
const wasmModule = new WebAssembly.Module(readFileSync(wasmFile));

/** Loads inside/main.ts, and later the kit's helpers, as CommonJS would. */
const BOOT = `(host, moduleOf, kitNames) => {
  const modules = Object.create(null);
  function load(file) {
    if (!modules[file]) moduleOf(file)((modules[file] = Object.create(null)), load);
    return modules[file];
  }
  return load("course/sandbox/inside/main.js").start(host, load, JSON.parse(kitNames));
}`;

/** `name` is what a stack trace calls it. */
export interface Code {
  readonly code: string;
  readonly name: string;
}

export type Services = { [Name in keyof Host]: (...texts: string[]) => string | boolean | Result | void };

/** Whoever is using the engine. */
export interface Tenant {
  readonly services: Services;
  /** Called every `STEPS_PER_TICK` steps. True stops the code. */
  onTick(): boolean;
  onOutOfMemory(): void;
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
  private readonly memory = new WebAssembly.Memory({ initial: PAGES, maximum: PAGES });
  private bare!: Snapshot;
  /** For each list of helpers, the state with those loaded. */
  private readonly withHelpers = new Map<string, Snapshot>();

  /** The thread's engine, with nothing left from its last tenant, who must be done with it. */
  static async for(tenant: Tenant, helperFiles: readonly string[]): Promise<Engine> {
    let engine = Engine.kept;
    if (!engine) {
      engine = Engine.kept = new Engine();
      await engine.start(Object.keys(tenant.services) as (keyof Services)[]);
    }
    engine.tenant = undefined;
    engine.reset(helperFiles);
    engine.tenant = tenant;
    return engine;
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
    // QuickJS's own memory limit does not hold in WebAssembly, but a memory of a fixed size does.
    const { memory } = this;
    memory.grow = () => {
      this.tenant?.onOutOfMemory();
      throw new RangeError("The memory is full.");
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
        const reply = this.tenant?.services[name](...texts);
        if (typeof reply === "object") return reply;
        return typeof reply === "string" ? context.newString(reply) : reply ? context.true : context.false;
      });
      context.setProp(host, name, serve);
    }
    const giveModule = context.newFunction("", (file) => {
      if (this.tenant) throw new Error("The kit's files are loaded before the student's code runs.");
      return this.evaluate(helperModule(context.getString(file)));
    });
    const boot = context.unwrapResult(context.evalCode(BOOT, "boot", { type: "global" }));
    const names = context.newString(JSON.stringify(kitNames()));
    const inside = context.unwrapResult(
      context.callFunction(boot, context.undefined, host, giveModule, names),
    );
    for (const name of [
      "preload",
      "prepare",
      "startCell",
      "advance",
      "defines",
      "run",
    ] satisfies (keyof Inside)[]) {
      this.inside.set(name, context.getProp(inside, name));
    }
    this.bare = new Snapshot(memory.buffer);
  }

  private reset(helperFiles: readonly string[]): void {
    const { buffer } = this.memory;
    const known = this.withHelpers.get(helperFiles.join());
    if (known) return known.restore(buffer);
    Snapshot.blank(buffer);
    this.bare.restore(buffer);
    for (const file of helperFiles) this.context.unwrapResult(this.call("preload", file));
    this.withHelpers.set(helperFiles.join(), new Snapshot(buffer));
  }
}
