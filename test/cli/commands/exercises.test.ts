import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { builtInExercises, findExercise } from "../../../lib/course/exercise/load";
import { gradeAnswer } from "../../../lib/course/sandbox/grade-answer";
import { doubleFile } from "../../course/exercise/examples";
import { mcip, scratchFolder } from "../../support/mcip";

test("mcip exercises --json lists each exercise's id, chapter, kind and points", () => {
  const expected = builtInExercises().map(({ id, chapter, kind, points }) => ({ id, chapter, kind, points }));
  expect(JSON.parse(mcip(["exercises", "--json"]).stdout)).toMatchObject({ exercises: expected });
});

test("mcip exercises ID --hint N prints that hint alone", () => {
  expect(mcip(["exercises", "greedy", "--hint", "2"]).stdout).toBe(
    `Hint 2 of 2. ${findExercise("greedy").hints[1]}\n`,
  );
});

test("mcip exercises ID --student prints the instance that grading uses", async () => {
  const { instance } = await gradeAnswer(
    findExercise("own-cut"),
    {},
    { studentId: "s17", courseSeed: "autumn" },
  );
  expect(mcip(["exercises", "own-cut", "--student", "S17", "--course-seed", "autumn"]).stdout).toContain(
    instance,
  );
});

test("mcip exercises --folder --test exits with 1 when a solution loses points", () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "double.ts"), doubleFile().replace("n + n", "n"));
  expect(mcip(["exercises", "--folder", folder, "--test"])).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^✗ double\nThe solution loses/),
  });
});

test.each([
  [["gredy"], /no exercise "gredy".*greedy/],
  [["greedy", "--hint", "3"], /from 1 to 2/],
  [["--hint", "1"], /Name an exercise/],
])("mcip exercises %j exits with 2 and says why", (args, message) => {
  expect(mcip(["exercises", ...args])).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
