import { readFileSync, readdirSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";
import { knownExercises } from "../../lib/course/exercise/load";
import { cutTypes } from "../../lib/notebook/cut-types";
import { translate } from "../../lib/notebook/erase-types";
import { parseNotebook } from "../../lib/notebook/format";

/** The tree of some code, without what changes nothing. A type that was left in would show in it. */
function treeOf(code) {
  const tree = (node) => {
    if (ts.isParenthesizedExpression(node)) return tree(node.expression);
    const children = [];
    ts.forEachChild(node, (child) => void (ts.isEmptyStatement(child) || children.push(tree(child))));
    return `${node.kind}${ts.isSourceFile(node) ? "" : (node.text ?? node.operator ?? "")}(${children})`;
  };
  const file = ts.createSourceFile("a.ts", `${code}\nexport {};`, ts.ScriptTarget.Latest);
  expect(file.parseDiagnostics, code).toEqual([]);
  return tree(file);
}

function expectAsTypeScript(source) {
  const { code } = cutTypes(source);
  expect(treeOf(code), source).toBe(treeOf(translate(source).code));
  expect(code.split("\n")).toHaveLength(source.split("\n").length);
}

test.each([
  'import type { A } from "a"; import { type B, c, type D } from "b"; import e, * as f from "c"',
  "export type A = {\n a: 1 }; interface B {}\nif (x) f(); else g()",
  "let a!: number, b: Map<string, Set<1>>= new Map<string, Set<1>>(); f<A>(a!)!.b; tag<A>`x`; f?.<A>(1)",
  "const f = async <T,>(a?: T, { b }: { b: 1 } = c, ...d: T[]): Promise<T> => ({ a }) as T",
  "const o = { m<T>(a: T): a is T { return a satisfies T }, get g(): 1 { return 1 as const } }",
  "const a = b as C\n(d)\ndo x(); while (y)\ntry {} catch (e: any) { throw e }\nfor (const v: any of w as V[]) continue",
  "function f(\n  a: {\n b: 1 },\n): {\n c: 2 } { return a ? (b as C) : (d): E => g }",
  "(a as any).b = (c as D)++ < (e as number) - 1",
])("%j loses just its types", expectAsTypeScript);

test.each([
  "enum A {}",
  "class A { constructor(public a: 1) {} }",
  "declare const a: 1;",
  "function f(): void; function f() {}",
  "<A>b",
  "a + b as C * d",
  "const f = (): {\n a: 1 } => b",
  "function f(this: A) {}",
  "using a = b;",
  "const g = f<A>;",
  "export default 1",
  "if (a)",
  "a +",
  "/* a",
])("%j is left to TypeScript", (source) => expect(cutTypes(source)).toBeUndefined());

test("the notebooks' cells and the solutions come out as TypeScript would have them", () => {
  const cells = readdirSync("notebooks")
    .filter((name) => name.endsWith(".ipynb"))
    .flatMap((name) => parseNotebook(readFileSync(`notebooks/${name}`)).cells)
    .flatMap((cell) => (cell.cell_type === "code" ? cell.source : []));
  const solutions = knownExercises().flatMap(({ kind, solution }) => (kind === "written" ? [] : solution));
  const plain = [...cells, ...solutions].filter(cutTypes);
  expect(plain.length).toBeGreaterThan(0.9 * (cells.length + solutions.length));
  plain.forEach(expectAsTypeScript);
});
