import fc from "fast-check";
import { expect, test } from "vitest";
import { detectDelimiter, readCsv, withoutFormulaGuard, writeCsv } from "../../lib/io/csv";
import { decodeText } from "../../lib/io/decode";

test("readCsv unquotes cells, and counts the lines inside them", () => {
  expect(readCsv('a, "b ""c""\nd"\n,\ne,f')).toEqual([
    { line: 1, cells: ["a", 'b "c"\nd'], offsets: [0, 3] },
    { line: 4, cells: ["e", "f"], offsets: [17, 19] },
  ]);
});

test.each([
  ["a,b\n1,2", ","],
  ["a;b\n1,5;2,5", ";"],
  ['"a;b",c', ","],
  ["A title, and more\na\tb\n1\t2", "\t"],
  ["sep=|\na|b", "|"],
])("detectDelimiter(%j) is %j", (text, delimiter) => expect(detectDelimiter(text)).toBe(delimiter));

test("writeCsv disarms formulas and leaves numbers alone", () => {
  expect(writeCsv([["=1+1", " @A1", "-2+3", "-2.5", -3, 2n ** 64n, undefined]])).toBe(
    "'=1+1,' @A1,'-2+3,-2.5,-3,18446744073709551616,\r\n",
  );
});

test("readCsv reads back what writeCsv writes", () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a1,;"\n\t=- ') }).map((text) => text.trim() || "a");
  fc.assert(
    fc.property(fc.array(fc.array(cell, { minLength: 1 })), (rows) => {
      const read = readCsv(decodeText(writeCsv(rows, { byteOrderMark: true })));
      expect(read.map(({ cells }) => cells.map(withoutFormulaGuard))).toEqual(rows);
    }),
  );
});
