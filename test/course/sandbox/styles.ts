// Ways to write `double`, which are combined at random. In each, `#` becomes a number that is unique to the sample.

/** Each defines `scale#(n)`, which doubles, and `spoil#()`, after which it triples. */
export const HELPERS = [
  `let by# = 2;
   function scale#(n: number) { return by# * n; }
   function spoil#() { by#++; }`,
  `const table#: number[] = [];
   function add#(p: number) { table#.push(p); }
   for (let p = 1; p <= 2; p++) add#(p);
   const scale# = (n: number) => table#.length * n, spoil# = () => add#(3);`,
  `class Table# { static made = 0; #size = 0; build(size: number) { this.#size = size; } get size() { return this.#size; } }
   const table# = new Table#();
   table#.build(2);
   const scale# = (n: number) => table#.size * n;
   const spoil# = () => table#.build(3);`,
  `function scale#(n: number): number { return scale#.cache.get("by")! * n; }
   scale#.cache = new Map([["by", 2]]);
   function spoil#() { const { cache } = scale#; cache.set("by", 3); }`,
  `const box# = await Promise.resolve({ by: 1 });
   await new Promise((wake) => setTimeout(wake, 1));
   for await (const more of [Promise.resolve(1)]) box#.by += more;
   function scale#(n: number) { return box#.by * n; }
   function spoil#() { Object.assign(box#, { by: 3 }); }`,
  `enum By# { One = 1, Two }
   let [{ by#, spare# = 1 }, ...rest#] = [{ by#: By#.Two as number, spare#: undefined as number | undefined }];
   const scale# = (n: number) => ({ by# }).by# * spare# * n + rest#.length;
   const spoil# = () => { ({ by# } = { by#: 3 }); };`,
  `const list# = [3, 2];
   const alias# = list#;
   alias#.sort((a, b) => a - b);
   function scale#(n: number) { const [list] = [list#]; return list[0] * n; }
   function spoil#() { alias#.reverse(); }`,
  `import { range, sum as total# } from "mcip-kit";
   for (var count# = 0; count# < 2; count#++);
   const scale# = (n: number) => Number(total#(range(count#).map(() => BigInt(n))));
   function spoil#() { count# = 3; }`,
  `import * as kit# from "mcip-kit";
   const seen#: number[] = [];
   for (const n of [1, 2]) { console.log("p = " + kit#.countPartitions(n), ...kit#.solve([2], [1, 1]).parts); seen#.push(n); }
   const scale# = (n: number) => seen#.length * n;
   const spoil# = () => seen#.push(3);`,
  `const { scale#, spoil# } = (() => {
     let words = ["a10", "a2"].sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
     const by = () => Number(words[0].slice(1)) * ((1000).toLocaleString("en-US").length - 4);
     return { scale#: (n: number) => by() * n, spoil#: () => { words = ["a3"]; } };
   })();`,
  `(Array.prototype as any).by# = function () { return this.length + (globalThis as any).extra#; };
   (globalThis as any).extra# = 0;
   const scale# = (n: number) => ([0, 0] as any).by#() * n;
   function spoil#() { (globalThis as any).extra# = 1; }`,
  `namespace Tools# { export let by = 2; }
   function* steps#(n: number) { for (let i = 0; i < Tools#.by; i++) yield n; }
   const scale# = (n: number) => structuredClone([...steps#(n)]).reduce((a, b) => a + b);
   function spoil#() { Tools#.by = 3; }`,
];

const PRIVATE = "function go() { return 0; } go();";
const IMPORT = (file) => `import { scale#, spoil# } from "./${file}";`;

/** Where the helper stands: `above` and `inside` are code for the notebook. */
export const PLACES = [
  (helper) => ({ inside: helper }),
  (helper) => ({ above: [helper] }),
  (helper) => ({ above: helper.split(/\n {3}(?=\w)(?!scale#\.)/) }),
  (helper) => ({ above: ["const scale# = (n: number) => n;", helper] }),
  (helper) => ({
    files: { "h#.ts": `${helper}\n${PRIVATE}\nexport { scale# as a, spoil# as b };` },
    inside: `import { a as scale#, b as spoil# } from "./h#.js"; ${PRIVATE}`,
  }),
  (helper) => ({
    files: { "h#.ts": `${helper}\nexport default { scale#, spoil# };` },
    above: ['import tools# from "./h#";', "const { scale#, spoil# } = tools#;"],
  }),
  (helper) => ({
    files: {
      "in#/h.ts": `import "./index";\n${helper}\nexport { scale#, spoil# };`,
      "in#/index.ts": 'export * from "./h";',
    },
    above: [IMPORT("in#")],
  }),
  (helper) => ({
    files: {
      "h#.ts": `import data from "./one#.json"; import { one } from "./old#.cjs";\n${helper}
        export default function (n: number) { return scale#(n) * data.one * one; }
        export { spoil# };`,
      "one#.json": '{ "one": 1 }',
      "old#.cjs": 'exports.one = require("./one#.json").one;',
    },
    inside: 'const { default: scale#, spoil# } = await import("./h#");',
  }),
];

export const ANSWERS = [
  "function double(n: number): number { return scale#(n); }",
  "const double = (n: number) => [n].map(scale#)[0];",
  "export let double = (n: number) => n;\ndouble = scale#;",
  "const { double } = { double: (n: number): number => { console.log(new Intl.NumberFormat().format(n)); return scale#(n); } };",
  'import { show as show#, solve as solve# } from "mcip-kit";\nfunction double(n: number) { show#(solve#([2], [1, 1]).size); return scale#(n); }',
];

/** Statements that run through in a kernel, and not in the sandbox. */
export const ASIDES = [
  'import { solve } from "mcip-kit"; const [part#] = solve([3, 3], [2, 4]).parts; console.log(part#.value + 1n);',
  'import { platform } from "node:os"; if (platform() + "" === "") throw new Error(); console.log(process.version);',
  "let spins# = 0; for (let i = 0; i < 2e6; i++) spins# += i % 2;",
  "console.time(); const start# = performance.now(); console.log(Date.now() - start#); console.timeEnd();",
  "",
];

/** Cells that fail in a kernel too, before they can do harm. */
export const FAILURES = [
  "JSON.parse('{'); spoil#();",
  "const scale# = ((): never => { throw new Error('not yet'); })();",
  "spoil#(); const wrong#: string = 1;",
  "spoil#(; const scale# = 1;",
  "if (scale#(1) === 2) throw 'stop';\nspoil#();",
];
