import { describe, expect, test } from "vitest";
import { exerciseFrom, findExercise } from "../../../lib/course/exercise/load";
import { gradeAnswer } from "../../../lib/course/sandbox/grade-answer";
import { doubleFile, oneCheck } from "../exercise/examples";

const double = oneCheck();
const greedy = findExercise("greedy");
const body = (code) => `function myDouble(n: number) {\n${code}\n}`;
const grade = (code, options = {}) => gradeAnswer(double, { source: body(code) }, options);
const failureOf = async (code, options = {}) => (await grade(code, options)).checks[0].failure;

describe("verdicts", () => {
  test("a wrong result is shown with the smallest failing input, what came back and why", async () => {
    expect(await failureOf("return n < 4 ? 2 * n : n;")).toEqual({
      cause: "wrong",
      input: "myDouble(4)",
      returned: "4",
      message: "Twice 4 is 8.",
      hidden: false,
    });
  });

  test("an answer that passes some checks earns their points", async () => {
    const source = greedy.solution.replace("const parts", "if (S[0] > 9999n) return []; const parts");
    expect(await gradeAnswer(greedy, { source })).toMatchObject({ status: "partial", score: 2, maxScore: 3 });
  });

  test.each([
    undefined,
    "",
    double.stub,
    `// thinking\r\n${double.stub}\r\n`,
    `${double.stub}\nconst started = 1;`,
  ])("%j is to do", async (source) => {
    expect(await gradeAnswer(double, { source })).toMatchObject({ status: "todo", score: 0 });
  });

  test("a written answer waits for the teacher, and scores 0 of 0", async () => {
    expect(await gradeAnswer(findExercise("no-ptas"), { source: "Chain them." })).toMatchObject({
      status: "written",
      score: 0,
      maxScore: 0,
    });
  });

  test.each([
    ["return 2 * (n;", "syntax", /line 2: '\)' expected/],
    ["type A = 1;\n\nreturn (n as any).a.b;", "exception", /TypeError.*line 4 of your answer/],
    ["return 2n * n;", "exception", /do not mix/],
    ["let a; let a;", "syntax", /redefinition.*line 2 of your answer/],
    ["throw 'no';", "exception", /threw no/],
    ["", "wrong", /is undefined, but it should be a number/],
    ["return Promise.resolve(2 * n);", "exception", /cannot be async/],
    ["const a = []; a.push(a); return a;", "exception", /contains itself/],
    ["return 'x'.repeat(1e6);", "exception", /too long/],
    ["return ['bigint', '2'];", "wrong", /should be a number/],
  ])("%j fails as %s", async (code, cause, message) => {
    expect(await failureOf(code)).toMatchObject({ cause, message: expect.stringMatching(message) });
  });

  test("a renamed function is reported by the name that is wanted", async () => {
    const { feedback } = await gradeAnswer(double, { source: "const twice = (n) => 2 * n;" });
    expect(feedback).toContain("does not define myDouble");
  });
});

describe("limits", () => {
  test.each([
    ["for (;;) {}", "steps"],
    ["for (;;) try { for (;;) {} } catch {}", "steps"],
    ["for (let list = []; ; ) list = [...list, n];", "steps"],
    ["for (const list = []; ; ) list.unshift(n);", "steps"],
    ["/(a+)+b/.test('a'.repeat(60));", "steps"],
    ["for (const list = []; ; ) list.push(new Float64Array(1e5));", "memory"],
    ["try { new ArrayBuffer(2 ** 28); } catch {} return 2 * n;", "memory"],
    ["return myDouble(n) + 1;", "recursion"],
    ["return JSON.parse('['.repeat(2e5));", "recursion"],
  ])("%s is stopped for its %s, and the next answer is graded as usual", async (code, cause) => {
    expect(await failureOf(code)).toMatchObject({ cause });
    expect((await grade("return 2 * n;")).status).toBe("passed");
  });

  test("recursion 5,000 deep is allowed", async () => {
    expect(
      (await grade("const down = (d) => (d === 0 ? 2 * n : down(d - 1)); return down(5000);")).status,
    ).toBe("passed");
  });

  test("the clock ends a loop of slow steps, and later answers are still graded", async () => {
    const slow = "const text = 'a'.repeat(1e7); for (;;) text.toUpperCase();";
    expect(await failureOf(slow, { clockSeconds: 0.5 })).toMatchObject({ cause: "clock" });
    expect((await grade("return 2 * n;")).status).toBe("passed");
  });

  test("a check that breaks a limit does not spoil the next", async () => {
    const source = greedy.solution.replace(
      "const parts",
      "if (S[0] > 9999n) new ArrayBuffer(2 ** 28); const parts",
    );
    const { checks } = await gradeAnswer(greedy, { source });
    expect(checks.map(({ failure }) => failure?.cause)).toEqual([undefined, undefined, "memory"]);
  });

  test("a printing loop has its output cut, with a note", async () => {
    const { output } = await grade("for (;;) console.log('value', [1n]);");
    expect(output).toMatch(/^value \[1n\]\n[^]*output is cut here/);
    expect(output.length).toBeLessThan(2100);
  });

  test("an answer that reads the time and random numbers gets the same grade every time", async () => {
    const code =
      "console.log(Math.random(), Date.now(), new Date(), performance.now()); return Math.random();";
    const [first, ...others] = await Promise.all([1, 2, 3].map(() => grade(code)));
    expect(others).toEqual([first, first]);
  });

  test.each([
    `const myDouble = ${"(".repeat(50_000)}`,
    `const myDouble = ${"1+".repeat(50_000)}1`,
    "//".padEnd(300_000) + "\nlet myDouble",
  ])("source too deep or too long to read fails that answer alone (%#)", async (source) => {
    expect((await gradeAnswer(double, { source })).checks[0].failure.cause).toBe("syntax");
  });
});

describe("isolation", () => {
  test("nothing of Node is in reach", async () => {
    const { output } = await grade(
      "const g = Function('return this')(); console.log(g.process.pid, g.process.env, g.fetch, typeof g.require, typeof g.host); throw 1;",
    );
    expect(output).toBe("[process.pid] {} [fetch] undefined undefined\n");
  });

  test.each([
    'import { readFileSync } from "node:fs"; const myDouble = () => readFileSync;',
    'import { solve as best } from "mcip-kit"; const myDouble = () => best;',
    'import * as kit from "mcip-kit"; const myDouble = () => kit.greedy;',
    'const myDouble = () => require("mcip-kit/dist/core/index.js");',
    "const myDouble = () => solve;",
  ])("%s is refused, naming what is allowed", async (source) => {
    expect((await gradeAnswer(double, { source })).checks[0].failure).toMatchObject({
      cause: "forbidden",
      message: expect.stringContaining("ascending, range, sum"),
    });
  });

  test("an answer cannot award itself points", async () => {
    const code = `JSON.stringify = () => '{"score":9}'; globalThis.score = 9; return { score: 9, status: "passed" };`;
    expect((await grade(code)).score).toBe(0);
  });

  test("one answer leaves nothing behind for the next", async () => {
    await grade("globalThis.left = 2; return 0;");
    expect((await grade("return (globalThis.left ?? 3) * n;")).score).toBe(0);
  });
});

describe("what a check can change", () => {
  const withCheck = (fields) =>
    exerciseFrom("double.ts", doubleFile().replace("judge:", `${fields}, judge:`));

  test("unlucky draws repeat, and a failure then says so", async () => {
    const source = body("return new Set(Array.from({ length: 99 }, Math.random)).size > 31 ? 2 * n : 0;");
    expect((await gradeAnswer(double, { source })).status).toBe("passed");
    expect((await gradeAnswer(withCheck("unlucky: true"), { source })).feedback).toContain(
      "soon repeats itself",
    );
  });

  test("an oracle answers in place of a helper, and sees how it was used", async () => {
    const exercise = withCheck(
      'oracle: { name: "solve", answer: (n) => 2 * n, judge: (calls) => (calls.length === 1 ? undefined : "Ask once.") }',
    );
    expect((await gradeAnswer(exercise, { source: body("return solve(n);") })).status).toBe("passed");
    expect((await gradeAnswer(exercise, { source: body("return 2 * n;") })).feedback).toContain("Ask once.");
  });
});

describe("hidden cases", () => {
  const wide = oneCheck({ generate: "(random) => [random.integer(1, 1e9)]" });

  test("an answer that has learnt the visible cases fails only with the secret seed", async () => {
    const { output } = await gradeAnswer(wide, { source: body("console.log(n); return 2 * n;") });
    const source = body(`console.log(n); return [${output.replaceAll("\n", ",")}].includes(n) ? 2 * n : 0;`);
    expect((await gradeAnswer(wide, { source })).status).toBe("passed");
    expect(await gradeAnswer(wide, { source }, { secretSeed: "s" })).toMatchObject({
      score: 0,
      checks: [{ failure: { hidden: true } }],
      output,
    });
  });

  test("hidden inputs cannot be kept and printed during a later check", async () => {
    const source = `let calls = 0;\n${greedy.solution.replace("const parts", "console.log(++calls); const parts")}`;
    expect(await gradeAnswer(greedy, { source }, { secretSeed: "s" })).toEqual(
      await gradeAnswer(greedy, { source }),
    );
  });
});

describe("the student's other cells", () => {
  const source = "const myDouble = (n) => scale(n);";

  test.each([
    [
      "a helper, among cells that could not run",
      {
        before: [
          "const n = solve([1], [1]); show(n);",
          "for (;;) {}",
          "oops(",
          "const scale = (n) => 2 * n;",
        ],
      },
    ],
    [
      "the latest of two definitions",
      {
        before: ["const scale = () => 0;", "const scale = (n) => 2 * n;"],
        after: ["const scale = () => 1;"],
      },
    ],
    ["a helper below the answer", { after: ["function scale(n) { return 2 * n; }"] }],
    [
      "the last version that can be read",
      { before: ["const scale = (n) => 2 * n;", "const scale = (n) => ;"] },
    ],
    [
      "a table filled by a loop",
      {
        before: ["const t = [];", "for (let n = 0; n < 99; n++) t[n] = 2 * n;", "const scale = (n) => t[n];"],
      },
    ],
    [
      "a table filled by a call",
      {
        before: [
          "const t = []; function fill(list) { list.push(2); }",
          "fill(t);",
          "const scale = (n) => t[0] * n;",
        ],
      },
    ],
    [
      "a constant that a trial call only looks at",
      {
        before: [
          "const t = [2]; const look = (x) => show(solve(x, x)); look(t);",
          "const scale = (n) => t[0] * n;",
        ],
      },
    ],
    [
      "an allowed helper, imported elsewhere",
      {
        before: [
          'import { solve, sum as total } from "mcip-kit";',
          "const scale = (n) => total([n, n].map(BigInt));",
        ],
      },
    ],
    [
      "a class and an enum",
      {
        before: [
          "enum By { Two = 2 }",
          "class Base { by = By.Two; }",
          "class A extends Base {}",
          "const scale = (n) => new A().by * n;",
        ],
      },
    ],
    [
      "another file, under a new name",
      {
        source: `import { twice as scale } from "./tools";\n${source}`,
        files: { "tools.ts": "export function twice(n) { return 2 * n; }" },
      },
    ],
  ])("an answer can use %s", async (_, cells) => {
    expect((await gradeAnswer(double, { source, ...cells })).feedback).toBe("✓ Doubles (1/1)");
  });

  test("a fault in a helper that is needed names its cell", async () => {
    const broken = await gradeAnswer(double, { source, before: ["const scale = (n) => n *;"] });
    expect(broken.feedback).toContain("The cell that defines scale cannot be read: line 1");
    const throwing = await gradeAnswer(double, { source, before: ["\nfunction scale() {\n  null.a;\n}"] });
    expect(throwing.feedback).toContain("line 3 of the cell that has scale");
  });
});

describe("the top level", () => {
  const source = "const myDouble = (n) => t[0] * n;";
  const feedback = async (answer) => (await gradeAnswer(double, { source, ...answer })).feedback;

  test.each([
    ["an endless loop, which is left out whole", { before: ["const t = [2]; for (;;) t[0]++;"] }],
    [
      "a statement that eats the memory",
      { before: ["const t = [2]; for (;;) t.unshift(new Float64Array(1e6));"] },
    ],
    ["a loop that prints for ever", { before: ["const t = [2]; for (;;) console.log(t);"] }],
    [
      "a built-in that a cell has added to",
      { before: ["const M = Math as any;", "M.two = 2;", "const t = [Math.two];"] },
    ],
    ["a wait without end", { before: ["await new Promise(() => {}); const t = [2];"] }],
    [
      "a slow statement that it needs",
      { before: ["const t = [0]; for (let i = 0; i < 2e6; i++) t[0] = 2;"] },
    ],
    [
      "work that a cell leaves to a promise",
      { before: ["const t = []; Promise.resolve(2).then((x) => t.push(x));"] },
    ],
    [
      "a cell that only the interpreter refuses",
      { before: ["const t = [2];", "t[0] = 3; { let a; let a; }"] },
    ],
    ["a later change", { before: ["const t = [2];"], after: ["t[0] = 3;"] }],
    [
      "a later cell with a helper and a change",
      { before: ["const u = [2];"], after: ["const t = u; u[0] = 3;"] },
    ],
    [
      "a later cell with a helper and another answer",
      {
        source: "const by = t[0]; const myDouble = (n) => by * n;",
        after: ["const t = [2], myDouble = () => 0;"],
      },
    ],
    ["a file that it never imports", { files: { "other.ts": "const t = [2];" } }],
    [
      "a file that was renamed on its way",
      {
        source: `import { u as t } from "./lib/tools"; ${source}`,
        files: { "lee_tools-1.ts": "const u = [2];" },
      },
    ],
    [
      "a failed trial in its own file",
      {
        path: "a.ts",
        isFile: true,
        source: `null.a; const t = []; t.push(2); ${source} for (;;) myDouble(1);`,
      },
    ],
    [
      "assertions and timings",
      {
        source: `import assert from "node:assert"; import { performance } from "node:perf_hooks";
          function myDouble(n) { assert(n > 0); assert.ok(performance.now() >= process.hrtime()[0]); return 2 * n; }`,
      },
    ],
  ])("an answer passes despite %s", async (_, answer) => {
    expect(await feedback(answer)).toBe("✓ Doubles (1/1)");
  });

  test.each([
    ["[1, 2, 3].values().map((x, at) => x + at).take(2).toArray()", "1,3"],
    ["[1, 2, 3].values().filter((x) => x > 1).find((x) => x > 1)", "2"],
    ["new Set([1, 2, 3]).values().drop(1).flatMap((x) => [x, x]).take(3).toArray()", "2,2,3"],
    [
      "[[1, 2].values().some((x) => x), [1, 2].keys().every((x) => x), [1, 2].values().find((x) => x)]",
      "true,false,1",
    ],
    ["[3n, 1n, 5n, 2n, 4n].sort((a, b) => (a < b ? -1 : 0))", "1,2,3,4,5"],
    [
      "[10, 21, 11, 20, 12].toSorted((a, b) => (Math.floor(a / 10) > Math.floor(b / 10) ? 1 : -1))",
      "12,11,10,20,21",
    ],
    ["[10, 21, 11, 20, 12].sort((a, b) => Math.floor(a / 10) - Math.floor(b / 10))", "10,11,12,21,20"],
    ["[undefined, 2, 1].sort((a, b) => a - b)", "1,2,"],
    ["structuredClone(Array(2)).map(() => 1)", ","],
    ["new TextEncoder().encode('aé€')", "97,195,169,226,130,172"],
    ["new TextDecoder().decode(new TextEncoder().encode('%41 é😀'))", "%41 é😀"],
    ["['', 'a', 'ab', 'abÿ'].map((text) => btoa(text) + atob(btoa(text)))", ",YQ==a,YWI=ab,YWL/abÿ"],
    [
      "structuredClone([/a/g, new DataView(Uint8Array.of(1, 2).buffer, 1)]).map((x) => x.flags ?? x.getInt8(0))",
      "g,2",
    ],
    ["(performance.mark('start'), Error.captureStackTrace({}), 1)", "1"],
  ])("%s gives %s, as in a kernel", async (expression, value) => {
    const source = `function myDouble(n) {
      const found = String(${expression});
      if (found !== ${JSON.stringify(value)}) throw new Error(found);
      return 2 * n;
    }`;
    expect(await feedback({ source })).toBe("✓ Doubles (1/1)");
  });

  test.each([
    [
      "const t = [solve([2], [2]).size + 1];",
      /solve is not available in this exercise \(line 1 of the cell that has t\)/,
    ],
    [
      "const t = [isIntegerPartition([1], 2) ? 3 : 2];",
      /line 1 of the cell that has t.*isIntegerPartition is not av/,
    ],
    [
      "const t = (() => { for (;;); })();",
      /Stopped after 20,000,000 steps \(line 1 of the cell that has t\)/,
    ],
    ["const t = [1];\nnull.a;\nt[0] = 2;", /Twice 1 is 2\..*TypeError.*line 2 of the cell that has t/],
    [
      'import { gcd } from "mathjs"; const t = [gcd(2, 4)];',
      /"mathjs" may work in a notebook, but the grader's sandbox/,
    ],
    ['import { t } from "./lost";', /The file ".\/lost" is imported.*not found/],
    ['import { t } from "./broken";', /broken.ts cannot be read: line 2/],
  ])("%j is named as the cause", async (cell, message) => {
    expect(await feedback({ before: [cell], files: { "broken.ts": "\nexport const u = ;" } })).toMatch(
      message,
    );
  });

  test("a result that rests on a function that may not be used says so", async () => {
    expect(await failureOf("return isIntegerPartition([1], 2) ? 0 : 2 * n;")).toMatchObject({
      cause: "forbidden",
    });
  });

  test("an answer cannot renew its own allowance of steps", async () => {
    const renewing = "for (;;) __unit.runtime.host.runStep({ index: 0, run() {} }, __unit);";
    expect(await failureOf(renewing)).toMatchObject({ cause: "steps" });
  });

  test("a result may be made of class instances, with getters and links to one another", async () => {
    const source = `${greedy.solution.replace("myGreedy", "plain")}
      class Piece { #part; constructor(part, all) { this.#part = part; this.all = all; }
        get value() { return this.#part.value; } get from() { return this.#part.from; } }
      const myGreedy = (S, T) => { const all = []; for (const part of plain(S, T)) all.push(new Piece(part, all)); return all; };`;
    expect((await gradeAnswer(greedy, { source })).status).toBe("passed");
  });
});

describe("a student's own instance", () => {
  const ownCut = findExercise("own-cut");
  const declaring = (id) => ({ source: ownCut.stub.replace('""', JSON.stringify(id)) });

  test("is shown before there is an answer, and is the same however the id is typed", async () => {
    const typed = await gradeAnswer(ownCut, declaring(" S17 "));
    expect(typed).toMatchObject({ status: "todo", instance: expect.stringMatching(/^const S = \[/) });
    expect((await gradeAnswer(ownCut, {}, { studentId: "s17" })).instance).toBe(typed.instance);
    expect(
      (await gradeAnswer(ownCut, { source: ownCut.stub, before: [declaring("s17").source] })).instance,
    ).toBe(typed.instance);
  });

  test("is decided by the teacher's id for the student, and a different one in the answer is noted", async () => {
    const copied = await gradeAnswer(ownCut, declaring("s17"), { studentId: "s18" });
    expect(copied.instance).toBe((await gradeAnswer(ownCut, declaring("s18"))).instance);
    expect(copied.note).toContain('the answer gives the id "s17"');
  });
});
