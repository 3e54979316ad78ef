import type * as TS from "typescript";
import { cutTypes } from "./cut-types";
import { CompileError } from "./errors";
import { firstSyntaxError, typescript } from "./typescript";

const BASE_64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** What decides the meaning of code, for the type checker and for the translation alike. */
export function languageOptions(): TS.CompilerOptions {
  const ts = typescript();
  return { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.Preserve, experimentalDecorators: true };
}

export interface Erased {
  /** JavaScript, with its imports and exports still in it. */
  readonly code: string;
  readonly endsInExpression: boolean;
  /** The line of the source, from 1, that led to a line and column of the code, from 0. */
  sourceLine(line: number, column: number): number | undefined;
}

/** Turns TypeScript into JavaScript without checking its types. `path` is that of a file, and absent for a cell. */
export function eraseTypes(source: string, path?: string): Erased {
  // Of a file's imports those that it does not use must go, and only TypeScript can tell which.
  const cut = path === undefined && cutTypes(source);
  if (!cut) return translate(source, path);
  return {
    code: cut.code,
    endsInExpression: lastIsExpression(cut.statements),
    sourceLine: (line) => line + 1,
  };
}

function lastIsExpression(statements: readonly TS.Statement[]): boolean {
  const ts = typescript();
  const last = statements.findLast((statement) => !ts.isEmptyStatement(statement));
  return last !== undefined && ts.isExpressionStatement(last);
}

export function translate(source: string, path?: string): Erased {
  const ts = typescript();
  let endsInExpression = false;
  const look = (file: TS.SourceFile): TS.SourceFile => {
    const error = firstSyntaxError(file);
    if (error) throw new CompileError([{ ...problemIn(error), source, path }]);
    endsInExpression = lastIsExpression(file.statements);
    return file;
  };
  const transpile = (sourceMap: boolean): TS.TranspileOutput =>
    ts.transpileModule(source, {
      fileName: "code.ts",
      jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
      transformers: { before: [() => look] },
      compilerOptions: {
        ...languageOptions(),
        moduleDetection: ts.ModuleDetectionKind.Force,
        newLine: ts.NewLineKind.LineFeed,
        removeComments: true,
        sourceMap,
        // An import that a cell does not use is there for later cells.
        verbatimModuleSyntax: path === undefined,
      },
    });
  // The map is needed only for an error.
  let mappings: string | undefined;
  return {
    code: transpile(false).outputText.replace(/^#!.*/, ""),
    endsInExpression,
    sourceLine: (line, column) =>
      mappedLine((mappings ??= String(JSON.parse(transpile(true).sourceMapText!).mappings)), line, column),
  };
}

export function problemIn({ code, start = 0, length = 0, messageText }: TS.Diagnostic): {
  code: number;
  start: number;
  length: number;
  message: string;
  reason?: string;
} {
  if (typeof messageText === "string") return { code, start, length, message: messageText };
  let deepest = messageText.next?.at(-1);
  while (deepest?.next?.length) deepest = deepest.next.at(-1);
  return { code, start, length, message: messageText.messageText, reason: deepest?.messageText };
}

/** Reads a source map. Each segment is [column, file, source line, source column], as changes from the one before. */
function mappedLine(mappings: string, line: number, column: number): number | undefined {
  let sourceLine = 1;
  let found: number | undefined;
  for (const [row, segments] of mappings.split(";", line + 1).entries()) {
    let at = 0;
    for (const [index, segment] of segments.split(",").entries()) {
      if (segment === "") continue;
      const [columnChange, , lineChange = 0] = numbersIn(segment);
      at += columnChange;
      sourceLine += lineChange;
      if (row < line || index === 0 || at <= column) found = sourceLine;
    }
  }
  return found;
}

/** Each digit holds five bits, and a sixth that says whether more follow. A number's lowest bit is its sign. */
function numbersIn(segment: string): number[] {
  const numbers: number[] = [];
  let [value, shift] = [0, 0];
  for (const character of segment) {
    const digit = BASE_64.indexOf(character);
    value += (digit & 31) << shift;
    shift += 5;
    if (digit & 32) continue;
    numbers.push(value & 1 ? -(value >> 1) : value >> 1);
    value = shift = 0;
  }
  return numbers;
}
