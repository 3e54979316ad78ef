import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exerciseCells } from "../../../lib/course/exercise/cells";
import {
  allExercises,
  builtInExercises,
  exerciseFrom,
  findExercise,
  loadExercises,
} from "../../../lib/course/exercise/load";
import { studentCopy } from "../../../lib/course/exercise/regions";
import { exerciseFaults } from "../../../lib/course/exercise/self-test";
import { readStubFile, stubFile } from "../../../lib/course/exercise/stub-file";
import { PACKAGE_ROOT } from "../../../lib/package-root";
import { scratchFolder } from "../../support/mcip";
import { doubleFile, oneCheck } from "./examples";

const changed = (from, to) => exerciseFrom("double.ts", doubleFile().replace(from, to));

function folderWith(content) {
  const folder = scratchFolder();
  writeFileSync(join(folder, "double.ts"), content);
  return folder;
}

test("loadExercises reads a file saved as UTF-16 with CRLF like a clean one", () => {
  const [exercise] = loadExercises(
    folderWith(Buffer.from(`\ufeff${doubleFile().replaceAll("\n", "\r\n")}`, "utf16le")),
  );
  expect(exercise).toMatchObject({ id: "double", points: 1, defines: ["myDouble"], stub: oneCheck().stub });
});

test("loadExercises names a file that is not text", () => {
  expect(() => loadExercises(folderWith(`${doubleFile()}\0more`))).toThrow(/\.ts: Line \d+.*NUL/);
});

test("allExercises refuses an id that is taken", () => {
  expect(() => allExercises(folderWith(doubleFile().replace('"double"', '"greedy"')))).toThrow(
    /double.ts: The id "greedy" is taken/,
  );
});

test("studentCopy has the same stub and checks, but no solution and no hidden example", () => {
  const copy = studentCopy(oneCheck());
  expect(copy).not.toMatch(/n \+ n|77/);
  expect(exerciseFrom("double.ts", copy)).toMatchObject({
    stub: oneCheck().stub,
    solution: undefined,
    points: 1,
  });
});

test.each([
  ["// BEGIN CHECKS", "", /needs a line "\/\/ BEGIN CHECKS"/],
  ["// END SOLUTION", "", /Line 2: "BEGIN SOLUTION" has no/],
  ["// BEGIN SOLUTION", "", /Line 4: "END SOLUTION" does not pair up/],
  ["// BEGIN SOLUTION\n", "/* BEGIN SOLUTION */", /Line 2: a marker needs a line of its own/],
  ["export function", "/** MODEL ANSWER: add. */\nexport function", /A model answer must/],
  ["return n + n", "return n +", /Line 3: Expression expected/],
  ["export default", "", /needs "export default/],
  ['"implement"', '"code"', /kind is "code", but it must be one of/],
  ['"double"', '"../x"', /id is "..\/x"/],
  ["points: 1", "points: 0.1", /checks\[0\].points is 0.1/],
  ['returns: "number"', 'returns: ["integer"]', /returns.*a shape/],
  ['call: "myDouble"', 'call: "my double"', /a name that the answer defines/],
])("an exercise with %j changed to %j is refused, with its file and the cause", (from, to, message) => {
  expect(() => changed(from, to)).toThrow(new RegExp(`^double.ts: .*${message.source}`));
});

test.each([
  ["n + n", "n * n", /solution loses points[^]*Twice 1 is 2/],
  ["result === 2 * n", "result === myDouble(n)", /could not judge/],
  ["(result === 2 * n ?", "(result === 2 * n ? true : false ?", /must give a sentence/],
  ["  // BEGIN SOLUTION", "  return 2 * n;\n  // BEGIN SOLUTION", /stub earns points/],
])("exerciseFaults notices %j changed to %j", async (from, to, fault) => {
  expect((await exerciseFaults(changed(from, to))).join()).toMatch(fault);
});

test("the exercise in the manual is sound", async () => {
  const [, source] = /```ts\n([^]*?)```/.exec(
    readFileSync(join(PACKAGE_ROOT, "docs", "exercises.md"), "utf8"),
  );
  expect(await exerciseFaults(exerciseFrom("shortfall.ts", source))).toEqual([]);
});

test("exerciseCells gives stable ids, and puts the points where nbgrader does", () => {
  const marks = (id) =>
    exerciseCells(id).map(({ id, cell_type, metadata: { nbgrader } }) => [
      id,
      cell_type,
      nbgrader.solution,
      nbgrader.grade,
      nbgrader.points,
    ]);
  expect(marks("greedy")).toEqual([
    ["greedy-statement", "markdown", false, false, undefined],
    ["greedy-answer", "code", true, false, undefined],
    ["greedy-check", "code", false, true, 3],
  ]);
  expect(marks("no-ptas")[1]).toEqual(["no-ptas-answer", "markdown", true, true, 4]);
});

test("readStubFile knows every stub file, and gives only the answer of a written one", () => {
  for (const exercise of builtInExercises())
    expect(readStubFile(stubFile(exercise).text).id).toBe(exercise.id);
  const { text } = stubFile(findExercise("no-ptas"));
  expect(readStubFile(text.replace("YOUR ANSWER HERE", "Chain them.")).source).toBe("Chain them.");
  expect(readStubFile("const a = 1;")).toBeUndefined();
});
