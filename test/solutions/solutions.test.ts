import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import * as kit from "../../lib";
import {
  CATALOGUE_FILE,
  builtInExercises,
  findExercise,
  knownExercises,
} from "../../lib/course/exercise/load";
import { exerciseFaults } from "../../lib/course/exercise/self-test";
import { stubFile } from "../../lib/course/exercise/stub-file";
import { gradeAnswer } from "../../lib/course/sandbox/grade-answer";
import { PACKAGE_ROOT } from "../../lib/package-root";

const exercises = builtInExercises();
const known = knownExercises();

test("the set has at least 30 exercises, of four kinds, in eight chapters, each with graded hints", () => {
  expect(exercises.length).toBeGreaterThanOrEqual(30);
  expect(new Set(exercises.map(({ kind }) => kind)).size).toBe(4);
  expect([...new Set(exercises.map(({ chapter }) => chapter))]).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  expect(exercises.filter(({ hints }) => hints.length < 2)).toEqual([]);
});

test("each name that an answer defines belongs to one exercise, and is not one of the kit's", () => {
  const names = [...known.flatMap(({ defines }) => defines), ...Object.keys(kit)];
  expect(names.filter((name, index) => names.indexOf(name) < index)).toEqual([]);
});

test("exercises/ holds just what npm run exercises would write", () => {
  const folder = join(PACKAGE_ROOT, "exercises");
  const found = readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]);
  const expected = exercises.map(stubFile).map(({ name, text }) => [name, text]);
  expect(Object.fromEntries(found)).toEqual(Object.fromEntries(expected));
});

test("the built catalogue holds no solution and no model answer", () => {
  const catalogue = JSON.parse(readFileSync(CATALOGUE_FILE, "utf8"));
  for (const [index, { solution, stub }] of known.entries()) {
    const { source, compiled } = catalogue[index];
    expect(source + compiled).not.toMatch(/BEGIN SOLUTION|MODEL ANSWER/);
    const secret = solution.split("\n").filter((line) => !stub.includes(line));
    expect(source).not.toContain(secret.sort((a, b) => b.length - a.length)[0]);
  }
});

test.each(known)("$id: the solution earns full marks, and the stub none", async (exercise) => {
  expect(await exerciseFaults(exercise)).toEqual([]);
  expect(
    await gradeAnswer(exercise, {
      source: stubFile(exercise).name.endsWith(".ts") ? stubFile(exercise).text : exercise.stub,
    }),
  ).toMatchObject({ score: 0, status: "todo" });
});

test("the examples in the model answers are right", () => {
  expect([kit.solve([2, 2], [2, 2]).size, kit.solve([3, 1], [2, 2]).size]).toEqual([2, 3]);

  const lists = [...findExercise("whole-integer").solution.matchAll(/\\\{([\d, ]+)\\\}/g)];
  const [parts, ...five] = lists.map(([, items]) => items.split(",").map(Number)).reverse();
  expect([five.length, kit.partitionWithValues(five, parts)?.parts.length]).toEqual([5, 6]);
});
