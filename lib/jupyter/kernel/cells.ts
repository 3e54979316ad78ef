import type { Executor } from "tslab/dist/executor";
import { setDefaultProgressListener } from "../../core/budget";
import type { MimeBundle } from "../../notebook/format";
import { bundleOf } from "../bundle";
import { recordCell } from "../exercise-history";
import { setDisplay } from "../show";
import type { Content } from "../wire";
import { CellOutput, type Publish } from "./cell-output";
import { Compiler } from "./compiler";
import { Interrupted, describeError } from "./errors";
import { forgetBrokenModules, teachRequire } from "./modules";
import type { Flags } from "./threads";
import { createExecutor, tslabJupyter } from "./tslab-patches";

type Outcome = { readonly error: unknown } | undefined;

/** Answers the requests that need tslab, on the main thread. */
export class Cells {
  private readonly output: CellOutput;
  private readonly compiler: Compiler;
  private readonly executor: Executor;
  private readonly helper;
  private count = 0;
  private interrupts = 0;
  private finishCell: ((outcome: Outcome) => void) | undefined;

  constructor(
    private readonly flags: Flags,
    publish: Publish,
  ) {
    const output = (this.output = new CellOutput(publish));
    const compiler = (this.compiler = new Compiler(flags));
    this.executor = createExecutor(
      process.cwd(),
      { node: compiler, browser: compiler, close: () => {} },
      { log: (value) => output.result(value, this.count), error: (error) => this.finishCell?.({ error }) },
    );
    this.helper = new tslabJupyter.JupyterHandlerImpl(this.executor, false);

    teachRequire();
    output.capturePrinting();
    setDisplay((view) => output.display(bundleOf(view)));
    setDefaultProgressListener((progress) => output.progress(progress));
    // Keeps tslab's own `display` working.
    tslabJupyter.lastWriteDisplayData = ({ data, transient }, update) =>
      output.display(data as MimeBundle, transient.display_id, update);
    // See `guardAwaits`.
    Object.defineProperty(globalThis, "__unlessInterrupted__", { value: this.unlessInterrupted.bind(this) });
    process.on("uncaughtException", (error) => {
      output.print("stderr", `Uncaught ${describeError(error, compiler).traceback.join("\n")}\n`);
    });
  }

  async answer(type: string, content: Content): Promise<Content> {
    const code = String(content.code ?? "");
    try {
      if (type === "execute_request") return await this.execute(code, Boolean(content.silent));
      if (type === "is_complete_request") return { ...this.helper.handleIsComplete({ code }) };
      // Jupyter counts positions in code points, and TypeScript in UTF-16 units.
      const cursor_pos = [...code].slice(0, Number(content.cursor_pos)).join("").length;
      const inPoints = (units: number): number => [...code.slice(0, units)].length;
      if (type === "inspect_request")
        return { ...this.helper.handleInspect({ code, cursor_pos, detail_level: 0 }) };
      const found = this.helper.handleComplete({ code, cursor_pos });
      return { ...found, cursor_start: inPoints(found.cursor_start), cursor_end: inPoints(found.cursor_end) };
    } catch (error) {
      return { status: "error", ...describeError(error, this.compiler) };
    }
  }

  interrupt(): void {
    this.flags.interrupt.raised = false;
    this.interrupts++;
    forgetBrokenModules();
    this.finishCell?.({ error: new Interrupted() });
  }

  private async execute(code: string, silent: boolean): Promise<Content> {
    if (!silent) this.count++;
    const { output, executor, count: execution_count } = this;
    recordCell(code);
    output.startCell(silent);
    output.send("execute_input", { code, execution_count });
    this.compiler.cellNumber = execution_count;
    const before = { ...executor.locals };

    // An interrupt can unwind tslab with the cell, so the cell starts on a stack of its own, below which nothing waits.
    const finished = new Promise<Outcome>((finish) => {
      this.finishCell = finish;
      const failed = (error: unknown): void => finish({ error });
      void Promise.resolve(code)
        .then(executor.execute)
        .then(() => finish(undefined), failed);
    });
    const outcome = await finished;
    this.finishCell = undefined;

    const error = outcome && describeError(outcome.error, this.compiler);
    if (error) {
      // A cell first blanks the names that it declares. If it fails, they keep their old values.
      for (const [name, value] of Object.entries(before)) executor.locals[name] ??= value;
      output.send("error", { ...error });
    }
    output.endCell();
    if (error) return { status: "error", execution_count, ...error };
    return { status: "ok", execution_count, payload: [], user_expressions: {} };
  }

  private unlessInterrupted(awaited: unknown): Promise<unknown> {
    const { interrupts } = this;
    const never = (): unknown => (this.interrupts === interrupts ? undefined : new Promise(() => {}));
    return Promise.resolve(awaited).finally(never);
  }
}
