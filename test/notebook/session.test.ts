import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { nodeHost } from "../../lib/jupyter/kernel/modules";
import { answerQuestion } from "../../lib/notebook/questions";
import { CellSession } from "../../lib/notebook/session";
import { writeFiles } from "../support/write-files";

const folder = realpathSync(mkdtempSync(join(tmpdir(), "mcip-session-")));
afterAll(() => rmSync(folder, { recursive: true }));
const session = new CellSession({ ...nodeHost(folder), eachRound: "globalThis.eachRound?.();" });

async function run(...cells) {
  let last;
  for (const cell of cells) last = await session.run(cell, 1);
  return last.value;
}
const traceback = (cell) =>
  run(cell).then(
    () => "ran",
    (error) => session.describeError(error).traceback.join("\n"),
  );
/** The bar marks the cursor. */
const help = (text) => session.help(text.replace("|", ""), text.indexOf("|"));

describe("a cell means what it would as a module", () => {
  test.each([
    ["const a = 1; function f(a: number) { return a; } f(2)", 2],
    ["let a = 1; { let a = 2; a++; } for (let a = 5; a < 6; a++); try { throw 7; } catch (a) {} a", 1],
    ["let a = 1; function g() { if (true) { var a = 2; } return a; } g() * 10 + a", 21],
    [
      "let a = 1; const o = { a, b: { a: 3 }, f() { return this.a; } }; a: for (;;) break a; o.f() + o.b.a",
      4,
    ],
    [
      "let a = 1; switch (a) { case 1: let a = 5; a++; } class K { a = a; static { var z = a; } } new K().a",
      1,
    ],
    ["let { p = 1, q: [r, ...s], ...t } = { p: undefined, q: [2, 3], u: 4 }; p + r + s[0] + t.u", 10],
    ["var v = 3; var v: number; for (var w of [4]); for (var k in { 5: 0 }); v + w! + +k!", 12],
    ["const early = late(); function late() { return 6; } early", 6],
    ["const who = function (this: unknown) { return this; }; who()", undefined],
    ["const tag = (parts: TemplateStringsArray) => parts[0]; tag`x`", "x"],
    ["const named = () => 0; class Named {} named.name + Named.name", "namedNamed"],
    ["const process = 1; const Map = 2; process + Map + typeof globalThis.Map", "3function"],
    ["enum Colour { Red }", undefined],
    ["'text';", "text"],
    ["export default 5; export const e = await (async () => await 2)(); e", 2],
    ["null", null],
    [
      "const one = () => 1\nfunction two() {\n  let n = 1\n  one()\n  return n + one() // sum\n}\nawait(two());;",
      2,
    ],
  ])("%s", async (cell, value) => expect(await run(cell)).toBe(value));

  test("a constant cannot be read before its declaration", async () => {
    expect(await traceback("const get = () => soon; get(); const soon = 1;")).toContain(
      "Cannot access 'soon'",
    );
  });

  test("a function keeps its own cell's constants, and sees the latest of another cell's", async () => {
    const cells = [
      "const far = 1;",
      "const near = 10; const both = () => far + near;",
      "const far = 2, near = 20;",
    ];
    expect(await run(...cells, "both()")).toBe(12);
  });

  test("a type and a value of one name, from different cells, both stay", async () => {
    expect(
      await run("type Pair = [1, 2];", "const Pair = 3;", "const pair: Pair = [1, 2]; pair[0] + Pair"),
    ).toBe(4);
  });

  test("declare global holds for later cells", async () => {
    expect(await run("declare global { interface BigInt { half?(): bigint } }", "1n.half")).toBe(undefined);
  });

  test("every round of a loop can be made to stop it", async () => {
    let rounds = 0;
    Object.assign(globalThis, { eachRound: () => rounds++ < 5 || JSON.parse("stop") });
    expect(await traceback("let turns = 0; do var z = turns++; while (true);")).toContain("stop");
    Object.assign(globalThis, { eachRound: undefined });
    expect(await run("turns")).toBe(5);
  });
});

describe("a cell that does not finish", () => {
  test("keeps the values and the types of what it reached, and of nothing else", async () => {
    await run("const second = 1;");
    await traceback('const first = "a"; JSON.parse("{"); const second = "b", third = 3;');
    expect(await run("first.toUpperCase() + second.toFixed(1)")).toBe("A1.0");
    expect(await traceback("third")).toContain("Cannot find name 'third'");
  });

  test("is reported in the reader's own names", async () => {
    expect(await traceback("const none: any = 1;\nnone();")).toBe(
      "TypeError: none is not a function\n  line 2: none();",
    );
  });
});

describe("advice", () => {
  test.each([
    [
      "const s: Solution = solve([1], [1]); ({ verify })",
      'import { Solution, solve, verify } from "mcip-kit";',
    ],
    ["fraction(1, 3)", 'import { fraction } from "mathjs";'],
    ["const box = { items: [] }; box.items.push(1);", "[] as number[]"],
    ["function twice(n) { return 2 * n; }", "(n: number)"],
    ["1n + 1", "do not mix"],
  ])("%s", async (cell, advice) => {
    const text = await traceback(cell);
    expect(text).toContain(advice);
    expect(text).not.toContain("Run All Above");
  });

  test("an empty list or variable can be filled in a function or in a later cell", async () => {
    const first = "const empty = []; let unset; const add = (n: number) => empty.push(n);";
    expect(
      await run(first, "empty.push(4); unset = 5;", "add(unset + 1);", "empty.map((n) => n + 1)"),
    ).toEqual([5, 7]);
  });

  test("a fraction has its type in any folder", async () => {
    expect(
      await run('import { fraction } from "mathjs"; const f = fraction(1, 3);', "f.add(f).toFraction()"),
    ).toBe("2/3");
  });
});

describe("the reader's files", () => {
  test("await at their top level, keep their variables live, and may import each other", async () => {
    writeFiles(folder, {
      "even.ts": `import { odd } from "./odd"; export let calls = await Promise.resolve(0);
        export function even(n: number): boolean { calls++; return n === 0 || odd(n - 1); }`,
      "odd.ts": `import { even } from "./even"; export const zero = even.length;
        export const odd = (n: number): boolean => n > 0 && even(n - 1); export default class {}`,
    });
    expect(await run('import { calls, even } from "./even"; even(4)', "calls")).toBe(3);
  });

  test("can be CommonJS or JSON, and be required", async () => {
    writeFiles(folder, {
      "old.js": 'module.exports = () => require("./n.json").n;',
      "n.json": '\uFEFF{ "n": 8 }',
    });
    expect(await run('import old from "./old"; old() + require("./old.js")()')).toBe(16);
  });

  test("that have failed are tried again", async () => {
    writeFiles(folder, { "once.ts": "export const ready = (globalThis as any).once.ready;" });
    expect(await traceback('import { ready } from "./once";')).toContain("in once.ts, line 1");
    expect(
      await run("(globalThis as any).once = { ready: 1 };", 'import { ready } from "./once"; ready'),
    ).toBe(1);
  });
});

describe("help", () => {
  const documented = `/**
    * Cuts a plank.
    * @param length How long it is.
    * @returns The pieces.
    * @example
    * cut(2); // → [ 1, 1 ]
    */
    function cut(length: number, pieces = 2) { return Array<number>(pieces).fill(length / pieces); }`;

  test.each([
    "cu|t",
    "cut(|",
    "cut(|)",
    "cut(1, |",
    "if (true) { cut([1, 2|].length)",
    "Math.max(cut(3 |), 1)",
  ])("%s says what to pass, what comes back and how", async (text) => {
    await run(documented);
    expect(help(text)).toBe(
      "cut(length: number, pieces?: number): number[]\n\nCuts a plank.\n\nWhat to pass\n  length: How long it is." +
        "\n\nWhat comes back\n  The pieces.\n\nExample\n  cut(2); // → [ 1, 1 ]",
    );
  });

  test("a function of the kit shows its two forms, and its import until it has one", async () => {
    expect(help("greedy(|")).toMatch(
      /^greedy\(S, T, …, options\?\).*\ngreedy\(instance, options\?\)[^]*import \{ greedy \}/,
    );
    await run('import { greedy } from "mcip-kit";');
    expect(help("greedy(|")).not.toMatch(/InstanceArguments|import \{/);
  });

  test("a variable shows its type, and empty space nothing", async () => {
    await run("let width = 3; const height = [1n];");
    expect([help("wid|th"), help("height|"), help("1 + |")]).toEqual([
      "let width: number",
      "const height: bigint[]",
      undefined,
    ]);
  });

  test("completion knows earlier cells and members, and a console knows when to wait", async () => {
    await run("const plankLengths = [1];");
    expect(session.complete("plankL", 6)).toEqual({ start: 0, end: 6, matches: ["plankLengths"] });
    expect(session.complete("plankLengths.", 13).matches).toContain("toSorted");
    const asked = (code) => answerQuestion(session, "is_complete_request", { code });
    expect([asked("if (1) {"), asked("1 + 1")]).toEqual([
      { status: "incomplete", indent: "  " },
      { status: "complete" },
    ]);
  });
});
