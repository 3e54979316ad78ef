import { describe, expect, test } from "vitest";
import { readProblem, readTriples } from "../../lib/io";
import { collectWarnings } from "./warnings";
import { workbook } from "./workbooks";

collectWarnings();

const TRIPLES = [
  ["x1", "y1", "z1"],
  ["x1", "y2", "z2"],
];

describe("readTriples and readProblem read two triples from", () => {
  test.each([
    '{"triples": [["x1","y1","z1"], ["x1","y2","z2"]]}',
    '{"counterexample": {"triples": [["x1","y1","z1"], ["x1","y2","z2"]]}, "tried": 3}',
    '[["x1","y1","z1"], ["x1","y2","z2"]]',
    "x1 y1 z1\nx1 y2 z2",
    "x1, y1, z1\n\nx1, y2, z2\n",
    "My triples\nx1 y1 z1\nx1 y2 z2",
    "Some triples;;\n;;\nX;Y;Z\nx1;y1;z1\nx1;y2;z2",
    "x\ty\tz\nx1\ty1\tz1\nx1\ty2\tz2",
    "Z,Y,X,note\nz1,y1,x1,kept apart\nz2,y2,x1",
    "(x1, y1, z1)\n(x1, y2, z2)",
    "D = {(x1,y1,z1), (x1,y2,z2)}",
    "$D = \\{(x_1, y_1, z_1), (x_1, y_{2}, z_2)\\}$",
  ])("%j", (text) => {
    expect(readTriples(text)).toEqual(TRIPLES);
    expect(readProblem(text)).toMatchObject({ kind: "triples", triples: TRIPLES });
  });
});

test("lines of three numbers are triples to readTriples and multisets to readProblem", () => {
  expect(readTriples("1 2 3\n3 2 1")).toEqual([
    ["1", "2", "3"],
    ["3", "2", "1"],
  ]);
  expect(readProblem("1 2 3\n3 2 1").kind).toBe("instance");
  expect(() => readProblem("1 1 1\n1 2 2\n2 2 3")).toThrow("If these are triples");
});

test.each([
  ["x1 y1 z1\nx2 y2", "Line 2, column 1: a triple needs three names, but this has 2."],
  ["x1 y1\nx2 y2 z2", "Line 1, column 1: a triple needs three names"],
  ["x1,y1,z1,w1", "Line 1, column 10: a triple needs three names, but this has 4."],
  ["X,Y,Z", "There are no triples"],
  ["x1,,z1", "Line 1, column 4: name 2 of this triple is missing."],
  ["a b c\nd e f\na b c", "the triple at line 3, column 1 repeats the triple at line 1, column 1"],
  ["a b1 c1\na b2 c2\na b3 c3\na b4 c4", "a fourth time in the triple at line 4, column 1"],
  ["red,green,blue\nx1,y1,z1", "Line 1, column 1: this line could be a header or a triple."],
  ["(x1,y1,z1)\nx2 y2 z2", 'Line 2, column 1: "x2" is not part of a triple'],
  ["x2 y2 z2\n(x1,y1,z1)", 'Line 1, column 1: "x2" is not part of a triple'],
  ['{"triples": [["x1", null, "z1"]]}', "Line 1, column 21: expected a name"],
  ['{"triples": []}', "There are no triples"],
  ['{"multisets": [[1], [1]]}', 'this object has no "triples"'],
])("readTriples(%j) says %s", (text, message) => expect(() => readTriples(text)).toThrow(message));

test("readProblem knows triples by their header, whatever other columns there are", () => {
  expect(readProblem("X,Y,Z,source\nx1,y1,z1,mine").triples).toEqual([["x1", "y1", "z1"]]);
});

test("readTriples says so when it is given an instance", () => {
  expect(() => readTriples("S = {3, 3, 4}, T = {2, 2, 6}")).toThrow("looks like multisets of integers");
});

test("triples are read from a workbook, which must say which sheet if two would do", () => {
  const bytes = workbook({ First: [["X", "Y", "Z"], ...TRIPLES], Second: [TRIPLES[0]] });
  expect(() => readProblem(bytes)).toThrow("Choose with --sheet");
  expect(readProblem(bytes, { sheet: 1 })).toEqual({
    kind: "triples",
    triples: TRIPLES,
    notes: ['Left out the sheet "Second".'],
  });
});
