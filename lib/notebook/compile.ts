// The one translation of cells and files, for both kernels and the grader. runtime.ts runs what it makes.
//
//   import { sum } from "mcip-kit";    __unit.link(0, "mcip-kit", [["sum", "sum"]]);
//   let total = start;                 __unit.step(1, ["total"], () => { void (__scope.total = __scope.start); });
//   const two = sum([1n, 1n]);         __unit.step(2, ["two"], () => { const two = (0, __own.sum)([1n, 1n]); … });
//
// A `let` lives in the scope that all cells share. A constant, class or import lives in its own cell, and is copied
// to that scope. A file is a cell with a scope to itself.
import type * as TS from "typescript";
import { EditedText } from "./edited-text";
import { type Erased, eraseTypes } from "./erase-types";
import { declaredBy, hasOwnVariables, importedBy, isCalled, outerNames, variablesOf } from "./names";
import { hasModifier, parse, typescript } from "./typescript";

/** See `Script` in runtime.ts. */
const PARAMETERS = "__unit, __scope, __own, require, module, exports, __filename, __dirname";
/** The name of an `export default` that has none. */
const DEFAULT = "__default";
const quoted = JSON.stringify;

/** A top-level statement, with its types gone. */
export interface Statement {
  readonly node: TS.Statement;
  /** A function and an import are in place before the first step runs. */
  readonly kind: "function" | "import" | "step";
  readonly declares: readonly string[];
  /** Each place where it names something that is not local to it. */
  readonly mentions: readonly TS.Identifier[];
  /** The module that it imports. */
  readonly request?: string;
}

export interface ScriptOptions {
  /** Which names other cells declare. Any other name is left to mean a global. */
  readonly isShared?: (name: string) => boolean;
  /** A statement to run in every round of every loop, for a kernel that has no other way to stop one. */
  readonly eachRound?: string;
  /** Code to put before and after a statement that stands inside another. */
  readonly around?: (statement: TS.Node) => readonly [string, string] | undefined;
}

export interface CompiledScript {
  /** An expression whose value is a `Script`. */
  readonly code: string;
  /** The line of the source behind a place in a stack trace. All count from 1. */
  sourceLine(line: number, column?: number): number | undefined;
}

/** A cell, or with a `path` a file. Throws a `CompileError` for a syntax error; types are not checked. */
export class Compiled {
  readonly statements: readonly Statement[];
  private readonly erased: Erased;
  private readonly file: TS.SourceFile;

  constructor(
    readonly source: string,
    readonly path?: string,
  ) {
    this.erased = eraseTypes(path?.endsWith(".json") ? jsonModule(source) : source, path);
    this.file = parse(this.erased.code, "js");
    this.statements = this.file.statements.slice(0, -1).map(statementOf);
  }

  lineOf({ node }: Statement): number | undefined {
    return this.lineAt(node.getStart());
  }

  script({ isShared = () => false, ...additions }: ScriptOptions = {}): CompiledScript {
    const ts = typescript();
    const text = new EditedText(this.erased.code);
    const homes = new Map(this.statements.flatMap(homesOf));
    const homeOf = (name: string): string => homes.get(name) ?? (isShared(name) ? "__scope." : "");
    const last = this.statements.findLast(
      ({ node }) => !ts.isExportDeclaration(node) && !ts.isEmptyStatement(node),
    );
    const named = (home: string): string[] => [...homes.keys()].filter((name) => homes.get(name) === home);
    const getters = this.statements
      .flatMap(exportsOf)
      .map(([exported, local]) => `[${quoted(exported)}, () => ${homeOf(local)}${local}]`);
    const isCommonJs = /\.c?js$/.test(this.path ?? "") && !this.statements.some(isModuleSyntax);

    text.insert(0, `(function (${PARAMETERS}) { ${isCommonJs ? "" : '"use strict"; '}`);
    text.insert(0, `__unit.begin(${quoted(named("__own."))}, { ${named("").join(", ")} }, [${getters}]);\n`);
    const assigned = new Set<string>();
    this.statements.forEach((statement, index) => {
      const isResult = statement === last && this.erased.endsInExpression && this.path === undefined;
      if (statement.kind === "import" || ts.isExportDeclaration(statement.node)) {
        text.replace(statement.node.getStart(), statement.node.end, linkOf(statement, index));
      } else {
        rewrite(text, statement, { index, isResult, homeOf, assigned, additions });
      }
    });
    const code = `${text}\n})`;
    return {
      code,
      sourceLine: (line, column = 1) => {
        // The first line is none of the reader's.
        if (line === 1) return undefined;
        const linesAbove = code.split("\n", line - 1);
        const offset = linesAbove.reduce((sum, { length }) => sum + length + 1, column - 1);
        return this.lineAt(text.originalOffset(offset));
      },
    };
  }

  private lineAt(offset: number): number | undefined {
    const { line, character } = this.file.getLineAndCharacterOfPosition(offset);
    return this.erased.sourceLine(line, character);
  }
}

function jsonModule(json: string): string {
  return `module.exports = JSON.parse(${quoted(json)});`;
}

function statementOf(node: TS.Statement): Statement {
  const ts = typescript();
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) {
    const declares = ts.isImportDeclaration(node) ? importedBy(node).map(([local]) => local) : [];
    const request = (node.moduleSpecifier as TS.StringLiteral | undefined)?.text;
    return { node, kind: request === undefined ? "step" : "import", declares, mentions: [], request };
  }
  const declares = [...declaredBy(node), ...variablesOf(node).flatMap(declaredBy)];
  if (declares.length === 0 && isDefaultExport(node)) declares.push(DEFAULT);
  const kind = ts.isFunctionDeclaration(node) ? "function" : "step";
  return { node, kind, declares: [...new Set(declares)], mentions: outerNames(node) };
}

/** What is written before each name that a statement declares, to reach it from another statement. */
function homesOf({ node, kind, declares }: Statement): [name: string, home: string][] {
  const home = kind === "function" ? "" : variablesOf(node).length > 0 ? "__scope." : "__own.";
  return declares.map((name) => [name, home]);
}

function isDefaultExport(node: TS.Statement): boolean {
  const ts = typescript();
  return ts.isExportAssignment(node) || hasModifier(node, ts.SyntaxKind.DefaultKeyword);
}

function isModuleSyntax(statement: Statement): boolean {
  return statement.kind === "import" || exportsOf(statement).length > 0;
}

export function exportsOf({ node, declares }: Statement): [exported: string, local: string][] {
  const ts = typescript();
  if (isDefaultExport(node)) return [["default", declares[0]]];
  if (hasModifier(node, ts.SyntaxKind.ExportKeyword)) return declares.map((name) => [name, name]);
  return ts.isExportDeclaration(node) && !node.moduleSpecifier ? namesInExport(node) : [];
}

function namesInExport({ exportClause }: TS.ExportDeclaration): [exported: string, original: string][] {
  if (!exportClause) return [["*", "*"]];
  if (typescript().isNamespaceExport(exportClause)) return [[exportClause.name.text, "*"]];
  return exportClause.elements.map(({ name, propertyName = name }) => [name.text, propertyName.text]);
}

function linkOf({ node, request }: Statement, index: number): string {
  const ts = typescript();
  if (request === undefined) return "";
  if (ts.isExportDeclaration(node))
    return `__unit.passOn(${index}, ${quoted(request)}, ${quoted(namesInExport(node))});`;
  const declaration = node as TS.ImportDeclaration;
  const names = importedBy(declaration);
  // This is what is left of `import { type Part } from …`.
  if (declaration.importClause && names.length === 0) return "";
  return `__unit.link(${index}, ${quoted(request)}, ${quoted(names)});`;
}

interface Setting {
  readonly additions: ScriptOptions;
  readonly index: number;
  readonly isResult: boolean;
  homeOf(name: string): string;
  /** The variables that the statements above have declared. */
  readonly assigned: Set<string>;
}

function rewrite(text: EditedText, statement: Statement, setting: Setting): void {
  const { index, isResult, homeOf, assigned, additions } = setting;
  const { node, kind, declares, mentions } = statement;
  const variables = variablesOf(node);
  const constants = variables.length > 0 ? [] : declares;
  if (kind === "step") {
    const mode = awaitsAtTopLevel(node) ? "async " : "";
    text.insert(node.getStart(), `__unit.step(${index}, ${quoted(declares)}, ${mode}() => { `);
    if (isResult) text.insert(node.getStart(), "__unit.result = (");
  }
  removeExport(text, statement);
  rewriteWithin(text, node, additions);
  for (const list of variables) declareByAssigning(text, list, assigned);
  for (const name of mentions) {
    const home = constants.includes(name.text) ? "" : homeOf(name.text);
    if (home !== "") text.replace(name.getStart(), name.end, referenceTo(name, home));
  }
  if (isResult) text.insert((node as TS.ExpressionStatement).expression.end, ")");
  const kept = constants.length > 0 ? ` __unit.keep({ ${constants.join(", ")} });` : "";
  if (kind === "step") text.insert(node.end, `${kept} });`);
}

function removeExport(text: EditedText, { node, declares }: Statement): void {
  const ts = typescript();
  const { ExportKeyword, DefaultKeyword } = ts.SyntaxKind;
  if (ts.isExportAssignment(node)) text.replace(node.getStart(), node.expression.pos, `const ${DEFAULT} =`);
  for (const modifier of (ts.canHaveModifiers(node) && ts.getModifiers(node)) || []) {
    if (modifier.kind === ExportKeyword || modifier.kind === DefaultKeyword)
      text.replace(modifier.getStart(), modifier.end, "");
  }
  if (declares[0] !== DEFAULT) return;
  if (ts.isFunctionDeclaration(node)) text.insert(node.parameters.pos - 1, DEFAULT);
  if (ts.isClassDeclaration(node)) text.insert(node.modifiers!.end + " class".length, ` ${DEFAULT}`);
}

function awaitsAtTopLevel(node: TS.Node): boolean {
  const ts = typescript();
  if (ts.isAwaitExpression(node) || (ts.isForOfStatement(node) && node.awaitModifier)) return true;
  return !hasOwnVariables(node) && Boolean(ts.forEachChild(node, awaitsAtTopLevel));
}

/** `import()` goes through the runtime's loader, and `await` through its guard against waking after an interrupt. */
function rewriteWithin(text: EditedText, node: TS.Node, additions: ScriptOptions): void {
  const ts = typescript();
  const isImportMeta = ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword;
  if (isImportMeta) return text.replace(node.getStart(), node.end, "__unit.meta");
  if (node.kind === ts.SyntaxKind.ImportKeyword)
    return text.replace(node.getStart(), node.end, "__unit.import");
  if (ts.isAwaitExpression(node)) text.insert(node.expression.getStart(), " __unit.guard(");
  const { eachRound, around } = additions;
  const body = eachRound && ts.isIterationStatement(node, false) && node.statement;
  const wrapping = ts.isSourceFile(node.parent) ? undefined : around?.(node);
  if (wrapping) text.insert(node.getStart(), wrapping[0]);
  if (body) text.insert(body.getStart(), `{ ${eachRound} `);
  ts.forEachChild(node, (child) => rewriteWithin(text, child, additions));
  if (body) text.insert(body.end, " }");
  if (wrapping) text.insert(node.end, wrapping[1]);
  if (ts.isAwaitExpression(node)) text.insert(node.end, ")");
}

/** `let a = 1, b;` becomes `void (a = 1, b = undefined);`, whose names are then sent to the scope like any others. */
function declareByAssigning(text: EditedText, list: TS.VariableDeclarationList, assigned: Set<string>): void {
  const ts = typescript();
  const takesItems = ts.isForOfStatement(list.parent) || ts.isForInStatement(list.parent);
  text.replace(list.getStart(), list.declarations.pos, takesItems ? "" : "void (");
  for (const declaration of list.declarations) {
    const names = declaredBy(declaration);
    if (!takesItems && !declaration.initializer && !assigned.has(names[0]))
      text.insert(declaration.end, " = undefined");
    for (const name of names) assigned.add(name);
  }
  if (!takesItems) text.insert(list.end, ")");
}

function referenceTo(name: TS.Identifier, home: string): string {
  const ts = typescript();
  const { parent, text } = name;
  const inPattern = ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent);
  const isShorthand = inPattern
    ? !parent.propertyName && !parent.dotDotDotToken && parent.name === name
    : ts.isShorthandPropertyAssignment(parent) && parent.name === name;
  if (isShorthand) return `${text}: ${home}${text}`;
  // Without the comma, the function would get the scope as its `this`.
  return isCalled(name) ? `(0, ${home}${text})` : home + text;
}
