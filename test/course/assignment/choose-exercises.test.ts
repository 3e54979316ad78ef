import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { chooseExercises } from "../../../lib/course/assignment/choose-exercises";
import { builtInExercises } from "../../../lib/course/exercise/load";
import { PACKAGE_ROOT } from "../../../lib/package-root";

const idsOf = (chapter) =>
  builtInExercises()
    .filter((each) => each.chapter === chapter)
    .map(({ id }) => id);

test("chooseExercises takes chapters and named exercises, less the exceptions, in the notebooks' order", async () => {
  const [[early], [left, ...rest]] = [idsOf(1), idsOf(3)];
  expect(await chooseExercises({ chapters: [3], exercises: [early], except: [left] })).toEqual({
    exercises: [early, ...rest],
    chapters: [3],
  });
});

test("chooseExercises with no choice keeps the earlier one, or else takes everything", async () => {
  const earlier = { exercises: idsOf(3), chapters: [3] };
  expect(await chooseExercises({}, earlier)).toEqual(earlier);
  expect((await chooseExercises({})).exercises).toHaveLength(builtInExercises().length);
});

test("the plans in the teaching guide name exercises that exist", async () => {
  const guide = readFileSync(join(PACKAGE_ROOT, "docs", "teaching.md"), "utf8");
  const exercises = [...guide.matchAll(/--(?:exercise|except) ([a-z,-]+)/g)].flatMap(([, ids]) =>
    ids.split(","),
  );
  expect(exercises).not.toHaveLength(0);
  expect((await chooseExercises({ exercises })).exercises.sort()).toEqual([...new Set(exercises)].sort());
});

test("choosing a chapter again keeps the retired exercises that were handed out, unless they are left out", async () => {
  const earlier = { exercises: ["greedy"], chapters: [3] };
  const again = (await chooseExercises({ chapters: [3] }, earlier)).exercises;
  expect(again.toSorted()).toEqual([...idsOf(3).filter((id) => id !== "equal-first"), "greedy"].sort());
  const swap = { chapters: [3], exercises: ["equal-first"], except: ["greedy"] };
  expect((await chooseExercises(swap, earlier)).exercises).toEqual(idsOf(3));
});
