import { InputError } from "../../core/errors";
import { withoutSolution } from "./regions";

/** TypeScript takes a while to load, so nothing asks for it before there is code to read. */
export function typescript(): typeof import("typescript") {
  return require("typescript");
}

/** An exercise file, without its solution, as CommonJS. */
export function compileExercise(source: string): string {
  const ts = typescript();
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  // The file as written is read first, so that a fault is reported on its true line.
  const [fault] = ts.transpileModule(source, { compilerOptions, reportDiagnostics: true }).diagnostics ?? [];
  if (fault) {
    const line = source.slice(0, fault.start).split("\n").length;
    throw new InputError(`Line ${line}: ${ts.flattenDiagnosticMessageText(fault.messageText, " ")}`);
  }
  return ts.transpileModule(withoutSolution(source), { compilerOptions }).outputText;
}
