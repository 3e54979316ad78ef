import { expect, test } from "vitest";
import { latenessJudge, penaltyShare, updatedPolicy } from "../../../lib/course/gradebook/lateness";
import { readRoster } from "../../../lib/course/gradebook/roster";
import { MOODLE_WORKSHEET } from "../../support/course-files";

test.each([
  ["2026-03-02 14:00", "2026-03-02T14:00:59", 0],
  ["2026-03-02 14:00", "2026-03-02T14:01:00", 1],
  ["2026-03-02", "2026-03-03T23:59:59", 1],
  ["2026-03-02", "2026-03-04T00:00:00", 2],
  [undefined, "2026-03-04T00:00:00", undefined],
])("due at %s, work from %s is %s days late", (due, submittedAt, days) => {
  expect(latenessJudge(undefined, { due })({ lms: "blackboard", submittedAt })).toBe(days);
});

test("GitHub Classroom's sheet of grades tells the time of the last push", () => {
  const roster = readRoster(
    "github_username,roster_identifier,submission_timestamp\na,s1,2026-03-02 23:30:00 UTC\n",
  );
  const days = (due) => latenessJudge(roster, { due })({ lms: "github" }, roster.students[0]);
  expect([days("2026-03-02 23:59Z"), days("2026-03-02 23:59+01:00")]).toEqual([0, 1]);
});

test.each([
  ["Graded", 0],
  ["5 mins 3 secs late", 1],
  ["1 day late - Graded", 1],
  ["1 Tag 2 Stunden zu spät", 2],
  ["3 Stunden 2 Minuten zu spät", 1],
  ["En retard de 3 jours 1 heure", 4],
  ["2 päivää 3 tuntia myöhässä", "unknown"],
  ["Extension granted until: Friday, 6 March 2026, 10:00", 0],
])("Moodle's status with %j is %s days late", (status, days) => {
  const roster = readRoster(MOODLE_WORKSHEET.replace("abgegeben", `abgegeben - ${status}`));
  expect(latenessJudge(roster)({ lms: "moodle" }, roster.students[0])).toBe(days);
});

test("a penalty is flat or by the day, and never more than everything", () => {
  const shares = (penalty) =>
    [0, 1, 3, "unknown"].map((days) => penaltyShare(days, updatedPolicy({}, penalty)));
  expect([shares("25%"), shares("50%/day")]).toEqual([
    [0, 0.25, 0.25, 0.25],
    [0, 0.5, 1, 0.5],
  ]);
});

test.each([
  ["10"],
  ["110%"],
  ["10%/week"],
  [undefined, "02/03/2026"],
  [undefined, "2026-02-30"],
  [undefined, "2026-03-02 25:00"],
])("the penalty %j with the deadline %j is refused", (penalty, due) =>
  expect(() => updatedPolicy({}, penalty, due)).toThrow(/but it must be/),
);
