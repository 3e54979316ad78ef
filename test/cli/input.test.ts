import { expect, test } from "vitest";
import { readInstance, readTriples } from "../../lib/io";
import { mcip } from "../support/mcip";
import { collectWarnings } from "../io/warnings";

collectWarnings();
const solve = (input, ...flags) => mcip(["solve", "-", "--json", ...flags], { input });

test("mcip solve names --by-columns, and then reads the columns with it", () => {
  const sheet = Buffer.from("\uFEFF3\t2\r\n3\t2\r\n4\t6\r\n", "utf16le");
  expect(solve(sheet)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("--by-columns"),
  });
  expect(JSON.parse(solve(sheet, "--by-columns").stdout).size).toBe(4);
});

test("mcip solve --instance chooses among several by name", () => {
  const sheet = "name,S,T\nfirst,3 3 4,2 2 6\nsecond,5 5,1 9\n";
  expect(solve(sheet).stderr).toContain('2: "second" at line 3');
  expect(JSON.parse(solve(sheet, "--instance", "second").stdout).size).toBe(3);
});

test.each([[[]], [["--json"]]])("what mcip reduce and mcip hunt print with %j reads back in", (flags) => {
  const reduced = mcip(["reduce", "-", ...flags], { input: "x1 y1 z1\n" });
  expect(readInstance(reduced.stdout)).toEqual([[84n], [4n, 16n, 64n]]);
  expect(readInstance(mcip(["hunt", "4.3", "--as-printed", ...flags]).stdout)).toHaveLength(2);
  expect(readTriples(mcip(["hunt", "3.3", "--as-printed", ...flags]).stdout)).toHaveLength(1);
});
