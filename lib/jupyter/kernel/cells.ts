import { formatWithOptions } from "node:util";
import type { Converter } from "tslab/dist/converter";
import type { Executor } from "tslab/dist/executor";
import { setDefaultProgressListener } from "../../core/budget";
import { type ErrorReport, Interrupted } from "../../notebook/errors";
import type { MimeBundle } from "../../notebook/format";
import { answerQuestion } from "../../notebook/questions";
import { CellSession } from "../../notebook/session";
import { bundleOf } from "../bundle";
import { recordCell, recordError } from "../exercise-history";
import { setDisplay } from "../show";
import type { Content } from "../wire";
import { CellOutput, type Publish } from "./cell-output";
import { Compiler } from "./compiler";
import { forgetBrokenModules, nodeHost } from "./modules";
import type { Flags } from "./threads";
import { createExecutor, tslabJupyter } from "./tslab-loader";

type Outcome = { readonly error: unknown } | { readonly value: unknown };

/** Answers the requests that need the compiler, on the main thread. */
export class Cells {
  private readonly session = new CellSession(nodeHost(process.cwd()));
  private readonly output: CellOutput;
  private readonly compiler: Compiler;
  private readonly executor: Executor;
  private count = 0;
  private finishCell: ((outcome: Outcome) => void) | undefined;

  constructor(
    private readonly flags: Flags,
    publish: Publish,
  ) {
    const output = (this.output = new CellOutput(publish));
    this.compiler = new Compiler(this.session, flags);
    // Completion and help do not go through the executor, so it never asks for the rest of a converter.
    const converter = this.compiler as unknown as Converter;
    this.executor = createExecutor(
      process.cwd(),
      { node: converter, browser: converter, close: () => {} },
      { log: (result) => this.finishCell?.(result), error: (error) => this.finishCell?.({ error }) },
    );
    this.executor.locals.compiler = this.compiler;

    this.session.warmUp();
    output.capturePrinting();
    setDisplay((view) => output.display(bundleOf(view)));
    setDefaultProgressListener((progress) => output.progress(progress));
    // Keeps tslab's own `display` working.
    tslabJupyter.lastWriteDisplayData = ({ data, transient }, update) =>
      output.display(data as MimeBundle, transient.display_id, update);
    process.on("uncaughtException", (error) => {
      output.print("stderr", `Uncaught ${this.describe(error).traceback.join("\n")}\n`);
    });
  }

  async answer(type: string, content: Content, metadata: Content = {}): Promise<Content> {
    try {
      if (type === "execute_request") return await this.execute(content, metadata);
      return this.flags.whileCompiling(() => answerQuestion(this.session, type, content));
    } catch (error) {
      return { status: "error", ...this.describe(error) };
    }
  }

  interrupt(): void {
    this.flags.interrupt.raised = false;
    this.session.interrupt();
    forgetBrokenModules();
    this.finishCell?.({ error: new Interrupted() });
  }

  private async execute(content: Content, metadata: Content): Promise<Content> {
    const code = String(content.code ?? "");
    const silent = Boolean(content.silent);
    if (!silent && content.store_history !== false) this.count++;
    const { output, count: execution_count } = this;
    recordCell(code, metadata);
    output.startCell(silent);
    output.send("execute_input", { code, execution_count });
    const outcome = await this.run(code, (value) => output.result(value, execution_count));
    const error = "error" in outcome && this.describe(outcome.error);
    if (error) output.send("error", { ...error });
    if (error) recordError(error);
    output.endCell();
    if (error) return { status: "error", execution_count, ...error };

    const user_expressions: Content = {};
    for (const [name, expression] of Object.entries(content.user_expressions ?? {})) {
      user_expressions[name] = await this.evaluate(String(expression));
    }
    return { status: "ok", execution_count, payload: [], user_expressions };
  }

  private async evaluate(expression: string): Promise<Content> {
    const outcome = await this.run(`(${expression}\n)`);
    if ("error" in outcome) return { status: "error", ...this.describe(outcome.error) };
    return {
      status: "ok",
      data: { "text/plain": formatWithOptions({ depth: 4 }, outcome.value) },
      metadata: {},
    };
  }

  private run(code: string, display?: (value: unknown) => void): Promise<Outcome> {
    this.compiler.cellNumber = this.count;
    return new Promise<Outcome>((finish) => {
      // Displaying a value runs the reader's getters, so it is a part of the cell: it can fail or be interrupted.
      this.finishCell = (outcome) => {
        if ("value" in outcome && outcome.value !== undefined) display?.(outcome.value);
        finish(outcome);
      };
      // An interrupt can unwind tslab with the cell, so the cell starts on a stack of its own, below which nothing waits.
      void Promise.resolve(code)
        .then(this.executor.execute)
        .then(
          () => finish({ value: undefined }),
          (error) => finish({ error }),
        );
    });
  }

  private describe(error: unknown): ErrorReport {
    const signalled =
      (error as NodeJS.ErrnoException | undefined)?.code === "ERR_SCRIPT_EXECUTION_INTERRUPTED";
    return this.session.describeError(signalled ? new Interrupted() : error);
  }
}
