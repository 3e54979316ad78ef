// Reads a student's cell or file, whatever is in it.
import { createContext, runInContext } from "node:vm";
import { isMainThread } from "node:worker_threads";
import type * as TS from "typescript";
import { Compiled } from "../../notebook/compile";
import { CompileError } from "../../notebook/errors";
import { declaredBy, importedBy, variablesOf } from "../../notebook/names";
import { isRelative } from "../../notebook/paths";
import { parse, typescript } from "../../notebook/typescript";
import { Memo } from "./memo";

const MOST_CHARACTERS = 200_000;
const SHORT_CELL = 4000;
const READING_MILLISECONDS = 10_000;
/** Far past what anyone writes. Deeper code would tie up the compiler, or overflow its stack. */
const MOST_DEPTH = 400;
const TANGLED = "it is nested too deeply, or too tangled.";

/** The top-level names of a cell. If it has a syntax error, they are the parser's best guess. */
export interface Outline {
  /** Those that it declares or exports itself. */
  readonly defined: readonly string[];
  readonly fromFiles: readonly string[];
  readonly fromPackages: readonly string[];
  /** Why it was not even read. */
  readonly fault?: string;
}

// A class hands in the same teaching cells again and again.
const outlines = new Memo<Outline>(2_000_000);
const compilations = new Memo<Compiled | string>(100_000);
const stopwatch = createContext();

/**
 * Some nestings take the parser exponential time. A stopwatch costs more than reading a short cell, so a grading
 * thread, which has the clock over it anyway, does without one there.
 */
function parseInTime(source: string): TS.SourceFile {
  if (!isMainThread && source.length < SHORT_CELL) return parse(source);
  typescript();
  stopwatch.work = () => parse(source);
  return runInContext("work()", stopwatch, { timeout: READING_MILLISECONDS });
}

export function outlineOf(source: string): Outline {
  const unread = (fault: string): Outline => ({ defined: [], fromFiles: [], fromPackages: [], fault });
  if (source.length > MOST_CHARACTERS)
    return unread(`it has ${source.length} characters, and the limit is ${MOST_CHARACTERS}.`);
  return outlines.get(source, () => {
    try {
      return outline(parseInTime(source));
    } catch {
      return unread(TANGLED);
    }
  });
}

/** The names that a cell defines at its top level, even if it has a syntax error. Imports do not count. */
export function definedNames(source: string): readonly string[] {
  return outlineOf(source).defined;
}

/** A cell, or with a `path` a file; or else why it cannot run. */
export function compiledOf(source: string, path?: string): Compiled | string {
  return compilations.get(`${path}\n${source}`, () => {
    try {
      return (path?.endsWith(".json") ? undefined : outlineOf(source).fault) ?? new Compiled(source, path);
    } catch (error) {
      return error instanceof CompileError ? `line ${error.line}: ${error.message}` : TANGLED;
    }
  });
}

function outline(file: TS.SourceFile): Outline {
  const ts = typescript();
  requireShallow(file, 0);
  const [defined, fromFiles, fromPackages]: string[][] = [[], [], []];
  for (const node of file.statements) {
    if (ts.isImportDeclaration(node)) {
      const isOwn = ts.isStringLiteral(node.moduleSpecifier) && isRelative(node.moduleSpecifier.text);
      (isOwn ? fromFiles : fromPackages).push(...importedBy(node).map(([local]) => local));
    } else if (ts.isExportDeclaration(node) && node.exportClause && ts.isNamedExports(node.exportClause)) {
      defined.push(...node.exportClause.elements.map(({ name }) => name.text));
    } else if (ts.isImportEqualsDeclaration(node)) {
      defined.push(node.name.text);
    } else {
      defined.push(...declaredBy(node), ...variablesOf(node).flatMap(declaredBy));
    }
  }
  return { defined: [...new Set(defined)], fromFiles, fromPackages };
}

function requireShallow(node: TS.Node, depth: number): void {
  if (depth > MOST_DEPTH) throw new RangeError("Nested too deeply.");
  node.forEachChild((child) => requireShallow(child, depth + 1));
}
