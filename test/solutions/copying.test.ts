// An exercise with values of the student's own can always be answered, and only by work on those values.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Random, range } from "../../lib";
import { builtInExercises } from "../../lib/course/exercise/load";
import { instanceText, ownInstanceOf } from "../../lib/course/student/own-instance";
import { PACKAGE_ROOT } from "../../lib/package-root";
import { CONSTRUCTIONS } from "./constructions";
import { parsed, pointsFor } from "./native";

const personal = builtInExercises().filter(({ kind }) => kind === "construct" || kind === "solve");
const classOf = (exercise, size, courseSeed) =>
  range(size).map((number) => ownInstanceOf(exercise, { studentId: `s${number}`, courseSeed }));

/** Every run of lists of numbers in the notebooks, the docs and solutions/: `[1, 2], [3]` or `\{1, 2\}` and `\{3\}`. */
function printedInstances() {
  const texts = ["notebooks", "docs", "solutions"].flatMap((folder) =>
    readdirSync(join(PACKAGE_ROOT, folder), { recursive: true })
      .filter((name) => /\.(md|ts|ipynb)$/.test(name))
      .map((name) => readFileSync(join(PACKAGE_ROOT, folder, name), "utf8")),
  );
  const found = new Map();
  for (const text of texts) {
    const lists = [...text.matchAll(/[[{]\s*(\d{1,9}n?(?:,\s*\d{1,9}n?){0,11}),?\s*\\*[\]}]/g)].map(
      ([, items]) => items.match(/\d+/g).map(Number),
    );
    for (const at of lists.keys()) {
      for (const length of [2, 3, 4, 5]) {
        const instance = lists.slice(at, at + length);
        found.set(JSON.stringify(instance), { instance, parts: lists[at + length] ?? [] });
      }
    }
  }
  return [...found.values()];
}
const PRINTED = printedInstances();

describe.each(personal)("$id", (exercise) => {
  test("50 students get 50 instances, and another course others", () => {
    expect(classOf(exercise, 3, "autumn")).toEqual(classOf(exercise, 3, "autumn"));
    const texts = ["autumn", "spring"].flatMap((seed) => classOf(exercise, 50, seed)).map(instanceText);
    expect(new Set(texts).size).toBe(100);
  });

  test("the answer in solutions/ earns a student nothing", () => {
    const values = new Function(`${parsed(exercise.solution).code}; return { ${exercise.defines} };`)();
    expect(pointsFor(exercise, values, ownInstanceOf(exercise, {}))).toBe(exercise.points);
    expect(classOf(exercise, 30).filter((own) => pointsFor(exercise, values, own) > 0)).toEqual([]);
  });
});

describe.each(personal.filter(({ kind }) => kind === "construct"))("$id", (exercise) => {
  test("each of 60 students can earn full marks by the hints, and nothing by a classmate's answer", () => {
    const [students, random] = [classOf(exercise, 60, "autumn"), new Random(exercise.id)];
    const answers = students.map((own) => {
      const attempts = range(100).map(() => CONSTRUCTIONS[exercise.id](own, random));
      return attempts.find((values) => pointsFor(exercise, values, own) === exercise.points);
    });
    expect(answers).not.toContain(undefined);
    const earning = students.map(
      (own) => answers.filter((values) => pointsFor(exercise, values, own) > 0).length,
    );
    expect(earning).toEqual(students.map(() => 1));
  });

  test("no printed instance earns a student anything", () => {
    const shapes = Object.assign({}, ...exercise.checks.map(({ values }) => values));
    const asAnswer = ({ instance, parts }) =>
      Object.fromEntries(
        Object.entries(shapes).map(([name, shape]) => {
          const depth = JSON.stringify(shape).indexOf('"');
          return [name, [parts, instance, [[[0], [0, 1]]]][depth - 1]];
        }),
      );
    expect(PRINTED.map(({ instance }) => String(instance))).toContain("6,5,1,4,2,6,5,1,3,3,6,4,2,3,3");
    const [own] = classOf(exercise, 1);
    expect(PRINTED.filter((printed) => pointsFor(exercise, asAnswer(printed), own) > 0)).toEqual([]);
  });
});
