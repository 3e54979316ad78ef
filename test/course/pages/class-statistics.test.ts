import { expect, test } from "vitest";
import { commonFailures, outcomeCounts, scoreBands } from "../../../lib/course/pages/class-statistics";

const EXERCISES = [
  { id: "easy", points: 2 },
  { id: "hard", points: 2 },
];
const failing = (title, cause, message) => ({ title, failure: { cause, message } });

function student(points, ...checks) {
  const status = checks.length > 0 ? "failed" : "todo";
  return {
    exercises: [
      { exercise: EXERCISES[0], points: 2, grade: { checks: [] } },
      { exercise: EXERCISES[1], points, grade: { status, checks } },
    ],
  };
}

const CLASS = [
  student(0, failing("A", "steps", "Slow."), failing("B", "steps", "Slow.")),
  student(1, { title: "A" }, failing("B", "wrong", "Rare.")),
  student(1, { title: "A" }, failing("B", "wrong", "Common.")),
  student(1, { title: "A" }, failing("B", "wrong", "Common.")),
  student(0),
];

test("commonFailures counts each answer once, commonest first, with its commonest message", () => {
  expect(commonFailures(CLASS)).toEqual([
    { exercise: "hard", what: 'fails "B"', students: 3, example: "Common." },
    { exercise: "hard", what: "too slow or endless", students: 1, example: "Slow." },
  ]);
});

test("outcomeCounts puts the lowest-scoring exercise first, and tells no marks from no answer", () => {
  expect(outcomeCounts({ exercises: EXERCISES }, CLASS)).toEqual({
    exercises: ["hard", "easy"],
    series: { "Full marks": [0, 5], "Some marks": [3, 0], "No marks": [1, 0], "Not answered": [1, 0] },
  });
});

test("scoreBands puts a boundary in the higher band, and full marks in the last", () => {
  expect(scoreBands([0, 0.69, 0.7, 2.1, 7], 7).map(({ students }) => students)).toEqual([
    2, 1, 0, 1, 0, 0, 0, 0, 0, 1,
  ]);
});

test("commonFailures tells a part that is left blank from a missing name", () => {
  const blank = student(1, { title: "A" }, failing("B", "unanswered", "Not answered yet."));
  expect(commonFailures([blank])).toMatchObject([{ what: "a part is left blank" }]);
});
