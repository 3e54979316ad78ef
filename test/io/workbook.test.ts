import { unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { isWorkbook, readWorkbook } from "../../lib/io/workbook";
import { workbook } from "./workbooks";

test.each(["xlsx", "xlsb", "xls", "ods"])("readWorkbook reads every sheet of a .%s, from A1", (type) => {
  const bytes = workbook({ Données: [[], [null, "Иванов", 3]], Other: [[1.5]] }, type);
  expect(isWorkbook(bytes)).toBe(true);
  expect(readWorkbook(bytes)).toEqual([
    { name: "Données", rows: [[], ["", "Иванов", "3"]], hidden: false },
    { name: "Other", rows: [["1.5"]], hidden: false },
  ]);
});

test.each([
  [{ t: "n", v: 123456789012345, z: "0.00E+00" }, "123456789012345"],
  [{ t: "n", v: 2.6, z: "0" }, "2.6"],
  [{ t: "n", v: 0.1 + 0.2 }, "0.3"],
  [{ t: "n", v: 42, z: "00000" }, "00042"],
  [{ t: "n", v: 2 ** 60 }, "1.15292150460685E+18"],
  [{ t: "n", v: 45355, z: "d-mmm" }, "2024-03-04"],
  [{ t: "n", v: 7, f: "3+4" }, "7"],
  [{ t: "n", f: "3+4" }, "=3+4"],
  [{ t: "e", v: 7 }, "#DIV/0!"],
])("the cell %j reads as %s", (cell, text) => {
  expect(readWorkbook(workbook({ Sheet: [[cell]] }))[0].rows).toEqual([[text]]);
});

test("text, and an archive that only holds a workbook, are no workbooks", () => {
  expect(isWorkbook(Buffer.from("S,3"))).toBe(false);
  expect(isWorkbook(Buffer.from("PK\x03\x04"))).toBe(false);
  expect(isWorkbook(zipSync({ "a.xlsx": workbook({ Sheet: [[1]] }) }, { level: 0 }))).toBe(false);
});

test("a workbook that is damaged, or that unpacks to too much, is refused", () => {
  const entries = unzipSync(workbook({ Sheet: [[1]] }));
  expect(() => readWorkbook(zipSync({ "xl/workbook.xml": new Uint8Array(9) }))).toThrow("damaged");
  const bytes = zipSync({ ...entries, "xl/more.xml": new Uint8Array(50_000_000) }, { level: 0 });
  expect(() => readWorkbook(bytes)).toThrow("more than 50 MB");
});
