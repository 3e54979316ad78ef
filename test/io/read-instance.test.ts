import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { InputError } from "../../lib/core";
import { READ_LIMITS, loadInstance, loadInstances, readInstance, readInstances } from "../../lib/io";
import { readSheet } from "../../lib/io/read-instance";
import { scratchFolder } from "../support/mcip";
import { collectWarnings } from "./warnings";
import { workbook } from "./workbooks";

collectWarnings();

const written = (instance) => instance.map((multiset) => multiset.join(" ")).join(" | ");
const PAIR = "3 3 4 | 2 2 6";

describe("readInstance reads {3,3,4} and {2,2,6} from", () => {
  test.each([
    "S = {3, 3, 4}\nT = {2, 2, 6}",
    "S={3,3,4}, T={2,2,6}.",
    "Let S = {3, 3, 4} and T = {2, 2, 6}",
    "S = {3, 3,\n 4};\n\nT =\n  {2 2 6}",
    "⟨{3,3,4},{2,2,6}⟩",
    "<{3,3,4}, {2,2,6}>",
    "{{3,3,4},{2,2,6}}",
    "MCIP({3,3,4}, {2,2,6})",
    "{3,3,4} {2,2,6}",
    "[3, 3, 4]\n[2, 2, 6]",
    "(3, 3, 4)\n(2, 2, 6)",
    "Example 1 (from the paper)\nS = {3, 3, 4}\nT = {2, 2, 6}",
    "Example 1: S = {3, 3, 4}, T = {2, 2, 6}",
    "# a note\nS = {3, 3, 4} # the first\n// another\nT = {2, 2, 6}",
    "```\nS = {3, 3, 4}\nT = {2, 2, 6}\n```",
    "$S_1 = \\{3,3,4\\}$, $S_{2} = \\{2,2,6\\}$",
    "$S = \\{3,3,4\\}$ and $T = \\{2,2,6\\}$.",
    "\\[ \\left\\langle \\{3,\\,3,\\,4\\}, \\lbrace 2,2,6 \\rbrace \\right\\rangle \\]",
    "\\begin{align*}\n\\mathcal{S} &= \\{3,3,4\\}, \\\\\nT &= \\{2,2,6\\}\n\\end{align*}",
    "In Example 2.1, take $k = 2$, $S=\\{3,3,4\\}$ and $T=\\{2,2,6\\}$~\\cite[p. 3]{chen06}, with sum $10$.",
    "%$U=\\{10\\}$\n$S=\\{3,3,4\\}$, $T=\\{2,2,6\\}$. % from section 2",
    "\\begin{equation}\\label{eq:1} S=\\{\\!\\{3,3,4\\}\\!\\} \\quad\\text{and}\\quad T=\\{\\!\\{2,2,6\\}\\!\\} \\nonumber\\end{equation}",
    "$\\mathcal{S} := \\set{3,3,4}$,~$T' \\coloneqq \\bigl\\{2,2,6\\bigr\\}$",
    "\\begin{array}{rcl}\nS &=& \\{3,3,4\\} \\\\\nT &=& \\{2,2,6\\}\n\\end{array}",
    "\\begin{tabular}{l|rrr}\n\\hline\n$S$ & 3 & 3 & 4 \\\\\n$T$ & 2 & 2 & 6 \\\\ \\hline\n\\end{tabular}",
    "3 3 4\n2 2 6",
    "3, 3, 4\n\n2, 2, 6\n",
    "S: 3 3 4\nT: 2 2 6",
    "S = 3, 3, 4\nT = 2, 2, 6",
    "Run 1: 3, 3, 4\nRun 2: 2, 2, 6",
    "Multiset A 3 3 4\nMultiset B 2 2 6",
    "S:\n3 3 4\nT:\n2 2 6",
    "My first instance\n3 3 4\n2 2 6",
    "Example 1, from the paper\n3 3 4\n2 2 6",
    "S T\n3 2\n3 2\n4 6",
    "[[3,3,4],[2,2,6]]",
    '{"multisets": [["3", "3", "4"], [2.0, 2, 6e0]], "e": "0", "more": {"a": [null]}}',
    '{"S": [3,3,4], "T": [2,2,6]}',
    '{"counterexample": [["3","3","4"],["2","2","6"]], "tried": 9}',
    '{"counterexample": {"multisets": [[3,3,4],[2,2,6]]}}',
    "[ [ 3n, 3n, 4n ], [ 2n, 2n, 6n ], ]",
    "{'multisets': [[3, 3, 4], [2, 2, 6]]}",
    "S,3,3,4\r\nT,2,2,6\r\n",
    "Run 1,3,3,4\nRun 2,2,2,6",
    '"S","3","3","4"\n"T","2","2","6"',
    "S;3,0;3,0;4,0\nT;2;2;6",
    "S\t3.0\t3\t4\t\t\n\t\t\t\nT\t2\t\t2\t6",
    "sep=|\nS|3|3|4\nT|2|2|6",
    '"Weights, 2006",,,\n,,,\nMultiset,a,b,c\nS,3,3,4\nT,2,2,6\n,,,',
    "Multiset,1,2,3\nS,3,3,4\nT,2,2,6",
    ",0,1,2\nS,3,3,4\nT,2,2,6",
    "multiset,a,b,c\n1,3,3,4\n2,2,2,6",
    "name,a,b,c,Total\nS,3,3,4,10\nT,2,2,6,10\nTotal,5,5,10,20",
    "name,a,b,c,notes\nS,3,3,4,checked\nT,2,2,6,",
    ",,,,\n,S,3,3,4\n,T,2,2,6",
    "S,T\n3,2\n3,2\n4,6",
    "Title\n\nS;T\n(kg);(kg)\n3;2\n;\n3;2\n4;6",
    "Exported,2024-03-01\nS,T\n3,2\n3,2\n4,6",
    ",S,T\n0,3.0,2.0\n1,3.0,2.0\n2,4.0,6.0",
    "#,S,T\n1,3,2\n2,3,2\n3,4,6",
    ",S,T\n,3,2\n,3,2\n,4,6\nTotal,10,10",
    "multiset,value\nS,3\nT,2\nS,3\nT,2\nS,4\nT,6",
    'S,"3,3,4"\nT,"2,2,6"',
    'name,S,T\nfirst,"{3, 3, 4}","{2, 2, 6}"',
    "３ 3 4\n2 2 6",
  ])("%j", (text) => expect(written(readInstance(text))).toBe(PAIR));
});

test.each([
  ["S,T,U\n3,5,10\n3,5,\n4,,", "3 3 4 | 5 5 | 10"],
  ["3,3,4\n10\n10", "3 3 4 | 10 | 10"],
  ['S,"1,200",3\nT,"1,203"', "1200 3 | 1203"],
  ["S;1.200;3\nT;1\u00A0203", "1200 3 | 1203"],
  ["S\t1,200,000.00\nT\t1.2E+06", "1200000 | 1200000"],
  ["$S = \\{1{,}200, 3\\}, T = \\{1\\,203\\}$", "1200 3 | 1203"],
  ["name,S,T,U\na,3 4,2 5,7", "3 4 | 2 5 | 7"],
  ["id;S;T;third;ratio\n1;3,3,4;2,2,6;2,8;1,25", "3 3 4 | 2 2 6 | 2 8"],
  ["$S=\\{7\\}$, $T=\\{3,4\\}$ and also \\{2,5\\}", "7 | 3 4 | 2 5"],
  ["{1,200,300} {501}", "1 200 300 | 501"],
  ["003,007\n010", "3 7 | 10"],
  ["S,1,2,3\nT,3,3", "1 2 3 | 3 3"],
  ["Total,10\nparts,3,7", "10 | 3 7"],
  ["S1,4\nS2,1,3\n\nS3,2,2\nS4,3,1", "4 | 1 3 | 2 2 | 3 1"],
  ["[[9007199254740993, 1], [9007199254740994]]", "9007199254740993 1 | 9007199254740994"],
])("readInstance(%j) is %s", (text, expected) => expect(written(readInstance(text))).toBe(expected));

test.each(
  [
    ["", "The input is empty."],
    ["S = {3, x, 4}\nT = {7}", 'Line 1, column 9: "x" is not a number.'],
    ["$S = \\{3, 2.5\\}$", 'Line 1, column 11: "2.5" is not a whole number.'],
    ["S = {3, 3, 4\nT = {2, 2, 6}", 'Line 1, column 5: this "{" is never closed.'],
    ["S = {3,,4}\nT = {7}", "Line 1, column 8: an integer is missing"],
    ["S = {}\nT = {7}", "Line 1, column 5: S is empty"],
    ["S = {7}\nT = {7}\nU = 3, 4", 'Line 3, column 1: "U = 3, 4" stands outside any multiset'],
    ["{7}\n3 4\n{7}", 'Line 2, column 1: "3 4" stands outside'],
    ["{3},4 {7}", 'Line 1, column 5: "4" stands outside'],
    ["{7} {7}}", 'Line 1, column 8: this "}" closes nothing'],
    ["{1,200, 300} {1,100, 400}", 'Line 1, column 2: "1,200" could be one integer or two'],
    ["1,050,3\n54", 'Line 1, column 1: "1,050" could be one integer or two'],
    ["{3^2, 1} {10}", '"3^2" is not a number'],
    ["{3², 1} {33}", '"3²" is not a number'],
    ["$S=\\{2^{10}, 1\\}$, $T=\\{1025\\}$", '"2^10" is not a number. Write out a power'],
    ["$S=\\{1,2,\\ldots,10\\}$, $T=\\{55\\}$", "Write out every integer."],
    ["$S=\\{7\\}$, $T=\\{7\\}$, $U = 3, 4$", '"U = 3, 4" stands outside'],
    ["S1,T1,S2,T2\n3,2,5,1\n3,2,5,8\n4,6,1,2", "put an empty column between them"],
    ["S,NaN\nT,7\nU,7", '(cell B1): "NaN" is not a number'],
    ["S,about 3\nS,4\nT,4", '(cell B1): "about 3" is not a number'],
    ["3 3 4", "at least two multisets, but there is only 1"],
    [
      "3 3 4\n2 2 7",
      "Line 2, column 1: the multisets must have equal sums, but S (line 1) sums to 10 and T to 11: a difference of 1.",
    ],
    [
      "A,9\nB,3,7\nC,10",
      "Line 1, column 1: the multisets must have equal sums, but B (line 2) sums to 10 and A to 9",
    ],
    ["3,2\n3,2\n4,6", "The columns do have equal sums: to read them as the multisets, add --by-columns"],
    ["a,b,c\n3,3,4\n2,2,6", "The rows do have equal sums: to read them as the multisets, add --by-rows"],
    [",a,b\nS,1,4\nT,4,1\nU,2,3\nV,3,2", "Choose with --by-rows"],
    ["S,3,0\nT,3", 'Line 1, column 5 (cell C1): "0" is not positive'],
    ["S,3,-1\nT,2", '(cell C1): "-1" is not positive'],
    ["S,T\n3,NA\n4,7", '(cell B2): "NA" is not a number. Where there is no integer, leave the cell empty.'],
    ["#N/A,3,4\n7\n7", '(cell A1): "#N/A" is not a number'],
    ["x,3,4\n7", '(cell A1): "x" is not a number. If it is a label, every multiset needs one'],
    ["S,7\nT,7\nU,,", 'Line 3, column 1 (cell A3): "U" is not a number, and its line holds no integers'],
    ["S,T,U\n7,7,", "U is empty"],
    ["S = 7\nT = 7\nU =", "U is empty"],
    ["S,1.200\nT,1.200", '"1.200" could mean 1.2 or 1200'],
    ["S;3,000\nT;3", '"3,000" could mean 3 or 3000'],
    ["S;1,5;2,5\nT;0,5;3,5", '"1,5" is not a whole number'],
    ["3 4,5\n6,6", '"3 4" has a space in it'],
    ["S,1.23457E+15\nT,1.23457E+15", "has probably been rounded"],
    ["S 3,3,4\nT 3,7", 'is the 3 in "S 3" an integer or part of the label?'],
    ["S,3,3,4,10\nT,5,5,,10", "(cell E1): each multiset ends in the sum of its other integers"],
    ["S,T\n3,2\n3,2\n4,6\n\n10,10", "(cell B6): each multiset ends in the sum of its other integers"],
    ['S,"3,4\nT,7', "Line 1, column 3: this quotation mark is never closed."],
    ["3,7\n5,5\n1,2\n3", "If these are several instances, put an empty line between them."],
    ["[[3,4],\n [7,null]]", 'Line 2, column 5: "null" is not a number.'],
    ["[[3,4] [7]]", 'Line 1, column 8: expected "," or "]"'],
    ["[[3,4],7]", 'Line 1, column 8: expected a list of integers, but found "7"'],
    ["[[3,4],[7]", 'Line 1, column 1: this "[" is never closed'],
    ["[[3,4],[]]", "Line 1, column 8: T is empty"],
    ['{"multisets":[3,4]}', "Line 1, column 14: expected a list of multisets"],
    ["[[3,0],[3]]", 'Line 1, column 5: "0" is not positive'],
    ["A,4O\nB,4\nC,4", '(cell B1): "4O" is not a number'],
    ["1,3,3,4\n2,2,2,6", "If the first number of each is its label"],
    ["n,S,T\n1,3,2\n2,3,2\n3,4,6", 'call it "id"'],
    ['a,"5,5","1,9"', "If the cell is a whole multiset, write {5,5}."],
    ["3\t3 4\n2 2 6", '"3 4" has a space in it'],
    ["[]", "there are none"],
    ['{"S":[7],"S":[7]}', 'the key "S" appears twice'],
    ['{"version":2,"multisets":[[7],[7]]}', "reads version 1"],
    ['{"counterexample":null}', 'expected an instance, but found "null"'],
    ["[".repeat(100_000), "nested more than 64 deep"],
    ["x1 y1 z1\nx2 y2 z2", "use mcip reduce"],
    ["data/instance.csv", "Use loadInstance(path)"],
  ].map(([text, message]) => ({ shown: text.slice(0, 50), text, message })),
)("readInstance($shown) says $message", ({ text, message }) => {
  expect(() => readInstance(text)).toThrow(InputError);
  expect(() => readInstance(text)).toThrow(message);
});

test("byColumns and byRows choose the direction", () => {
  expect(written(readInstance("3,2\n3,2\n4,6", { byColumns: true }))).toBe(PAIR);
  expect(written(readInstance("item,S,T\na,3,2\nb,3,2\nc,4,6", { byColumns: true }))).toBe(PAIR);
  expect(written(readInstance("a,b,c\n3,3,4\n2,2,6", { byRows: true }))).toBe(PAIR);
  expect(() => readInstance("1\n1", { byRows: true, byColumns: true })).toThrow("not both");
});

describe("readInstances finds both instances, and readInstance asks which, in", () => {
  test.each([
    "3 3 4\n2 2 6\n\n5 5\n1 9",
    "Instance 1\n3 3 4\n2 2 6\nInstance 2\n5 5\n1 9",
    "S,3,3,4\nT,2,2,6\nS,5,5\nT,1,9",
    "S1,3,3,4\nT1,2,2,6\n,,,\nS2,5,5\nT2,1,9",
    "first,S,3,3,4\n,T,2,2,6\nsecond,S,5,5\n,T,1,9",
    "1,S,3,3,4\n1,T,2,2,6\n2,S,5,5\n2,T,1,9",
    "a,3,3,4\na,2,2,6\nb,5,5\nb,1,9",
    "S,T\n3,2\n3,2\n4,6\n\nS,T\n5,1\n5,9",
    "S,T\n3,2\n3,2\n4,6\n\n5,1\n5,9",
    "S,T,,S,T\n3,2,,5,1\n3,2,,5,9\n4,6",
    "instance,S,T\n1,3,2\n1,3,2\n1,4,6\n2,5,1\n2,5,9",
    "instance,multiset,value\na,S,3\na,S,3\na,S,4\na,T,2\na,T,2\na,T,6\nb,S,5\nb,S,5\nb,T,1\nb,T,9",
    "id,S,T\n1,3 3 4,2 2 6\n2,5 5,1 9",
    'Instance,S,T,expected MCIP,m,sum\nA,"3,3,4","2,2,6",4,3,10\nB,"5,5","1,9",3,2,10',
    "name;S;T\na;[3, 3, 4];[2, 2, 6]\nb;[5, 5];[1, 9]",
    "name,s1,s2,s3,t1,t2,t3\na,3,3,4,2,2,6\nb,5,5,,1,9,",
    "\\begin{table}[ht]\\centering\n\\begin{tabular}{@{}llr@{}}\\toprule\n$S$ & $T$ & optimum \\\\ \\midrule\n" +
      "$\\{3,3,4\\}$ & $\\{2,2,6\\}$ & 4 \\\\\n$\\{5,5\\}$ & $\\{1,9\\}$ & 3 \\\\\n\\end{tabular}\n\\caption{Optima, 2 cases}\\end{table}",
    "name,s1,t1,s2,t2,s3,t3,optimum\na,3,2,3,2,4,6,4\nb,5,1,5,9,,,3\nTotal,8,3,8,11,4,6,7",
    "name,S,T,optimum\na,3 3 4,2 2 6,4\nb,5 5,1 9,3\nTotal,,,7",
    "value,set,instance\n3,S,a\n3,S,a\n4,S,a\n2,T,a\n2,T,a\n6,T,a\n5,S,b\n5,S,b\n1,T,b\n9,T,b\n40,,Total",
    "name;S;T\na;{3,3,4};{2,2,6}\nb;{5,5};{1,9}",
    "⟨{3,3,4},{2,2,6}⟩\n⟨{5,5},{1,9}⟩",
    "{3,3,4} {2,2,6}\n{5,5} {1,9}",
    "S = {3,3,4}\nT = {2,2,6}\nS = {5,5}\nT = {1,9}",
    "Instance,1\nS,3,3,4\nT,2,2,6\n\nInstance,2\nS,5,5\nT,1,9",
    '{"a": [[3,3,4],[2,2,6]], "b": [[5,5],[1,9]]}',
    "[[[3,3,4],[2,2,6]], [[5,5],[1,9]]]",
    "[[3,3,4],[2,2,6]]\n[[5,5],[1,9]]",
    '[{"multisets": [[3,3,4],[2,2,6]]}, {"multisets": [[5,5],[1,9]]}]',
  ])("%j", (text) => {
    expect(readInstances(text).map(({ multisets }) => written(multisets))).toEqual([PAIR, "5 5 | 1 9"]);
    expect(() => readInstance(text)).toThrow(/holds 2 instances[^]*--instance 1/);
    expect(written(readInstance(text, { instance: 2 }))).toBe("5 5 | 1 9");
  });
});

test("an instance keeps its name and labels, and can be chosen by name beside a faulty one", () => {
  const text = "Easy\nleft,3,4\nright,7\n\nFaulty\nleft,1\nright,2";
  expect(readInstances(text, { instance: "Easy" })).toEqual([
    { kind: "instance", name: "Easy", labels: ["left", "right"], multisets: [[3n, 4n], [7n]] },
  ]);
  expect(() => readInstances(text)).toThrow("Line 7, column 1: the multisets must have equal sums");
  expect(() => readInstance(text, { instance: 3 })).toThrow("3 picks out no instance");
});

test("readInstance takes 10,000 digits and refuses 10,001, however they are written", () => {
  const longest = "9".repeat(READ_LIMITS.digits);
  expect(readInstance(`${longest}\n${longest}`)[0][0]).toBe(10n ** 10_000n - 1n);
  for (const text of [`1${longest}`, "1e10000", "1e999999999999", longest.repeat(100)]) {
    expect(() => readInstance(`1 ${text}\n1`)).toThrow(/Line 1, column 3: .* more than 10,000 digits/);
  }
});

test("readInstance refuses more than 5 million integers", () => {
  expect(() => readInstance("1,".repeat(READ_LIMITS.integers) + "\n5000000")).toThrow(
    "more than 5,000,000 integers",
  );
});

test("loadInstance reads a file, and names it in every error", () => {
  const folder = scratchFolder();
  const path = join(folder, "sheet.csv");
  expect(() => loadInstance(path)).toThrow(`${path}: There is no such file.`);
  expect(() => loadInstance("{3, 4}, {7}")).toThrow("use readInstance");
  expect(() => loadInstance(folder)).toThrow("This is a folder");
  writeFileSync(path, Buffer.from("\uFEFFCafé\t3\t3\t4\r\nT\t2\t2\t6\r\n", "utf16le"));
  expect(written(loadInstance(path))).toBe(PAIR);
  expect(loadInstances(path)[0].labels).toEqual(["Café", "T"]);
  writeFileSync(path, "3,x");
  expect(() => loadInstance(path)).toThrow(`${path}: Line 1, column 3`);
});

test("a cell such as 5,5 is a list where other cells of its column surely are", () => {
  const found = readInstances('name,S,T\na,"5,5","1,9"\nb,"3,3,4","2,2,6"');
  expect(found.map(({ multisets }) => written(multisets))).toEqual(["5 5 | 1 9", PAIR]);
});

test("a row that does not fit its numbered columns is reported, and the sheet is not read another way", () => {
  expect(() => readInstances("name,s1,s2,t1\na,1,2,3\nb,2,2,4\nc,2,3,6")).toThrow(
    "Line 4, column 7: the multisets must have equal sums",
  );
});

test("the column headed name gives the names, wherever it stands", () => {
  expect(readInstances("optimum,S,T,name\n4,3 3 4,2 2 6,puzzle")[0].name).toBe("puzzle");
});

test.each([
  "name,S,T\na,3 3 4,2 2 6\nb,5 x,1 9\nc,5 5,1 9",
  "name,S,T\na,3 3 4,2 2 6\nb,5 5,1 8\nc,5 5,1 9",
  "name,S,T\na,3 3 4,2 2 6\nb,5 5,\nc,5 5,1 9",
  "name,S,T\na,3 3 4,2 2 6\nb,,\nc,5 5,1 9",
  "name,S,T\na,3 3 4,2 2 6\nb,to do,#REF!\nc,5 5,1 9",
  "name,S,T\na,3 3 4,2 2 6\nb,0 10,-1 11\nc,5 5,1 9",
  "name,S,T\na,3 3 4,2 2 6\nb,5 5,1 9,4 5\nc,5 5,1 9",
  "name,S,T\na,3 3 4,2 2 6\nb,5,5,1,9\nc,5 5,1 9",
  'name,S,T\na,3 3 4,2 2 6\nb,"{5, 5",1 9\nc,5 5,1 9',
  "name,s1,s2,s3,t1,t2,t3\na,3,3,4,2,2,6\nb,5,5O,,1,9,\nc,5,5,,1,9,",
  "name,s1,s2,s3,t1,t2,t3\na,3,3,4,2,2,6\nb,,,,,,\nc,5,5,,1,9,",
  "a,S,3,3,4\na,T,2,2,6\nb,S,5,2.5\nb,T,1,9\nc,S,5,5\nc,T,1,9",
  "a,S,3,3,4\na,T,2,2,6\nb,S,5,5\nc,S,5,5\nc,T,1,9",
  "3 3 4\n2 2 6\n\n5 five\n1 9\n\n5 5\n1 9",
  "3 3 4\n2 2 6\n\n7 7\n\n5 5\n1 9",
  "S,T\n3,2\n3,2\n4,6\n\n5,1\n5,8\n\n5,1\n5,9",
  "{3,3,4} {2,2,6}\n{5,,5} {1,9}\n{5,5} {1,9}",
  "[[[3,3,4],[2,2,6]], [[5,null,5],[1,9]], [[5,5],[1,9]]]",
  '[{"multisets":[[3,3,4],[2,2,6]]}, {"nothing":1}, {"S":[5,5],"T":[1,9]}]',
])("only the second instance is faulty in %j", (text) => {
  const found = readSheet(text).rows.map(({ instance }) =>
    instance.multisets ? written(instance.multisets) : instance.name,
  );
  expect(found).toEqual([PAIR, "InputError", "5 5 | 1 9"]);
});

test.each(["b,five,ten", "b,5 x,y", "b,,", "b,n/a,n/a"])(
  "a first row %j is not taken for a header",
  (row) => {
    const { rows } = readSheet(`name,S,T\n${row}\nc,5 5,1 9`);
    expect(rows.map(({ name, instance }) => [name, instance.labels])).toEqual([
      ["b", undefined],
      ["c", ["S", "T"]],
    ]);
  },
);

// prettier-ignore
describe("a workbook", () => {
  const COLUMNS = [["S", "T"], [3, 2], [3, 2], [4, 6]];

  test.each([
    [COLUMNS],
    [[["Results, 2024"], [], [null, "S", 3, 3, 4], [null, "T", "2", "2", "6"]]],
    [[["name", "S", "T"], ["a", "3, 3, 4", "2,\n2, 6"]]],
    [[["S = {3, 3, 4}"], ["T = {2, 2, 6}"]]],
    [[["3,3,4"], ["2,2,6"]]],
  ])("is read as its CSV would be: %j", (rows) => {
    expect(written(readInstance(workbook({ Sheet1: rows })))).toBe(PAIR);
  });

  test("names its instances by their sheets, and a sheet without any in a note", () => {
    const bytes = workbook({ About: [["Version", 2]], First: COLUMNS, Empty: [], Second: [[5, 5], [1, 9]] });
    expect(readInstances(bytes)).toMatchObject([
      { name: "First", notes: [expect.stringContaining('Sheet "About"')] },
      { name: "Second" },
    ]);
    expect(written(readInstance(bytes, { instance: "Second" }))).toBe("5 5 | 1 9");
    expect(written(readInstance(bytes, { sheet: "First" }))).toBe(PAIR);
    expect(() => readInstance(bytes, { sheet: "Third" })).toThrow('Its sheets are "About", "First"');
  });

  test.each([
    [{ t: "n", v: 45355, z: "d-mmm" }, '"2024-03-04" is not a number'],
    [2 ** 60, '"1.15292150460685E+18" has probably been rounded'],
    [{ t: "n", f: "1+2" }, '"=1+2" is not a number'],
  ])("refuses the cell %j by its address", (cell, message) => {
    expect(() => readInstance(workbook({ Data: [["S", 3, 4], ["T", cell, 4]] }))).toThrow(`Sheet "Data", cell B2: ${message}`);
  });
});

test("a code page is read when it is named", () => {
  const bytes = Buffer.from("\xC2\xE5\xF1\xE0,1\nT,1", "latin1");
  expect(readInstances(bytes, { encoding: "windows-1251" })[0].labels).toEqual(["Веса", "T"]);
});
