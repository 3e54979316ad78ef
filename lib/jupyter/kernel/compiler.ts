import type { ConvertResult, Converter } from "tslab/dist/converter";
import { Interrupted } from "../../notebook/errors";
import type { CellSession, PreparedCell } from "../../notebook/session";
import type { Flags } from "./threads";

/** The shared cell compiler, in the form in which tslab's executor asks for one. */
export class Compiler implements Pick<Converter, "convert" | "addModule"> {
  /** The execution count of the cell that is compiled next. */
  cellNumber = 0;
  /** The cell that was compiled last. Its code calls this by way of tslab's `exports`. */
  start: PreparedCell["start"] | undefined;

  constructor(
    private readonly session: CellSession,
    private readonly flags: Flags,
  ) {}

  convert(_declarations: string, source: string): ConvertResult {
    const { code, start } = this.flags.whileCompiling(() => this.session.prepare(source, this.cellNumber));
    if (this.flags.interrupt.raised) throw new Interrupted();
    this.start = start;
    const output = `exports.result = await exports.compiler.start(${code});`;
    return { output, diagnostics: [], hasToplevelAwait: true, lastExpressionVar: "result" };
  }

  addModule(): never {
    throw new Error("This kernel has no @module cells. Put the code in a .ts file, and import that.");
  }
}
