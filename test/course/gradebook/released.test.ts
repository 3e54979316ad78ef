// The files in fixtures/released were written by version 0.1.0, and must never be made again.
import { cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { namedCourse } from "../../../lib/course/assignment/find-course";
import { teacherIn } from "../../support/classroom";
import { scratchFolder } from "../../support/mcip";

// Drawing the charts takes most of the time of a small class.
vi.mock("../../../lib/figures/svg", () => ({ figureToSvg: async () => "<svg/>" }));

function released(results) {
  const folder = scratchFolder();
  cpSync(join(__dirname, "fixtures", "released"), folder, { recursive: true });
  return teacherIn(folder, results);
}

const marked = ({ columns }) =>
  columns("written-answers.csv", "Student", "Mark", "Comment", "Marker").filter((row) => /M\d$/.test(row));
const MARKS = ["A, Student: 3.5: Très bien: M1", "B, Student: 1: Unfinished: M2"];

test.each(["hw1", "hw1/handout"])(
  "the assignment in %s has the exercises and the seed that it had",
  (path) => {
    const { course } = namedCourse(join(released().folder, path));
    expect(course.courseSeed).toBe("spring");
    expect(course.exercises.map(({ id, points }) => `${id} ${points}`).join()).toBe(
      "own-cut 2,fewest-is-not-truth 3,greedy 3,optimum-is-a-forest 4,common-integer-trap 3",
    );
  },
);

test("a results folder opens whole, and only the 0 for unread work is withdrawn", async () => {
  const room = released();
  const [totals, pages] = [room.totals(), readdirSync(room.result("feedback"))];
  expect(totals).toEqual(["sa101: 8.5", "sb102: 4", "sc103: 0"]);
  const { stderr } = await room.grade();
  expect(room.totals()).toEqual(totals.with(2, "sc103: "));
  expect(marked(room)).toEqual(MARKS);
  expect(stderr).not.toMatch(/edited|changed/);
  expect(readdirSync(room.result("feedback"))).toEqual(pages);
  expect(room.page("canvas.csv")).toContain(
    'Homework 1 (71)\r\nPoints Possible,,,15\r\n"A, Student",101,1,8.5\r\n',
  );
  expect(JSON.parse(room.page("gradebook.json")).version).toBe(2);
});

test("a regrade gives the same scores, and flags the marked proof of which more has now been found", async () => {
  const room = released();
  const digests = () =>
    JSON.parse(room.page("gradebook.json")).submissions.map(({ workDigest }) => workDigest);
  const before = digests();
  await room.grade("class");
  expect(room.totals()).toEqual(["sa101: 8.5", "sb102: 4", "sc103: "]);
  expect(digests()).toEqual(before);
  expect(marked(room)).toEqual(MARKS);
  expect(
    room.columns("written-answers.csv", "Answer", "Notice").filter((row) => row.includes("changed")),
  ).toEqual([expect.stringMatching(/^Suppose that there is a cycle.\n\nIts length is even/)]);
});

test("marks on Brightspace's folders follow the students, now that the download is understood", async () => {
  const room = released("brightspace-results");
  await room.grade("brightspace");
  expect(room.totals()).toEqual(["201: 3.5", "202: 1"]);
  expect(marked(room)).toEqual(["Student A: 3.5: Très bien: M1", "Student B: 1: Unfinished: M2"]);
});
