// Which statements of a notebook can have any effect on an answer. Leaving the others out changes no value, and
// spares each student's grade the work of every teaching cell. In doubt, a statement runs.
import type * as TS from "typescript";
import type { Statement } from "../../notebook/compile";
import { exportsOf } from "../../notebook/compile";
import { isCalled } from "../../notebook/names";
import { isRelative } from "../../notebook/paths";
import { typescript } from "../../notebook/typescript";
import { type Outline, compiledOf, outlineOf } from "./cell-outline";

/** The ways to change what all code shares, without naming a variable of any cell. An own file may do any of them. */
const REACHES_GLOBALS =
  /\b(globalThis|global|prototype|__proto__|[gs]etPrototypeOf|eval|Function)\b|\b(from|import|require)\s*\(?["'`]\./;
/** A shared object that is neither called nor has a method called or a constant read, and so may be changed. */
const HOLDS_BUILT_IN =
  /(?<!\.map\()\b(Array|BigInt|JSON|Map|Math|Number|Object|Set|String|console)\b(?!\s*[(<]|\.\w+\s*[(<]|\.[A-Z])/g;

export class StudentCell {
  /** Whether the answer may depend on it, even if it is only for the functions that it declares. */
  isNeeded = false;
  readonly needed = new Set<Statement>();

  constructor(readonly source: string) {}

  get outline(): Outline {
    return outlineOf(this.source);
  }

  get names(): string[] {
    return [...this.outline.defined, ...this.outline.fromFiles, ...this.outline.fromPackages];
  }

  /** None if it has a syntax error. */
  get statements(): readonly Statement[] {
    const compiled = compiledOf(this.source);
    return (this.compiled ??= typeof compiled === "string" ? [] : compiled.statements);
  }
  private compiled?: readonly Statement[];
}

/**
 * Marks what the names depend on among the cells that run. A name that none of those declares is taken from the
 * first of the `spare` cells that does, since a student may have run that one first.
 */
export function markNeeded(
  names: readonly string[],
  running: readonly StudentCell[],
  spare: readonly StudentCell[],
): void {
  const wanted = new Set(names);

  function cellsDeclaring(name: string): StudentCell[] {
    const declares = (cell: StudentCell): boolean => cell.source.includes(name) && cell.names.includes(name);
    if (running.some(declares)) return running.filter(declares);
    const declaring = spare.filter(declares);
    const readable = declaring.find((cell) => cell.statements.length > 0);
    return readable ? [readable] : declaring.slice(0, 1);
  }

  /** False for a global, and for what is only ever imported from a package. */
  function isStudents(name: string): boolean {
    return cellsDeclaring(name).some(({ outline }) => !outline.fromPackages.includes(name));
  }

  /** Whether it is a function that keeps nothing from one call to the next, so that a trial call leaves no trace. */
  function isForgetful(name: string, seen = new Set<string>()): boolean {
    if (seen.has(name) || !isStudents(name)) return true;
    seen.add(name);
    return cellsDeclaring(name)
      .flatMap(({ statements }) => statements.filter((statement) => namesOf(statement).includes(name)))
      .every(
        (statement) =>
          declaresOnlyFunction(statement) &&
          !reachesGlobals(statement) &&
          statement.mentions.every((use) =>
            isCalled(use) ? isForgetful(use.text, seen) : isDeclaration(use) || !isStudents(use.text),
          ),
      );
  }

  function need(cell: StudentCell, statement: Statement): void {
    cell.isNeeded = true;
    if (cell.needed.has(statement)) return;
    // An error in a step above this one would keep it from running.
    const above =
      statement.kind === "step" && running.includes(cell) ? cell.statements.indexOf(statement) : 0;
    for (const each of [
      ...cell.statements.slice(0, above).filter(({ kind }) => kind === "step"),
      statement,
    ]) {
      cell.needed.add(each);
      for (const use of each.mentions) wanted.add(use.text);
      for (const [, local] of exportsOf(each)) wanted.add(local);
      if (each.request === undefined || isRelative(each.request))
        for (const name of each.declares) wanted.add(name);
    }
  }

  for (const cell of running.filter(
    ({ source }) => REACHES_GLOBALS.test(source) || source.search(HOLDS_BUILT_IN) >= 0,
  )) {
    for (const statement of cell.statements.filter(reachesGlobals)) need(cell, statement);
  }
  // A Set's loop also visits what is added on the way.
  for (const name of wanted) {
    const declaring = cellsDeclaring(name);
    for (const cell of declaring) {
      cell.isNeeded = true;
      for (const statement of cell.statements) if (namesOf(statement).includes(name)) need(cell, statement);
    }
    if (!isStudents(name)) continue;
    const harmless = isForgetful(name) ? isCalled : () => false;
    for (const cell of spare.includes(declaring[0]) ? declaring : running) {
      for (const statement of cell.source.includes(name) ? cell.statements : []) {
        if (statement.mentions.some((use) => use.text === name && !harmless(use))) need(cell, statement);
      }
    }
  }
}

function namesOf(statement: Statement): string[] {
  const ts = typescript();
  const { node, declares } = statement;
  const clause = ts.isExportDeclaration(node) ? node.exportClause : undefined;
  return clause && ts.isNamedExports(clause) ? clause.elements.map(({ name }) => name.text) : [...declares];
}

function reachesGlobals({ node, mentions }: Statement): boolean {
  const text = node.getText();
  const isCode = ({ index }: RegExpMatchArray): boolean =>
    mentions.some((use) => use.getStart() === node.getStart() + index!);
  return REACHES_GLOBALS.test(text) || [...text.matchAll(HOLDS_BUILT_IN)].some(isCode);
}

function isDeclaration(name: TS.Identifier): boolean {
  return typescript().isVariableDeclaration(name.parent) && name.parent.name === name;
}

function declaresOnlyFunction({ node, kind }: Statement): boolean {
  const ts = typescript();
  if (!ts.isVariableStatement(node)) return kind === "function";
  const { flags, declarations } = node.declarationList;
  return (
    Boolean(flags & ts.NodeFlags.Const) &&
    declarations.every(({ initializer }) => ts.isFunctionLike(initializer))
  );
}
