import { CellTypes, type TypesHost } from "./cell-types";
import { Compiled, type CompiledScript, type ScriptOptions } from "./compile";
import { CompileError, type ErrorReport, describeThrown, quoteLine } from "./errors";
import { type Completion, completionAt, helpAt } from "./help";
import { isRelative, relativePath, resolveFile } from "./paths";
import { Runtime, type RuntimeHost, type Script, type Soon, Unit } from "./runtime";

export interface SessionHost
  extends TypesHost, Pick<RuntimeHost, "loadPackage" | "requireTools">, Pick<ScriptOptions, "eachRound"> {
  /** Puts a thrown value that is not an Error into words. */
  inspect?(value: unknown): string;
}

/** A cell that has passed the type checker. */
export interface PreparedCell {
  /** JavaScript whose value is to be given to `start`. */
  readonly code: string;
  /** Gives the value of the cell's last expression, in a box because it may be a promise. */
  start(script: Script): Soon<{ readonly value: unknown }>;
}

/** Everything about a notebook's cells that is the same in Node and in a browser. */
export class CellSession {
  private readonly types: CellTypes;
  private readonly runtime: Runtime;
  /** By the name that each has in a stack trace. */
  private readonly scripts: { script: CompiledScript; source: string; path?: string; count?: number }[] = [];
  /** The text of each of the reader's files, as it was when it was loaded. */
  private readonly loaded = new Map<string, string>();
  /** The cell that was started last, until the type checker has been told how far it came. */
  private latest: { readonly source: string; readonly unit: Unit } | undefined;
  private count = 0;

  constructor(private readonly host: SessionHost) {
    this.types = new CellTypes(host);
    this.runtime = new Runtime({
      resolve: (request, from) => this.ownFile(request, from),
      scriptOf: (path) => this.scriptOfFile(path),
      loadPackage: (request, from) => host.loadPackage(request, from),
      requireTools: host.requireTools,
    });
  }

  /** Does the slow part of the first cell's check now, while the reader is still reading. */
  warmUp(): void {
    this.prepare('import { show } from "mcip-kit"; show([1].map(String));', 0);
  }

  /** Checks, compiles and runs a cell. `count` is the number beside it. */
  async run(source: string, count: number): Promise<{ readonly value: unknown }> {
    const { code, start } = this.prepare(source, count);
    return start(evaluate(code));
  }

  /** The first half of `run`, for a kernel that has its own way to evaluate code. Throws a `CompileError`. */
  prepare(source: string, count: number): PreparedCell {
    this.count = count;
    const compiled = new Compiled(source);
    this.currentTypes().check(source);
    this.forgetEditedFiles();
    const script = compiled.script({
      isShared: (name) => name in this.runtime.scope,
      eachRound: this.host.eachRound,
    });
    return {
      code: this.named({ script, source, count }),
      start: (evaluated) => {
        const unit = new Unit(this.runtime, `${this.host.folder.replace(/\/$/, "")}/cell.ts`);
        this.latest = { source, unit };
        const running = unit.run(evaluated);
        return running ? running.then(() => ({ value: unit.result })) : { value: unit.result };
      },
    };
  }

  /** A cell that is waiting goes no further. Stopping one that is busy is the kernel's job. */
  interrupt(): void {
    this.runtime.interrupt();
  }

  complete(source: string, position: number): Completion {
    return completionAt(this.currentTypes(), source, position);
  }

  help(source: string, position: number): string | undefined {
    return helpAt(this.currentTypes(), source, position);
  }

  /** What went wrong, and where in the reader's own code. The frames of the kernel and the lib are left out. */
  describeError(error: unknown): ErrorReport {
    if (error instanceof CompileError)
      return { ename: error.name, evalue: error.message, traceback: error.lines };
    if (error instanceof Error) return describeThrown(error, (frame) => this.placeOf(frame));
    const evalue = typeof error === "string" ? error : (this.host.inspect ?? String)(error);
    return { ename: "Error", evalue, traceback: [`Error: ${evalue}`] };
  }

  /** An interrupt can end a cell at any point, so what it defined is found out afterwards. */
  private currentTypes(): CellTypes {
    if (this.latest) this.types.accept(this.latest.source, this.latest.unit.unreached());
    this.latest = undefined;
    return this.types;
  }

  private named(entry: CellSession["scripts"][number]): string {
    return `${entry.script.code}\n//# sourceURL=mcip-script-${this.scripts.push(entry) - 1}\n`;
  }

  private placeOf(frame: string): string | undefined {
    const [, id, row, column] = /mcip-script-(\d+):(\d+):(\d+)\)?$/.exec(frame) ?? [];
    const entry = this.scripts[Number(id)];
    const line = entry?.script.sourceLine(Number(row), Number(column));
    if (!line) return undefined;
    if (entry.path) return `  in ${entry.path}, line ${line}`;
    return `  ${entry.count === this.count ? "" : `cell [${entry.count}], `}${quoteLine(entry.source, line)}`;
  }

  private ownFile(request: string, from: string): string | undefined {
    const { host } = this;
    const exists = (path: string): boolean => host.fileExists?.(path) ?? host.readFile(path) !== undefined;
    const isAbsolute = /^(\/|[a-z]:\/)/i.test(request);
    if (!isAbsolute && !isRelative(request)) return undefined;
    const path = resolveFile(request, request.startsWith("/") ? "/" : isAbsolute ? "" : from, exists);
    return path && /\.([cm]?[tj]s|json)$/.test(path) && !host.isInstalled(path) ? path : undefined;
  }

  private scriptOfFile(path: string): Script {
    const source = this.host.readFile(path) ?? "";
    const shownPath = relativePath(this.host.folder, path);
    this.loaded.set(path, source);
    const script = new Compiled(source, shownPath).script({ eachRound: this.host.eachRound });
    return evaluate(this.named({ script, source, path: shownPath }));
  }

  /** If one of the reader's files has changed, all load afresh, since any of them may import it. */
  private forgetEditedFiles(): void {
    if ([...this.loaded].every(([path, text]) => this.host.readFile(path) === text)) return;
    this.runtime.files.clear();
    this.loaded.clear();
  }
}

function evaluate(code: string): Script {
  // Called in this roundabout way, eval sees the globals and none of this file's names.
  return (0, eval)(code);
}
