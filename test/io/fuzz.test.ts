import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError, toInstance } from "../../lib/core";
import {
  readBalances,
  readFingerprintRuns,
  readInstance,
  readInstances,
  readTriples,
  writeInstance,
} from "../../lib/io";
import { writeCsv } from "../../lib/io/csv";
import { instances } from "../support/arbitraries";
import { collectWarnings } from "./warnings";

collectWarnings();

const RUNS = { numRuns: Number(process.env.FUZZ_RUNS ?? 1500) };
const anyInstance = fc
  .integer({ min: 2, max: 4 })
  .chain((k) => instances({ k, maxValues: [6n, 100n, 5000n, 2n ** 70n] }));

const transposed = (rows) =>
  Array.from({ length: Math.max(...rows.map(({ length }) => length)) }, (_, at) =>
    rows.map((row) => row[at]),
  );
const labelled = (instance) => instance.map((multiset, at) => [`Café ${"ABCD"[at]}`, ...multiset]);
const grouped = (instance) =>
  instance.map((multiset) => multiset.map((value) => value.toLocaleString("en-US")));

const LAYOUTS = [
  ...["notation", "latex", "json", "csv"].map((format) => (instance) => writeInstance(instance, { format })),
  (instance) => `⟨${instance.map((multiset) => `{${multiset}}`)}⟩`,
  (instance) => `[${instance.map((multiset) => `[${multiset}]`)}]`,
  (instance) => instance.map((multiset) => multiset.join(" ")).join("\n"),
  (instance) => writeCsv([["A title"], [], ...labelled(grouped(instance))]),
  (instance) => writeCsv(transposed(labelled(instance)), { delimiter: ";" }),
  (instance) =>
    writeCsv(transposed(labelled(instance.map((each) => each.map((value) => `${value}.0`)))), {
      delimiter: "\t",
    }),
];
const ENCODINGS = [
  (text) => text,
  (text) => Buffer.from(`\uFEFF${text}`),
  (text) => Buffer.from(text, "utf16le"),
  (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  (text) => Buffer.from(text.replace(/\r?\n/g, "\r").replace(/[⟨⟩]/g, ""), "latin1"),
];

test("any instance, in any layout and encoding, reads back as itself", () => {
  fc.assert(
    fc.property(
      anyInstance,
      fc.constantFrom(...LAYOUTS),
      fc.constantFrom(...ENCODINGS),
      (instance, layout, encode) => {
        const text = layout(instance);
        try {
          expect(readInstance(encode(text))).toEqual(instance);
        } catch (error) {
          // Ragged columns that end in half their sums are the one doubt that these layouts can raise.
          if (!/set apart like a total/.test(error.message)) throw new Error(text, { cause: error });
        }
      },
    ),
    RUNS,
  );
});

const PIECES = [
  ...'{}[]()⟨⟩,,,;\t\n\n "=:.-#$\\ex0137',
  "S",
  "\\{",
  "1,200",
  "Total",
  "weight",
  "balance",
  "null",
  "1e9",
  "\r",
];
const piece = fc.constantFrom(...PIECES);
const sample = fc.oneof(
  fc.tuple(anyInstance, fc.constantFrom(...LAYOUTS)).map(([instance, layout]) => layout(instance)),
  fc.constantFrom(
    "",
    "X,Y,Z\nx1,y1,z1\nx1,y2,z2",
    "D = {(x1,y1,z1), (x2,y2,z2)}",
    '{"triples": [["a","b","c"]]}',
    'name,balance\nA,"$1,200.50"\nB,(1200.50)',
    "A: 1,50\nB: -1,50",
    "run,L,bits,weight\nx,0,01,5\ny,0,1,5",
    'id,S,T\n1,"{3,4}",3 4\n2,1 1,2',
    "a,S,3,4\n,T,7\nb,S,1\n,T,1",
  ),
);
const edits = fc.array(fc.tuple(fc.nat(1000), fc.nat(3), fc.string({ unit: piece, maxLength: 4 })), {
  maxLength: 5,
});

test("damaged input gives a valid result or an InputError, never a crash", () => {
  const readers = [
    (text) =>
      readInstances(text).forEach(({ multisets }) => expect(toInstance(multisets)).toEqual(multisets)),
    (text) => readInstance(text, { byColumns: true }),
    readTriples,
    readBalances,
    readFingerprintRuns,
  ];
  fc.assert(
    fc.property(sample, edits, (original, changes) => {
      const text = changes.reduce((each, [place, cut, added]) => {
        const at = place % (each.length + 1);
        return each.slice(0, at) + added + each.slice(at + cut);
      }, original);
      for (const read of readers) {
        try {
          read(text);
        } catch (error) {
          if (!(error instanceof InputError) || /undefined|NaN|column -|column 0/.test(error.message)) {
            throw new Error(JSON.stringify(text), { cause: error });
          }
        }
      }
    }),
    RUNS,
  );
});

test("a letter typed into any one integer is refused, with the line that it is on", () => {
  fc.assert(
    fc.property(anyInstance, fc.constantFrom(...LAYOUTS), fc.nat(), (instance, layout, choice) => {
      const text = layout(instance);
      const integers = [...text.matchAll(/(?<![\w.]|_\{|"version":)\d/g)];
      const at = integers[choice % integers.length].index + 1;
      const line = text.slice(0, at).split("\n").length;
      const damaged = `${text.slice(0, at)}O${text.slice(at)}`;
      expect(() => readInstance(damaged), damaged).toThrow(new RegExp(`^Line ${line}, column`));
    }),
    RUNS,
  );
});
