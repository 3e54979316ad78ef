import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { outputsOf } from "../../../lib/jupyter/run-notebook";
import { nextMessage, sharedKernel } from "../../support/kernel";
import { writeFiles } from "../../support/write-files";

const { kernel, folder, run } = sharedKernel();
const write = (name, text) => writeFileSync(join(folder, name), text);
const failure = async (code) => (await kernel.execute(code)).reply;

describe("names", () => {
  test("a cell may repeat an import, and declare a name again with another type", async () => {
    const imports = 'import { type Part, sum } from "mcip-kit";';
    expect(
      await run(
        `${imports} const x = 1;`,
        `${imports} const x = "a"; const p: Part[] = [];`,
        "[x, p, sum([1n, 2n])]",
      ),
    ).toBe("[ 'a', [], 3n ]");
  });

  test("a reader's own function and an import may replace each other", async () => {
    const imported = 'import { sum } from "mcip-kit";';
    expect(await run(imported, 'function sum() { return "mine"; }', "sum()")).toBe("mine");
    expect(await run(imported, "sum([4n])")).toBe("4n");
  });

  test("default, namespace and renamed imports can all be repeated and replaced", async () => {
    const imports =
      'import os, { EOL as end } from "node:os"; import * as path from "node:path"; export * from "node:os";';
    expect(await run(imports, imports, "os.EOL === end && typeof path.join")).toBe("function");
    expect(await run("const os = 1, end = 2, path = 3, EOL = 4;", "os + end + path + EOL")).toBe("10");
  });

  test("{ a } reads, and ({ a } = …) sets, a variable of an earlier cell", async () => {
    expect(await run("let a = 1;", "({ a })")).toBe("{ a: 1 }");
    expect(await run("({ a = 7 } = {} as { a?: number });", "a")).toBe("7");
  });

  test("const { x: y } = p takes apart an object of an earlier cell", async () => {
    expect(await run("const point = { x: 5 };", "const { x: y } = point; y")).toBe("5");
  });

  test("a function sees what a later cell assigns to its let variable", async () => {
    expect(
      await run("let count = 0, spare; const next = () => ++count;", "count = 10; next();", "count"),
    ).toBe("11");
  });

  test("classes, enums, interfaces and destructured names carry over", async () => {
    const first =
      "class Box<T> { constructor(readonly v: T) {} } enum E { A, B } interface I { n: number } let [u, { w }] = [1, { w: 2 }];";
    expect(await run(first, "const i: I = { n: u + w }; new Box(i).v.n + E.B")).toBe("4");
  });

  test("a cell that fails leaves the old value of a name that it declares", async () => {
    await run("const kept = 3;");
    await failure('const kept = JSON.parse("{");');
    expect(await run("kept")).toBe("3");
  });

  test("an interrupted cell keeps what it had defined", async () => {
    const printing = nextMessage(kernel, ({ header }) => header.msg_type === "stream");
    const running = kernel.execute(
      'const began = "yes"; let rounds = 1; console.log(began); for (;;) rounds = 2;',
    );
    await printing;
    await kernel.interrupt();
    expect((await running).reply.ename).toBe("Interrupted");
    expect(await run("began.toUpperCase() + rounds")).toBe("YES2");
  });

  test("top-level await, bigint and toSorted work", async () => {
    expect(await run("(await Promise.resolve([2n, 1n])).toSorted()")).toBe("[ 1n, 2n ]");
    expect(await run("for await (const n of [Promise.resolve(1)]) console.log(n);")).toBe("1\n");
  });
});

describe("errors", () => {
  test.each([
    ["const n: number = null;", "not assignable"],
    ["function f(x) { return x; }", "implicitly has an 'any' type"],
    ["(Object.freeze({ a: 1 }) as { a: number }).a = 2;", "read only property"],
  ])("cells are strict: %s fails", async (code, message) => {
    expect((await failure(code)).evalue).toContain(message);
  });

  test("a type error is one error output that points at the place, and nothing runs", async () => {
    const { reply, published } = await kernel.execute('console.log("ran");\nconst word: string = 3;');
    const evalue = "Type 'number' is not assignable to type 'string'.";
    const traceback = [`TypeError: ${evalue}`, "  line 2: const word: string = 3;", "                ^^^^"];
    expect(outputsOf(published)).toEqual([{ output_type: "error", ename: "TypeError", evalue, traceback }]);
    expect(reply).toMatchObject({ status: "error", ename: "TypeError", evalue, traceback });
  });

  test.each(["notYetRun(1)", "({ notYetRun })", "let a: NotYetRun;"])(
    "%s advises running the cells above",
    async (code) => {
      expect((await failure(code)).traceback.at(-1)).toMatch(/Run All Above Selected Cell/);
    },
  );

  test("a syntax error is reported without its echoes", async () => {
    expect((await failure("unknownName(")).traceback).toEqual([
      "SyntaxError: ')' expected.",
      "  line 1: unknownName(",
      "^".padStart(23),
    ]);
  });

  test("a thrown error lists the reader's own lines and no others", async () => {
    const defined = await kernel.execute(
      'import { toInstance } from "mcip-kit";\n\ntype N = number;\nconst make = (n: N) =>\n  toInstance([[n], [2]]);',
    );
    const { ename, traceback } = await failure("// first\nawait 0;\nmake(1);");
    expect(ename).toBe("InputError");
    expect(traceback.slice(1)).toEqual([
      `  cell [${defined.reply.execution_count}], line 5: toInstance([[n], [2]]);`,
      "  line 3: make(1);",
    ]);
  });

  test('throw "text", throw undefined and endless recursion are short errors', async () => {
    expect((await failure('throw "text";')).traceback).toEqual(["Error: text"]);
    expect((await failure("throw undefined;")).traceback).toEqual(["Error: undefined"]);
    expect((await failure("function down(): number { return down(); } down();")).traceback).toHaveLength(2);
  });

  test("a rejection that nobody awaits is printed, and the kernel lives", async () => {
    const cell = 'void Promise.reject(new Error("lost")); await new Promise((wake) => setTimeout(wake, 10));';
    expect(await run(cell)).toContain("Uncaught Error: lost");
  });
});

describe("imports", () => {
  test("an inferred type of mcip-kit's or mathjs's is known to the next cell", async () => {
    await run(
      'import * as kit from "mcip-kit"; import { fraction } from "mathjs"; const planted = kit.plantedPartition; const half = fraction(1, 2); const random = new kit.Random(1);',
    );
    expect((await failure("random.nothing")).evalue).toContain("does not exist on type 'Random'");
    expect((await failure("half.nothing")).evalue).toContain("does not exist on type 'Fraction'");
  });

  test("a .ts file above the notebook's folder loads, and may import mcip-kit", async () => {
    write("../above.ts", 'import { sum } from "mcip-kit/math"; export const total: bigint = sum([1n, 2n]);');
    expect(await run('import { total } from "../above"; total')).toBe("3n");
  });

  test("an edit to a file's dependency shows at once, in its value and its type", async () => {
    write("package.json", '{ "type": "module" }');
    write("inner.ts", "export const value = 1 + 0;");
    write("outer.ts", 'export { value } from "./inner.js";');
    const cell = 'import { value } from "./outer.ts"; value';
    expect(await run(cell)).toBe("1");
    write("inner.ts", "export const value = 2 + 0;");
    expect(await run(cell)).toBe("2");
    write("inner.ts", 'export const value = "three";');
    expect(await run(`${cell}.toUpperCase()`)).toBe("THREE");
  });

  test("a file is found once it is made, and missed once it is deleted", async () => {
    const cell = 'import { late } from "./late"; late';
    expect((await failure(cell)).evalue).toContain("Cannot find module './late'");
    write("late.ts", "export const late = 1;");
    expect(await run(cell)).toBe("1");
    rmSync(join(folder, "late.ts"));
    expect((await failure(cell)).evalue).toContain("Cannot find module './late'");
    expect(await run("1 + 1")).toBe("2");
  });

  test("an error in a file names the file and its line", async () => {
    write("faulty.ts", "type T = number;\n\nexport const n: T = 'x';");
    const cell = 'import { n } from "./faulty"; n';
    expect((await failure(cell)).traceback[1]).toBe("  in faulty.ts, line 3");
    write("faulty.ts", "type T = number;\n\n\nexport const n: T = JSON.parse('');");
    expect((await failure(cell)).traceback[1]).toBe("  in faulty.ts, line 4");
  });

  test.each([
    ["awaits", { exports: "./index.js" }, "export const n = await Promise.resolve(7);"],
    ["import-only", { exports: { import: "./index.js" } }, "export const n = 7;"],
  ])("the ES package %s loads, in a cell and in a file", async (name, fields, code) => {
    writeFiles(join(folder, "node_modules", name), {
      "package.json": JSON.stringify({ name, type: "module", ...fields }),
      "index.js": code,
      "index.d.ts": "export const n: number;",
    });
    write(`uses-${name}.ts`, `export { n as m } from "${name}";`);
    expect(await run(`import { n } from "${name}"; import { m } from "./uses-${name}"; n + m`)).toBe("14");
  });

  test("completion and inspection know mcip-kit, with positions in code points", async () => {
    const code = '/* 🙂 */ import { countPart } from "mcip-kit";';
    const { reply } = await kernel.request("complete_request", { code, cursor_pos: 26 });
    expect(reply).toMatchObject({ matches: ["countPartitions"], cursor_start: 17, cursor_end: 26 });
    await run('import { show } from "mcip-kit";');
    const inspected = await kernel.request("inspect_request", { code: "show", cursor_pos: 2 });
    expect(inspected.reply.data["text/plain"]).toContain("Displays each value");
  });
});

describe("requests", () => {
  test("a cell that is not to be stored takes no number", async () => {
    const countOf = async (fields) =>
      (await kernel.request("execute_request", { code: "1", ...fields })).reply.execution_count;
    const first = await countOf({});
    expect([
      await countOf({ store_history: false }),
      await countOf({ silent: true }),
      await countOf({}),
    ]).toEqual([first, first, first + 1]);
  });

  test("user_expressions are evaluated after the cell, each for itself", async () => {
    const user_expressions = { good: "{ asked }", bad: "neverDeclared" };
    const { reply } = await kernel.request("execute_request", {
      code: "const asked = 2n;",
      user_expressions,
    });
    expect(reply.user_expressions).toMatchObject({
      good: { status: "ok", data: { "text/plain": "{ asked: 2n }" }, metadata: {} },
      bad: { status: "error", ename: "TypeError" },
    });
  });
});

describe("outputs", () => {
  test("null is printed, and undefined is not", async () => {
    expect([await run("null"), await run("undefined")]).toEqual(["null", ""]);
  });

  test("a burst of 2,000 displays between 2,000 lines arrives whole and in order", async () => {
    const text = await run(
      'import { show } from "mcip-kit"; for (let i = 0; i < 2000; i++) { show(`${i}:`); console.log(i); }',
    );
    expect(text).toBe(Array.from({ length: 2000 }, (_, i) => `${i}:${i}\n`).join(""));
  });

  test("printing past the limit is cut short, with a note", async () => {
    const text = await run('for (let i = 0; i < 3000; i++) console.log("x".repeat(999));');
    expect(text.slice(1_000_000)).toBe(
      "\nA cell shows at most 1000000 printed characters; the rest is left out.\n",
    );
  });

  test("show(instance) sends one bundle of plotly JSON, SVG and text, in its place among the lines", async () => {
    const { published } = await kernel.execute(
      'import { show } from "mcip-kit"; console.log("before"); show([[3, 3, 4], [2, 2, 6]]); console.log("after");',
    );
    const [before, figure, after] = outputsOf(published);
    expect([before.text, after.text]).toEqual(["before\n", "after\n"]);
    expect(Object.keys(figure.data).sort()).toEqual([
      "application/vnd.plotly.v1+json",
      "image/svg+xml",
      "text/html",
      "text/plain",
    ]);
  });

  test("a figure as the last expression is displayed, even with a bigint in it", async () => {
    const { published } = await kernel.execute(
      '({ kind: "figure", data: [{ y: [1n, 2n ** 64n] }], layout: {}, description: "Two points." })',
    );
    const [{ output_type, data }] = outputsOf(published);
    expect(output_type).toBe("execute_result");
    expect(data["application/vnd.plotly.v1+json"].data).toEqual([{ y: [1, "18446744073709551616"] }]);
  });

  test("tslab's own display still works, updates included", async () => {
    expect(
      await run(
        'import { newDisplay } from "tslab"; const line = newDisplay(); line.text("a"); line.text("b");',
      ),
    ).toBe("b");
  });
});
