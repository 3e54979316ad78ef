import type * as TS from "typescript";
import { typescript } from "../exercise/compile";

/** Far past what anyone writes. Deeper code would tie up the compiler, or overflow its stack. */
const MOST_DEPTH = 400;

/** The names that a declaration binds: one, or several for `const [a, b] = …`. */
function boundNames(name: TS.BindingName): string[] {
  const ts = typescript();
  if (ts.isIdentifier(name)) return [name.text];
  return name.elements.flatMap((element) =>
    ts.isOmittedExpression(element) ? [] : boundNames(element.name),
  );
}

/** The run-time names that this node adds to the scope around it. */
export function declaredBy(node: TS.Node): string[] {
  const ts = typescript();
  if (ts.isVariableStatement(node)) return declaredBy(node.declarationList);
  if (ts.isVariableDeclarationList(node)) return node.declarations.flatMap(declaredBy);
  if (ts.isVariableDeclaration(node) || ts.isParameter(node)) return boundNames(node.name);
  const named = ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node) || ts.isEnumDeclaration(node);
  return (named || ts.isModuleDeclaration(node)) && node.name ? [node.name.text] : [];
}

/** The names that a statement takes from outside itself, and those of them whose values it changes. */
export function freeNames(statement: TS.Node): { reads: Set<string>; writes: Set<string> } {
  const ts = typescript();
  const reads = new Set<string>();
  const writes = new Set<string>();

  function visit(node: TS.Node, outer: ReadonlySet<string>, depth: number): void {
    if (depth > MOST_DEPTH) throw new RangeError("Nested too deeply.");
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return;
    if (ts.isIdentifier(node)) {
      if (isReference(node) && !outer.has(node.text)) {
        reads.add(node.text);
        if (isChanged(node)) writes.add(node.text);
      }
      return;
    }
    const own = ts.isVariableDeclarationList(node) || ts.isVariableStatement(node) ? [] : namesInside(node);
    const scope = own.length === 0 ? outer : new Set([...outer, ...own]);
    ts.forEachChild(node, (child) => visit(child, scope, depth + 1));
  }
  visit(statement, new Set(), 0);
  return { reads, writes };
}

/** Whether this declares a function, in either style, that changes one of its arguments. */
export function changesArgument(statement: TS.Statement): boolean {
  const ts = typescript();
  const declared = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations[0]?.initializer
    : statement;
  if (!declared || !ts.isFunctionLike(declared) || !("body" in declared) || !declared.body) return false;
  const { writes } = freeNames(declared.body);
  return declared.parameters.flatMap(declaredBy).some((name) => writes.has(name));
}

function namesInside(node: TS.Node): string[] {
  const names: string[] = [];
  typescript().forEachChild(node, (child) => void names.push(...declaredBy(child)));
  return names;
}

/** False for the `b` of `a.b` and of `{ b: 1 }`, and for a name that is being declared. */
function isReference(node: TS.Identifier): boolean {
  const parent = node.parent as TS.Node & { name?: TS.Node; propertyName?: TS.Node };
  if (typescript().isShorthandPropertyAssignment(parent)) return true;
  return parent.name !== node && parent.propertyName !== node;
}

const CHANGING_METHODS = /^(add|clear|delete|fill|pop|push|reverse|set|shift|sort|splice|unshift)$/;

/** Recognises `a = …`, `a[i].b += …`, `a++` and `a.push(…)`. */
function isChanged(name: TS.Identifier): boolean {
  const ts = typescript();
  let target: TS.Node = name;
  while (
    ts.isNonNullExpression(target.parent) ||
    ts.isArrayLiteralExpression(target.parent) ||
    ((ts.isPropertyAccessExpression(target.parent) || ts.isElementAccessExpression(target.parent)) &&
      target.parent.expression === target)
  ) {
    target = target.parent;
  }
  const user = target.parent;
  if (ts.isBinaryExpression(user)) {
    const { kind } = user.operatorToken;
    return (
      user.left === target && kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment
    );
  }
  if (ts.isPrefixUnaryExpression(user) || ts.isPostfixUnaryExpression(user)) {
    return user.operator === ts.SyntaxKind.PlusPlusToken || user.operator === ts.SyntaxKind.MinusMinusToken;
  }
  return (
    ts.isCallExpression(user) &&
    ts.isPropertyAccessExpression(target) &&
    CHANGING_METHODS.test(target.name.text)
  );
}
