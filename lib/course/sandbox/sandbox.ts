import type { QuickJSHandle } from "quickjs-emscripten";
import type { Statement } from "../../notebook/compile";
import { literal } from "../exercise/literal";
import type { Shape } from "../exercise/shape";
import type { Oracle, OracleCall } from "../exercise/types";
import { Engine, type Result, type Services, type Tenant } from "./engine";
import { Halt } from "./halt";
import { fileOfHelper } from "./helper-modules";
import { SPOILT } from "./inside/host";
import { callIntl } from "./intl";
import * as limits from "./limits";
import { Memo } from "./memo";
import type { Program } from "./program";
import { type Circumstances, MEMORY_MESSAGE, argumentsIn, haltFor, haltForUnavailable } from "./reports";
import { TopLevel, placeText } from "./top-level";

const UNLUCKY_NOTE =
  "In this check Math.random soon repeats itself: the result must be right however the draws fall.";

// Most of a class asks an oracle the same questions.
const oracleResults = new WeakMap<Oracle, Memo<unknown>>();

export interface SandboxOptions {
  readonly program: Program;
  readonly helpers: readonly string[];
  readonly oracle?: Oracle;
  readonly unlucky?: boolean;
  readonly stepsPerStatement: number;
  /** The top-level statements that have broken a limit. `open` adds to them. */
  readonly stopped: Map<Statement, Halt>;
  /** Is given each line of output, and says whether it wants more. */
  print(line: string): boolean;
}

/**
 * A student's program in QuickJS. It is given code as text and gives back text. Nothing in it is freed piece by
 * piece: opening the next one wipes it, so a thread has one at a time.
 */
export class Sandbox implements Tenant, Circumstances {
  /** How many steps the code has taken in all. */
  steps = 0;
  /** What the answer's own top level printed. */
  readonly printedAtStart: string[] = [];
  /** What the latest evaluation asked of the oracle, and the first thing that it called but may not use. */
  oracleCalls: OracleCall[] = [];
  refusal: Halt | undefined;
  readonly helpers: readonly string[];
  private readonly topLevel: TopLevel;
  private engine!: Engine;
  private loading = true;
  private allowed = 0;
  private lastStep = Infinity;
  private outOfMemory = false;
  private drawsRepeated = false;
  /** The units that have been evaluated. A script is named after its place here. */
  private readonly scripts: string[] = [];

  private constructor(private readonly options: SandboxOptions) {
    this.helpers = options.helpers;
    this.topLevel = new TopLevel(options.program, options.stopped);
  }

  /** Runs the program's top level. If a statement breaks a limit, it starts again without that one. */
  static async open(options: SandboxOptions): Promise<Sandbox> {
    const helperFiles = options.helpers.filter((name) => name !== options.oracle?.name).map(fileOfHelper);
    for (;;) {
      const sandbox = new Sandbox(options);
      sandbox.engine = await Engine.for(sandbox, [...new Set(helperFiles)].sort());
      try {
        sandbox.load();
        return sandbox;
      } catch (error) {
        const { stopped } = options;
        const place = sandbox.topLevel.current;
        if (!(error instanceof Halt) || error.reason === "syntax" || !place || stopped.has(place.statement))
          throw error;
        const halt = new Halt(error.reason, error.message.replace(/\.(?= |$)/, ` (${placeText(place)}).`));
        if (stopped.size >= limits.MOST_STOPPED_STATEMENTS) throw halt;
        stopped.set(place.statement, halt);
      }
    }
  }

  defines(name: string): boolean {
    return this.limited(limits.DEFAULT_STEPS_PER_CALL, () => this.ask("defines", name) === "true");
  }

  /** A report, for `valueIn`, on an expression in which the student's names are those of `answer`. */
  evaluate(expression: string, shape: Shape, steps: number): string {
    this.oracleCalls = [];
    this.refusal = undefined;
    return this.limited(steps, () => {
      const thunk = this.unwrap(this.engine.evaluate({ code: `(answer) => ${expression}`, name: "check" }));
      return this.ask("run", thunk, JSON.stringify(shape));
    });
  }

  /** What may explain a failure, besides the answer's own code. */
  notes(): string[] {
    return [...this.topLevel.notes(), ...(this.drawsRepeated ? [UNLUCKY_NOTE] : [])];
  }

  trouble(number: number): Halt | undefined {
    return this.topLevel.trouble(number);
  }

  placeIn(stack: string): string | undefined {
    const [, script, row, column] = /\bscript-(\d+):(\d+)(?::(\d+))?/.exec(stack) ?? [];
    const unit = this.options.program.unit(this.scripts[Number(script)]);
    if (!unit || unit.script instanceof Halt) return undefined;
    const line = unit.script.sourceLine(Number(row), Number(column ?? 1));
    return line ? `line ${line} of ${unit.label}` : undefined;
  }

  onTick(): boolean {
    this.steps += limits.STEPS_PER_TICK;
    return this.isOverLimit();
  }

  onOutOfMemory(): void {
    this.outOfMemory = true;
  }

  readonly services: Services = {
    print: (line) => {
      if (!this.loading) return this.options.print(line);
      const isAnswers =
        this.topLevel.current?.unit === this.options.program.unit(this.options.program.answer);
      return (
        isAnswers &&
        this.printedAtStart.length < limits.OUTPUT_CHARACTERS &&
        this.printedAtStart.push(line) > 0
      );
    },
    charge: (items) => this.charge(Math.ceil(Math.max(0, Number(items) || 0) / limits.ITEMS_PER_STEP)),
    helperSource: (name) => {
      if (name === this.options.oracle?.name) return "oracle";
      return this.helpers.includes(name) ? fileOfHelper(name) : "";
    },
    askOracle: (text) => {
      this.charge(limits.STEPS_PER_ORACLE_CALL);
      try {
        const oracle = this.options.oracle!;
        if (!oracleResults.has(oracle)) oracleResults.set(oracle, new Memo(500_000));
        const result = oracleResults
          .get(oracle)!
          .get(text, () => oracle.answer(...(argumentsIn(text) as never[])));
        // Read anew, in case the oracle has changed them.
        this.oracleCalls.push({ args: argumentsIn(text), result });
        return this.engine.evaluate({ code: `[${literal(result)}]`, name: "oracle" });
      } catch (error) {
        return (error as Error).message;
      }
    },
    calledUnavailable: (name) => {
      if (this.refusal) return;
      this.refusal = haltForUnavailable(name, this.helpers);
      if (this.loading) this.topLevel.record(this.refusal, this.topLevel.current);
    },
    drawsRepeat: () => void (this.drawsRepeated = true),
    intl: (call) => {
      this.charge(limits.STEPS_PER_INTL_CALL + call.length);
      return JSON.stringify(callIntl(argumentsIn(call)));
    },
    resolve: (request, from) => this.options.program.resolve(request, from) ?? "",
    script: (name) => this.scriptOf(name),
    beginStep: (name, index) => {
      this.charge(1);
      if (this.loading) this.allowStatement();
      return JSON.stringify(this.topLevel.begin(name, Number(index)));
    },
    endStep: (error) => {
      this.charge(1);
      return JSON.stringify(this.topLevel.end(error ? haltFor([JSON.parse(error)].flat(), this) : undefined));
    },
  };

  private load(): void {
    const { program, unlucky = false, stepsPerStatement } = this.options;
    this.limited(stepsPerStatement, () => {
      this.ask("prepare", JSON.stringify({ ...program.setting, unlucky }));
      for (const cell of program.cells) {
        this.ask("startCell", JSON.stringify(cell));
        for (let state = "waiting"; state !== "done"; state = this.ask("advance")) {
          if (state === "stuck") throw new Halt("exception", "It waits for something that never happens.");
          this.engine.context.runtime.executePendingJobs();
          this.charge(1);
        }
      }
    });
    const { script } = program.unit(program.answer)!;
    if (script instanceof Halt) throw script;
    this.loading = false;
  }

  /** Each statement has its own allowance, which is small once they have taken a few whole ones between them. */
  private allowStatement(): void {
    const { stepsPerStatement } = this.options;
    const isLate = this.steps > limits.CALLS_AT_THE_LIMIT * stepsPerStatement;
    this.allowed = isLate ? 2 * limits.STEPS_PER_TICK : stepsPerStatement;
    this.lastStep = Math.min(this.steps + this.allowed, 2 * limits.CALLS_AT_THE_LIMIT * stepsPerStatement);
    this.refusal = undefined;
  }

  private scriptOf(name: string): Result {
    const unit = this.options.program.unit(name);
    if (!unit) throw new Error("There is no such file.");
    if (!(unit.script instanceof Halt)) {
      const script = this.engine.evaluate({
        code: unit.script.code,
        name: `script-${this.scripts.push(name) - 1}`,
      });
      if (!script.error || this.isOverLimit()) return script;
      // Some faults get past TypeScript's parser, such as a name that is declared twice.
      const { message, stack } = this.engine.context.dump(script.error);
      unit.script = new Halt("syntax", `${message} (${this.placeIn(String(stack)) ?? unit.label}).`);
    }
    // A cell that cannot be read leaves its names without values, and a file fails whatever imports it.
    const failure = `throw { name: "${SPOILT}", message: "${this.topLevel.record(unit.script)}" };`;
    const body =
      unit.needed || name === this.options.program.answer ? "unit.step(0, [], () => {});" : failure;
    return this.engine.evaluate({ code: `(unit) => { ${body} }`, name: "unreadable" });
  }

  private isOverLimit(): boolean {
    return this.outOfMemory || this.steps > this.lastStep;
  }

  private charge(steps: number): void {
    this.steps += steps;
    if (this.isOverLimit()) throw new Error("A limit was reached.");
  }

  private ask(name: Parameters<Engine["call"]>[0], ...values: (string | QuickJSHandle)[]): string {
    const { context } = this.engine;
    return this.unwrap(this.engine.call(name, ...values)).consume((handle) =>
      ["string", "boolean"].includes(context.typeof(handle)) ? context.getString(handle) : "",
    );
  }

  /** A broken limit explains whatever else went wrong, and counts even if the student's code caught it. */
  private limited<Value>(steps: number, work: () => Value): Value {
    this.allowed = steps;
    this.lastStep = this.steps + steps;
    try {
      const value = work();
      if (!this.isOverLimit()) return value;
    } catch (error) {
      const { name, message } = error as Error;
      if (["RangeError", "InternalError", "RuntimeError"].includes(name)) this.engine.discard();
      if (!this.isOverLimit()) throw error instanceof Halt ? error : haltFor([name, message, ""], this);
    }
    if (this.outOfMemory) throw new Halt("memory", MEMORY_MESSAGE);
    const advice = this.loading
      ? "If it is a search, put what it found in its place."
      : "Look for a loop that never ends, or for a faster method.";
    throw new Halt("steps", `Stopped after ${this.allowed.toLocaleString("en")} steps. ${advice}`);
  }

  private unwrap(result: Result): QuickJSHandle {
    if (!result.error) return result.value;
    this.charge(0);
    const thrown = this.engine.context.dump(result.error);
    throw haltFor([thrown?.name ?? "", thrown?.message ?? thrown, thrown?.stack], this);
  }
}
