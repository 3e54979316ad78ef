// fixtures/released.json was written by 0.1.0. What it handed out is still graded by the same words and instances.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { builtInExercises, findExercise, knownExercises } from "../../lib/course/exercise/load";
import { stubFile } from "../../lib/course/exercise/stub-file";
import { digest } from "../../lib/course/stored-format";
import { instanceText, ownInstanceOf } from "../../lib/course/student/own-instance";

const fixture = (name) => JSON.parse(readFileSync(join(import.meta.dirname, "fixtures", name), "utf8"));
const [RELEASED, LATER] = [fixture("released.json"), fixture("later-instances.json")];

function expectInstances(exercise, instances = []) {
  expect(Boolean(exercise.ownInstance)).toBe(instances.length > 0);
  for (const { text, ...whose } of instances) expect(instanceText(ownInstanceOf(exercise, whose))).toBe(text);
}

test.each(Object.entries(RELEASED))("%s keeps its statement, stub, points and own instances", (id, was) => {
  const exercise = findExercise(id);
  expect(digest(stubFile(exercise).text)).toBe(was.stubFile);
  const items = [...exercise.checks, ...exercise.rubric];
  expect(items.map(({ points, title, criterion }) => `${points}: ${title ?? criterion}`)).toEqual(was.checks);
  expectInstances(exercise, was.instances);
});

test("later ids and their own instances are pinned too, since answers and grades are filed under them", () => {
  expect(
    knownExercises()
      .map(({ id }) => id)
      .sort(),
  ).toEqual(Object.keys({ ...RELEASED, ...LATER }).sort());
  for (const [id, instances] of Object.entries(LATER)) expectInstances(findExercise(id), instances);
});

test("each retired exercise names a current one in its own chapter", () => {
  for (const { chapter, replacedBy } of knownExercises().filter(({ replacedBy }) => replacedBy)) {
    expect(findExercise(replacedBy, builtInExercises()).chapter).toBe(chapter);
  }
});
