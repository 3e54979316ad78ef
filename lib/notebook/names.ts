// Which names a piece of code declares, and which it takes from outside itself.
import type * as TS from "typescript";
import { typescript } from "./typescript";

/** The names that a declaration binds: one, or several for `const [a, b] = …`. */
function boundNames(name: TS.BindingName): string[] {
  const ts = typescript();
  if (ts.isIdentifier(name)) return [name.text];
  return name.elements.flatMap((element) =>
    ts.isOmittedExpression(element) ? [] : boundNames(element.name),
  );
}

/** The names of values that this node adds to the scope around it. Imports do not count. */
export function declaredBy(node: TS.Node): string[] {
  const ts = typescript();
  if (ts.isVariableStatement(node)) return declaredBy(node.declarationList);
  if (ts.isVariableDeclarationList(node)) return node.declarations.flatMap(declaredBy);
  if (ts.isVariableDeclaration(node) || ts.isParameter(node)) return boundNames(node.name);
  const named = ts.isFunctionDeclaration(node) || ts.isClassDeclaration(node) || ts.isEnumDeclaration(node);
  return (named || ts.isModuleDeclaration(node)) && node.name && ts.isIdentifier(node.name)
    ? [node.name.text]
    : [];
}

/** For each name that an import declares, what the other module calls it; "*" is the whole module. */
export function importedBy({ importClause }: TS.ImportDeclaration): [local: string, original: string][] {
  const { name, namedBindings } = importClause ?? {};
  const names: [string, string][] = name ? [[name.text, "default"]] : [];
  if (!namedBindings) return names;
  if (typescript().isNamespaceImport(namedBindings)) return [...names, [namedBindings.name.text, "*"]];
  for (const element of namedBindings.elements) {
    names.push([element.name.text, (element.propertyName ?? element.name).text]);
  }
  return names;
}

function isVar(node: TS.Node): node is TS.VariableDeclarationList {
  const ts = typescript();
  return ts.isVariableDeclarationList(node) && !(node.flags & ts.NodeFlags.BlockScoped);
}

export function hasOwnVariables(node: TS.Node): boolean {
  const ts = typescript();
  return ts.isFunctionLike(node) || ts.isClassStaticBlockDeclaration(node);
}

/** The `var` declarations in a node that belong to the function around it, however deep in blocks they stand. */
function varsIn(node: TS.Node): TS.VariableDeclarationList[] {
  const ts = typescript();
  if (isVar(node)) return [node];
  if (hasOwnVariables(node) || ts.isExpression(node)) return [];
  const found: TS.VariableDeclarationList[] = [];
  ts.forEachChild(node, (child) => void found.push(...varsIn(child)));
  return found;
}

/** The declarations by which a top-level statement makes variables that can be assigned to. */
export function variablesOf(statement: TS.Statement): TS.VariableDeclarationList[] {
  const ts = typescript();
  const isLet = ts.isVariableStatement(statement) && statement.declarationList.flags & ts.NodeFlags.Let;
  return isLet ? [statement.declarationList] : varsIn(statement);
}

/** The names that can be seen only inside a node. */
function namesInside(node: TS.Node): string[] {
  const ts = typescript();
  const lexical = (nodes: readonly TS.Node[]): string[] =>
    nodes
      .filter((each) => !isVar(ts.isVariableStatement(each) ? each.declarationList : each))
      .flatMap(declaredBy);
  if (ts.isBlock(node)) {
    const vars = hasOwnVariables(node.parent) ? varsIn(node).flatMap(declaredBy) : [];
    return [...lexical(node.statements), ...vars];
  }
  if (ts.isCaseBlock(node)) return lexical(node.clauses.flatMap(({ statements }) => [...statements]));
  if (ts.isForStatement(node) || ts.isForOfStatement(node) || ts.isForInStatement(node))
    return node.initializer ? lexical([node.initializer]) : [];
  if (ts.isCatchClause(node)) return node.variableDeclaration ? declaredBy(node.variableDeclaration) : [];
  const ownName = (ts.isFunctionExpression(node) || ts.isClassExpression(node)) && node.name;
  const parameters = ts.isFunctionLike(node) ? node.parameters.flatMap(declaredBy) : [];
  return ownName ? [ownName.text, ...parameters] : parameters;
}

/** False for the `b` of `a.b`, of `{ b: 1 }` and of `break b`. */
function namesAVariable(node: TS.Identifier): boolean {
  const ts = typescript();
  const parent = node.parent as TS.Node & { name?: TS.Node; propertyName?: TS.Node; label?: TS.Node };
  if (parent.propertyName === node || parent.label === node) return false;
  return (
    parent.name !== node ||
    ts.isShorthandPropertyAssignment(parent) ||
    ts.isVariableDeclaration(parent) ||
    ts.isBindingElement(parent)
  );
}

/** Every place where a top-level statement of JavaScript names something of the top level, or from beyond it. */
export function outerNames(statement: TS.Statement): TS.Identifier[] {
  const ts = typescript();
  const found: TS.Identifier[] = [];
  const scopes: string[][] = [];
  function visit(node: TS.Node): void {
    if (ts.isIdentifier(node)) {
      if (namesAVariable(node) && !scopes.some((names) => names.includes(node.text))) found.push(node);
      return;
    }
    const inside = namesInside(node);
    if (inside.length > 0) scopes.push(inside);
    ts.forEachChild(node, visit);
    if (inside.length > 0) scopes.pop();
  }
  visit(statement);
  return found;
}

export function isCalled(name: TS.Node): boolean {
  const ts = typescript();
  const { parent } = name;
  return (
    (ts.isCallExpression(parent) && parent.expression === name) ||
    (ts.isTaggedTemplateExpression(parent) && parent.tag === name)
  );
}
