// Most cells become JavaScript when their types are just cut out, which is ten times quicker than TypeScript's own
// translation. That decides how long a class takes to grade. Any cell that might need more is left to TypeScript.
import type * as TS from "typescript";
import { EditedText } from "./edited-text";
import { firstSyntaxError, parse, typescript } from "./typescript";

class NeedsTranslation extends Error {}

/** The cell without its types, with every semicolon and every line in its place; or undefined. */
export function cutTypes(source: string): { code: string; statements: readonly TS.Statement[] } | undefined {
  const ts = typescript();
  const file = parse(source);
  // `parse` adds a last statement, which an unfinished cell may swallow.
  if (firstSyntaxError(file) || file.statements.at(-1)!.getStart() < source.length || source.startsWith("#!"))
    return undefined;
  const statements = file.statements.slice(0, -1);
  const text = new EditedText(source);

  function cut(start: number, end: number, mayHoldLines = true): void {
    const lines = source.slice(start, end).replace(/[^\n]/g, "");
    if (lines && !mayHoldLines) throw new NeedsTranslation();
    text.replace(start, end, lines || " ");
  }

  function visit(node: TS.Node): void {
    const isTypeImport = ts.isImportDeclaration(node) && node.importClause?.isTypeOnly;
    if (ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node) || isTypeImport) {
      text.insert(node.getStart(), ";");
      return cut(node.getStart(), node.end);
    }
    if (ts.isImportSpecifier(node) && node.isTypeOnly) {
      const comma = /^\s*([,}])/.exec(source.slice(node.end));
      if (!comma) throw new NeedsTranslation();
      return cut(node.getStart(), node.end + (comma[1] === "," ? comma[0].length : 0));
    }
    if (needsTranslation(node)) throw new NeedsTranslation();

    const typed = node as Partial<TS.FunctionDeclaration & Pick<TS.CallExpression, "typeArguments">>;
    const { type, typeParameters, typeArguments } = typed;
    const angled = typeParameters ?? typeArguments;
    const mark = ts.isParameter(node)
      ? node.questionToken
      : ts.isVariableDeclaration(node)
        ? node.exclamationToken
        : undefined;
    if (ts.isAsExpression(node) || ts.isSatisfiesExpression(node) || ts.isNonNullExpression(node)) {
      cut(node.expression.end, node.end, false);
    } else if (type) {
      // No line may end before an arrow.
      cut(type.pos - ":".length, type.end, !ts.isArrowFunction(node));
    }
    if (angled && source[angled.end] !== ">") throw new NeedsTranslation();
    if (angled) cut(angled.pos - "<".length, angled.end + ">".length, false);
    if (mark) cut(mark.getStart(), mark.end);
    ts.forEachChild(node, (child) => {
      if (child !== type && child !== mark && !angled?.some((each) => each === child)) visit(child);
    });
    if (takesSemicolon(node) && source[node.end - 1] !== ";") text.insert(node.end, ";");
  }

  try {
    statements.forEach(visit);
  } catch (error) {
    if (error instanceof NeedsTranslation) return undefined;
    throw error;
  }
  return { code: text.toString(), statements };
}

function needsTranslation(node: TS.Node): boolean {
  const ts = typescript();
  const { SyntaxKind: Kind } = ts;
  if (ts.isModifier(node)) return node.kind !== Kind.AsyncKeyword && node.kind !== Kind.ExportKeyword;
  if (ts.isFunctionLike(node))
    return !(node as TS.FunctionDeclaration).body || Boolean((node as TS.MethodDeclaration).questionToken);
  if (ts.isParameter(node)) return ts.isIdentifier(node.name) && node.name.text === "this";
  if (ts.isVariableDeclarationList(node)) return Boolean(node.flags & ts.NodeFlags.Using);
  // In `a + b as T * c`, the cut would change which operator binds first.
  if (ts.isAsExpression(node) || ts.isSatisfiesExpression(node))
    return ts.isBinaryExpression(node.expression) && ts.isBinaryExpression(node.parent);
  return [
    Kind.ClassDeclaration,
    Kind.ClassExpression,
    Kind.Decorator,
    Kind.EnumDeclaration,
    Kind.ExportAssignment,
    Kind.ExportDeclaration,
    Kind.ExpressionWithTypeArguments,
    Kind.ImportEqualsDeclaration,
    Kind.ModuleDeclaration,
    Kind.NamespaceExportDeclaration,
    Kind.TypeAssertionExpression,
  ].includes(node.kind);
}

function takesSemicolon({ kind }: TS.Node): boolean {
  const { SyntaxKind: Kind } = typescript();
  return [
    Kind.BreakStatement,
    Kind.ContinueStatement,
    Kind.DebuggerStatement,
    Kind.DoStatement,
    Kind.ExpressionStatement,
    Kind.ImportDeclaration,
    Kind.ReturnStatement,
    Kind.ThrowStatement,
    Kind.VariableStatement,
  ].includes(kind);
}
