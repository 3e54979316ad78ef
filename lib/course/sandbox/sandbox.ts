import type { QuickJSContext, QuickJSHandle } from "quickjs-emscripten";
import { freshRuntime } from "./engine";
import { Halt } from "./halt";
import { fileOfHelper, helperModule } from "./helper-modules";
import { DEFAULT_STEPS_PER_CALL, ITEMS_PER_STEP, STACK_BYTES, STEPS_PER_TICK } from "./limits";
import { PRELUDE } from "./prelude";
import type { Program } from "./program";
import { MEMORY_MESSAGE, SCRIPT_NAME, haltFor, valueIn } from "./reports";

/**
 * A student's program in a QuickJS of its own. It is given code as text and gives back plain data.
 * Nothing in it is freed piece by piece: opening the next one wipes it, so a thread has one at a time.
 */
export class Sandbox {
  /** How many steps the code has taken in all. */
  steps = 0;
  private lastStep = Infinity;
  private outOfMemory = false;
  private context!: QuickJSContext;
  private run!: QuickJSHandle;

  private constructor(
    private readonly program: Program,
    private readonly helpers: readonly string[],
  ) {}

  /** Runs the program's top level. `print` is given each line of output, and says whether it wants more. */
  static async open(
    program: Program,
    helpers: readonly string[],
    print: (line: string) => boolean,
  ): Promise<Sandbox> {
    const sandbox = new Sandbox(program, helpers);
    await sandbox.start(print);
    sandbox.limited(DEFAULT_STEPS_PER_CALL, () =>
      sandbox.unwrap(sandbox.context.evalCode(program.script, SCRIPT_NAME, { type: "global" })),
    );
    return sandbox;
  }

  /** The value of an expression. Throws a `Halt` if there is none. */
  evaluate(expression: string, steps: number): unknown {
    const { context } = this;
    const report = this.limited(steps, () => {
      const thunk = this.unwrap(context.evalCode(`() => ${expression}`, "check", { type: "global" }));
      const result = this.unwrap(context.callFunction(this.run, context.undefined, thunk));
      thunk.dispose();
      return result.consume((handle) =>
        context.typeof(handle) === "string" ? context.getString(handle) : "",
      );
    });
    return valueIn(report, this.program, this.helpers);
  }

  private async start(print: (line: string) => boolean): Promise<void> {
    const runtime = await freshRuntime((failed) => (this.outOfMemory = failed));
    runtime.setMaxStackSize(STACK_BYTES);
    runtime.setInterruptHandler(() => (this.steps += STEPS_PER_TICK) > this.lastStep || this.outOfMemory);
    const context = (this.context = runtime.newContext());

    // The loader may be asked only for a helper's file, or for one that such a file imports.
    const reachable = new Set<string>();
    const host = [
      (line: string) => (print(line) ? context.true : context.false),
      (items: string) => {
        this.steps += Math.ceil(Math.max(0, Number(items) || 0) / ITEMS_PER_STEP);
        if (this.steps > this.lastStep) throw new Error("A limit was reached.");
      },
      (name: string) => {
        if (!this.helpers.includes(name)) return context.newString("");
        reachable.add(fileOfHelper(name));
        return context.newString(fileOfHelper(name));
      },
      (file: string) => {
        if (!reachable.has(file)) throw new Error(`${file} cannot be loaded here.`);
        const code = helperModule(file);
        for (const [, imported] of code.matchAll(/require\("([^"]*\.js)"\)/g)) reachable.add(imported);
        return context.unwrapResult(context.evalCode(code, "mcip-kit", { type: "global" }));
      },
    ].map((serve) => context.newFunction("", (text) => serve(context.getString(text))));
    const prelude = context.unwrapResult(context.evalCode(PRELUDE, "prelude", { type: "global" }));
    this.run = context.unwrapResult(context.callFunction(prelude, context.undefined, host));
  }

  /** A broken limit explains whatever else went wrong, and counts even if the student's code caught it. */
  private limited<Result>(steps: number, work: () => Result): Result {
    this.lastStep = this.steps + steps;
    try {
      const result = work();
      if (!this.outOfMemory && this.steps <= this.lastStep) return result;
    } catch (error) {
      if (!this.outOfMemory && this.steps <= this.lastStep) {
        if (error instanceof Halt) throw error;
        const { name, message } = error as Error;
        throw haltFor([name, message, ""], this.program, this.helpers);
      }
    }
    if (this.outOfMemory) throw new Halt("memory", MEMORY_MESSAGE);
    throw new Halt(
      "steps",
      `Stopped after ${steps.toLocaleString("en")} steps. Look for a loop that never ends, or for a faster method.`,
    );
  }

  private unwrap(
    result: { value: QuickJSHandle; error?: undefined } | { error: QuickJSHandle },
  ): QuickJSHandle {
    if (!result.error) return result.value;
    if (this.outOfMemory || this.steps > this.lastStep) throw new Error("A limit was reached.");
    const thrown = this.context.dump(result.error);
    throw haltFor([thrown?.name ?? "", thrown?.message ?? thrown, thrown?.stack], this.program, this.helpers);
  }
}
