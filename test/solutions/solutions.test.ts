import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import * as kit from "../../lib";
import { CATALOGUE_FILE, builtInExercises } from "../../lib/course/exercise/load";
import { exerciseFaults } from "../../lib/course/exercise/self-test";
import { stubFile } from "../../lib/course/exercise/stub-file";
import { gradeAnswer } from "../../lib/course/sandbox/grade-answer";
import { ownInstanceOf } from "../../lib/course/student/own-instance";
import { PACKAGE_ROOT } from "../../lib/package-root";
import { WRONG_ANSWERS } from "./wrong-answers";

const exercises = builtInExercises();
const autograded = exercises.filter(({ kind }) => kind !== "written");

test("the set has at least 30 exercises, of four kinds, in eight chapters, each with graded hints", () => {
  expect(exercises.length).toBeGreaterThanOrEqual(30);
  expect(new Set(exercises.map(({ kind }) => kind)).size).toBe(4);
  expect([...new Set(exercises.map(({ chapter }) => chapter))]).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  expect(exercises.filter(({ hints }) => hints.length < 2)).toEqual([]);
});

test("no id has changed, since answers and grades are filed under them", () => {
  const written = [
    "fewest-is-not-truth",
    "optimum-is-a-forest",
    "no-ptas",
    "without-swaps",
    "groups-for-many",
    "whole-integer",
  ];
  expect(exercises.map(({ id }) => id).sort()).toEqual([...Object.keys(WRONG_ANSWERS), ...written].sort());
});

test("each name that an answer defines belongs to one exercise, and is not one of the kit's", () => {
  const names = [...exercises.flatMap(({ defines }) => defines), ...Object.keys(kit)];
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
  for (const [index, { solution, stub }] of exercises.entries()) {
    const { source, compiled } = catalogue[index];
    expect(source + compiled).not.toMatch(/BEGIN SOLUTION|MODEL ANSWER/);
    const secret = solution.split("\n").filter((line) => !stub.includes(line));
    expect(source).not.toContain(secret.sort((a, b) => b.length - a.length)[0]);
  }
});

test.each(exercises)("$id: the solution earns full marks, and the stub none", async (exercise) => {
  expect(await exerciseFaults(exercise)).toEqual([]);
  expect(
    await gradeAnswer(exercise, {
      source: stubFile(exercise).name.endsWith(".ts") ? stubFile(exercise).text : exercise.stub,
    }),
  ).toMatchObject({ score: 0, status: "todo" });
});

describe.each(autograded)("$id", (exercise) => {
  test("has at least two wrong answers to try", () => {
    expect(WRONG_ANSWERS[exercise.id].length).toBeGreaterThanOrEqual(2);
  });

  test.each(WRONG_ANSWERS[exercise.id])(
    "an answer that %s loses marks, and is told why",
    async (_, make, feedback) => {
      const grade = await gradeAnswer(exercise, { source: make(exercise.solution) });
      expect(grade.feedback).toMatch(feedback);
      expect(grade.score).toBeLessThan(exercise.points);
    },
  );
});

test.each(exercises.filter(({ kind }) => kind === "solve"))(
  "$id: 50 students get 50 instances, and another course others",
  (exercise) => {
    const drawn = (courseSeed) =>
      kit.range(50).map((number) => ownInstanceOf(exercise, { studentId: `s${number}`, courseSeed }));
    expect(drawn("autumn")).toEqual(drawn("autumn"));
    const texts = [...drawn("autumn"), ...drawn("spring")].map((instance) =>
      JSON.stringify(instance, (_, value) => (typeof value === "bigint" ? String(value) : value)),
    );
    expect(new Set(texts).size).toBe(100);
  },
);
