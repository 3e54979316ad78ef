import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../../lib/core";
import { readInstance, readInstances, readProblem, readTriples } from "../../lib/io";
import { readSheet } from "../../lib/io/read-instance";
import { readNotedPartition } from "../../lib/io/read-partition";
import { toJson } from "../../lib/cli/output";
import { OTHERS, PAIRS, PARTITIONS, REFUSED, TRIPLES } from "./pastes";
import { workbook } from "./workbooks";
import { collectWarnings } from "./warnings";

const warnings = collectWarnings();
const written = (instances) =>
  instances.map(({ multisets }) => multisets.map((each) => each.join(" ")).join(" | ")).join(" / ");

describe.each(Object.entries(PAIRS))("{3,3,4} and {2,2,6} are read from %s", (_, texts) => {
  test.each(texts)("%j", (text) => {
    expect(written([readProblem(text)])).toBe("3 3 4 | 2 2 6");
    expect(written([readProblem(`\uFEFF\n${text}\n\n`.replaceAll("\n", "\r\n"))])).toBe("3 3 4 | 2 2 6");
  });
});

test.each(OTHERS)("%j is %s", (text, expected) => expect(written(readInstances(text))).toBe(expected));

test.each(REFUSED)("%j is refused: %s", (text, message) =>
  expect(() => readInstances(text)).toThrow(message),
);

test.each(TRIPLES)("two triples are read from %j", (text) => {
  expect(readTriples(text).join(" ")).toBe("x1,y1,z1 x1,y2,z2");
  expect(readProblem(text).triples).toEqual(readTriples(text));
});

test.each(["triples = [(1, 1, 1), (1, 2, 2)]", "D = {(1,1,1), (1,2,2)}", "triples = [1 1 1; 1 2 2];"])(
  "numbered triples are known by their name in %j",
  (text) => expect(readProblem(text).triples.join(" ")).toBe("1,1,1 1,2,2"),
);

test.each([
  "[(1, 1, 1), (1, 2, 2)]",
  "[[1 1 1]\n [1 2 2]]",
  '"V1","V2","V3"\n1,1,1\n1,2,2',
  "2\n1 1 1\n1 2 2",
])("readTriples needs no such name in %j", (text) => expect(readTriples(text).join(" ")).toBe("1,1,1 1,2,2"));

test("a first row that is like the others is a triple, and one that stands out is a question", () => {
  expect(readTriples("V1 V2 V3\nV4 V5 V6")).toHaveLength(2);
  expect(readTriples("a1 a2 a3\nb1 b2 b3")).toHaveLength(2);
  expect(() => readTriples("set1,set2,set3\nx1,y1,z1")).toThrow("could be a header or a triple");
});

test.each(PARTITIONS)("a partition is read from %j", (text) => {
  expect(readNotedPartition(text).partition.join()).toBe("2,2,3,3");
});

test("byColumns reads the columns of a printed matrix", () => {
  expect(readInstance("[[3 2]\n [3 2]\n [4 6]]", { byColumns: true }).join(" ")).toBe("3,3,4 2,2,6");
});

test.each([
  ["S = {3, 3, 4}\nT = {2, 2, 6}", undefined],
  ["Run 1: 3 3 4\nRun 2: 2 2 6", undefined],
  ['{"version":1,"name":"no. 7","multisets":[[3],[3]],"labels":["S1","S2"]}', undefined],
  ["$S_{1} = \\{3\\}$, $S_2 = \\{3\\}$", undefined],
  ["[1] 3 3 4\n[1] 2 2 6", undefined],
  ["S = {3}\nT = {3}\nMCIP = {1, 2}", ["Left out of line 3: MCIP = {1, 2}"]],
  ["set,size,a,b\nS,2,3,7\nT,2,5,5", ['Left out the column "size" on lines 2–3: 2, 2']],
  ["  S T\n1 3 2\n2 1 2", ["Left out the row numbers on lines 2–3: 1, 2"]],
  ["# 2006\n# page 2\n3\n3", ["Left out the comment on lines 1–2: # 2006, # page 2"]],
  ["2 2\n3 7\n5 5", ["Left out of line 1: 2 2"]],
  ["S,3,3,4,10\nT,2,2,6,10", [expect.stringContaining("If these are totals")]],
  ["left: 3 7\nright: 5 5\nboth: 2 3 5", [expect.stringContaining("both is a common partition")]],
  ["S = {3,7}; T = {5,5}; n = 10", [expect.stringContaining("n on line 1 was read as one more")]],
  ["S = [3,7]\nT = [4,6]\nS = [5,5]", [expect.stringContaining("S on line 3 was read as one more")]],
  ["S = [3,7]\nT = [4,6]\nU = [10]", undefined],
  ["boy,girl,pet\nAl,Bea,Cat\nAl,Dee,Dog", [expect.stringContaining("If it is a header")]],
  ['[["boy","girl","pet"],["Al","Bea","Cat"]]', [expect.stringContaining("If it is a header")]],
  ["Al,Bea,Cat\nAl,Dee,Dog", undefined],
  ["x1 y1 z1\nx2 y2 z2", undefined],
  ["X,Y,Z\nAl,Bea,Cat\nEd,Dee,Dog", undefined],
  ["3 3\n1 2 3\n2 2 2", [expect.stringContaining("could be counts")]],
])("the notes on %j are %j", (text, notes) => expect(readProblem(text).notes).toEqual(notes));

test.each([
  'name,S,T\na,3 3 4,2 2 6\nb,"5 5,1 9\nc,1 4,2 3',
  'name,S,T\na,"3,3,4","2,2,6"\nb,"5,5,"1,9"\nc,"1,4","2,3"',
  "name,S,T\na,{3 3 4},{2 2 6}\nb,{5 5,{1 9}\nc,{1 4},{2 3}",
  '\n{"S":[3,3,4],"T":[2,2,6]}\n{"S":[5,5],"T":[1,9]\n{"S":[1,4],"T":[2,3]}',
  "\nS = {3,3,4}, T = {2,2,6}\nS = {5,5}, T = {1,9\nS = {1,4}, T = {2,3}",
])("a mark that is left open spoils only its row of %j", (text) => {
  const [first, broken, last] = readSheet(text).rows.map(({ instance }) => instance);
  expect(written([first, last])).toBe("3 3 4 | 2 2 6 / 1 4 | 2 3");
  expect(broken.message).toMatch(/^Line 3, .* is never closed/);
});

test("but the whole file, if the row may be one multiset of an instance", () => {
  expect(() => readSheet("{3,7}\n{4,6}\n{5,5\n\n{1,4}\n{2,3}")).toThrow("never closed");
});

test("numbered rows under numbered columns are instances, and a bad one spoils no other", () => {
  const { rows } = readSheet("id,s1,s2,t1,t2\n1,3,7,5,5\n2,5,5,1,x\n3,1,4,2,3");
  expect(written([rows[0].instance, rows[2].instance])).toBe("3 7 | 5 5 / 1 4 | 2 3");
  expect(rows[1].instance).toBeInstanceOf(InputError);
});

test("a workbook may have a multiset on each sheet", () => {
  const read = readProblem(workbook({ S: [[3], [3], [4]], T: [[2, 2, 6]] }));
  expect(written([read])).toBe("3 3 4 | 2 2 6");
  expect(read).toMatchObject({ labels: ["S", "T"], notes: ["Each sheet was read as one multiset."] });
  expect(() => readProblem(workbook({ S: [[3], [4]], T: [[2, 6]] }))).toThrow(InputError);
});

test("very many things left out are named by their lines", () => {
  const lines = Array.from({ length: 40 }, (_, at) => `{"S":[2],"T":[2],"opt":${at}}`);
  const [{ notes }] = readInstances(lines.join("\n"));
  expect(notes.at(-1)).toBe("Left out 28 more such pieces on lines 13–40.");
});

test("readInstance, which returns no notes, warns of all but comments", () => {
  readInstance('# 2006\n{"S":[3],"T":[3],"opt":1}');
  expect(warnings).toEqual([expect.stringContaining('"opt":1')]);
});

describe("every token with a digit is used, named in a note, or refused", () => {
  const READERS = [
    [readInstances, [...Object.values(PAIRS).flat(), ...OTHERS.map(([text]) => text)]],
    [readProblem, TRIPLES],
    [readNotedPartition, PARTITIONS],
  ];
  function outcome(read, text) {
    try {
      return read(text);
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw new Error(JSON.stringify(text), { cause: error });
    }
  }

  /** This knows nothing of how the readers keep account: a digit that matters changes what comes back. */
  function silentDigits(read, text) {
    const result = outcome(read, text);
    if (!result) return [];
    // A note quotes only the start of something long.
    const shortened = ([result].flat()[0].notes ?? []).filter((note) => /…|more such/.test(note));
    const ranges = shortened.map((note) => /lines? (\d+)(?:–(\d+))?/.exec(note));
    return [...text.matchAll(/\d+/g)].flatMap(({ index, 0: digits }) => {
      const line = text.slice(0, index).split("\n").length;
      if (ranges.some(([, first, last = first]) => line >= +first && line <= +last)) return [];
      const changed = text.slice(0, index) + ((+digits[0] % 9) + 1) + text.slice(index + 1);
      return toJson(outcome(read, changed) ?? null) === toJson(result) ? `${digits} on line ${line}` : [];
    });
  }

  test("which this test can tell from a reader that drops a line", () => {
    const careless = (text) => readInstances(text.replace(/\nopt.*/, ""));
    expect(silentDigits(careless, "3\n3\nopt 1")).toEqual(["1 on line 3"]);
  });

  test("in every paste", () => {
    const silent = READERS.flatMap(([read, texts]) => texts.map((text) => [text, silentDigits(read, text)]));
    expect(silent.filter(([, digits]) => digits.length > 0)).toEqual([]);
  });

  test("and when something is written into it anywhere", () => {
    const paste = fc.oneof(
      ...READERS.map(([read, texts]) => fc.tuple(fc.constant(read), fc.constantFrom(...texts))),
    );
    const addition = fc.constantFrom(
      ...[
        "7",
        " 7",
        ",7",
        "\n7\n",
        "x7",
        " (7)",
        "[7]",
        "7:",
        "=7",
        " # 7",
        "\nnote 7\n",
        "\nv7,w8\n",
        "\t7",
      ],
      ...[',"z":7', "\nopt = 7\n", "$7$", "\\cite{7}", "|7", "\n\n", "\nTotal,7\n"],
    );
    fc.assert(
      fc.property(
        paste,
        fc.array(fc.tuple(fc.nat(), addition), { minLength: 1, maxLength: 2 }),
        ([read, original], additions) => {
          const text = additions.reduce((each, [place, added]) => {
            const at = place % (each.length + 1);
            return each.slice(0, at) + added + each.slice(at);
          }, original);
          expect(silentDigits(read, text), JSON.stringify(text)).toEqual([]);
        },
      ),
      { numRuns: Number(process.env.FUZZ_RUNS ?? 1000) },
    );
  });
});
