import { statSync } from "node:fs";
import { dirname, join } from "node:path";
import type * as TypeScript from "@tslab/typescript-for-tslab";
import type { CompletionInfo, ConvertResult, Converter, Diagnostic } from "tslab/dist/converter";
import { PACKAGE_ROOT } from "../../package-root";
import { CellScript } from "./cell-script";
import { CompileError, Interrupted } from "./errors";
import { forgetEditedModules, packageFolder } from "./modules";
import type { Flags } from "./threads";
import { type CompilerHost, createConverter } from "./tslab-patches";
import { tslabTypeScript } from "./tslab-typescript";

const ts = tslabTypeScript();
const CANNOT_FIND_MODULE = 2307;

const OPTIONS: TypeScript.CompilerOptions = {
  strict: true,
  // It would clash with an option of tslab's. `CellScript` adds "use strict" instead.
  alwaysStrict: false,
  // A reader who writes `catch (error) { error.message }` has made no mistake worth stopping for.
  useUnknownInCatchVariables: false,
  allowImportingTsExtensions: true,
  inlineSourceMap: true,
  lib: ["lib.es2023.d.ts"],
  types: ["node"],
  typeRoots: [dirname(packageFolder("@types/node", require.resolve("tslab")))],
  // The deep paths are how the compiler names an inferred type, to carry it from one cell to the next.
  pathsBasePath: process.cwd(),
  paths: {
    "mcip-kit": [join(PACKAGE_ROOT, "dist", "index.d.ts")],
    "mcip-kit/dist/*": [join(PACKAGE_ROOT, "dist", "*")],
    mathjs: [join(packageFolder("mathjs"), "types", "index.d.ts")],
  },
};

/** Node has these methods, but tslab's TypeScript is too old to know them. */
const NEWER_ARRAY_METHODS = ["Array", "ReadonlyArray"].map(
  (name) => `
    interface ${name}<T> {
      toReversed(): T[];
      toSorted(compare?: (a: T, b: T) => number): T[];
      toSpliced(start: number, deleteCount?: number, ...items: T[]): T[];
      with(index: number, value: T): T[];
    }`,
);

/** tslab's converter, made strict, aware of mcip-kit, and sure to see a file as it is now. */
export class Compiler implements Converter {
  /** The execution count of the cell that is compiled next. */
  cellNumber = 0;
  readonly scripts = new Map<number, CellScript>();
  /** For each file that the compiler has read, a function that tells it of a change. */
  private readonly checks = new Set<() => void>();
  private converter: Converter;

  constructor(private readonly flags: Flags) {
    // tslab's watchers poll, and so miss a file that was saved just before a cell is run.
    ts.sys.watchFile = (file, onChange) => this.watch(file, onChange);
    ts.sys.watchDirectory = () => ({ close: () => {} });
    this.converter = createConverter({ adjustHost });
  }

  convert(declarations: string, source: string): ConvertResult {
    const result = this.withFreshFiles(() => {
      forgetEditedModules();
      let converted = this.converter.convert(declarations, source);
      if (converted.diagnostics.some(({ code }) => code === CANNOT_FIND_MODULE)) {
        // The compiler remembers that a file was missing, even once it has been made.
        this.converter.close();
        this.converter = createConverter({ adjustHost });
        converted = this.converter.convert(declarations, source);
      }
      if (converted.diagnostics.length > 0) throw new CompileError(converted.diagnostics, source);
      const script = new CellScript(this.cellNumber, source, converted.output ?? "");
      this.scripts.set(this.cellNumber, script);
      // tslab overlooks `for await`, and a needless async wrapper does no harm.
      return { ...converted, output: script.code, hasToplevelAwait: /\bawait\b/.test(source) };
    });
    if (this.flags.interrupt.raised) throw new Interrupted();
    return result;
  }

  inspect(declarations: string, source: string, position: number): TypeScript.QuickInfo {
    return this.withFreshFiles(() => this.converter.inspect(declarations, source, position));
  }

  complete(declarations: string, source: string, position: number): CompletionInfo {
    return this.withFreshFiles(() => this.converter.complete(declarations, source, position));
  }

  addModule(): Diagnostic[] {
    throw new Error("This kernel has no @module cells. Put the code in a .ts file, and import that.");
  }

  close(): void {
    this.converter.close();
  }

  private withFreshFiles<T>(work: () => T): T {
    return this.flags.whileCompiling(() => {
      for (const check of [...this.checks]) check();
      return work();
    });
  }

  private watch(file: string, onChange: TypeScript.FileWatcherCallback): TypeScript.FileWatcher {
    let seen = versionOf(file);
    const check = (): void => {
      const [before, now] = [seen, (seen = versionOf(file))];
      const { Created, Changed, Deleted } = ts.FileWatcherEventKind;
      if (now !== before) onChange(file, !now ? Deleted : before ? Changed : Created);
    };
    if (!/\/node_modules\/|\/package\.json$/.test(file)) this.checks.add(check);
    return { close: () => void this.checks.delete(check) };
  }
}

function versionOf(file: string): string | undefined {
  const status = statSync(file, { throwIfNoEntry: false });
  return status && `${status.ctimeMs} ${status.size}`;
}

function adjustHost(host: CompilerHost): void {
  Object.assign(host.options, OPTIONS);
  const { readFile } = host;
  host.readFile = (file, encoding) => {
    const text = readFile(file, encoding);
    return file.endsWith("/lib.es2023.array.d.ts") ? text + NEWER_ARRAY_METHODS.join("") : text;
  };
}
