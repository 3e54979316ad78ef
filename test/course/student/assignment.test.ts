import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { builtInExercises } from "../../../lib/course/exercise/load";
import { courseAt } from "../../../lib/course/student/assignment";
import { scratchFolder } from "../../support/mcip";
import { doubleFile } from "../exercise/examples";

const ASSIGNMENT = {
  format: "mcip-assignment",
  version: 1,
  title: "Week 1",
  exercises: ["greedy", "double"],
  courseSeed: "autumn",
};

function handOut(text) {
  const folder = scratchFolder();
  mkdirSync(join(folder, "checks"));
  writeFileSync(join(folder, "checks", "double.ts"), doubleFile());
  writeFileSync(join(folder, "assignment.json"), text);
  return folder;
}

test("courseAt finds the assignment above a folder, with the teacher's own exercises", () => {
  const course = courseAt(join(handOut(JSON.stringify(ASSIGNMENT)), "checks"));
  expect(course).toMatchObject({
    title: "Week 1",
    courseSeed: "autumn",
    exercises: [{ id: "greedy" }, { id: "double" }],
  });
});

test("courseAt passes over another program's assignment.json", () => {
  expect(courseAt(handOut('{"due": "Friday"}')).exercises).toEqual(builtInExercises());
});

test.each([
  [JSON.stringify({ ...ASSIGNMENT, version: 2 }), /has version 2/],
  [
    JSON.stringify({ ...ASSIGNMENT, courseSeed: undefined }),
    /"courseSeed" is undefined, but it must be text/,
  ],
  [JSON.stringify({ ...ASSIGNMENT, exercises: ["gone"] }), /no exercise "gone"/],
  [JSON.stringify(ASSIGNMENT).slice(0, -1), /assignment.json: The file is damaged/],
])("courseAt refuses %s", (text, message) => {
  expect(() => courseAt(handOut(text))).toThrow(message);
});
