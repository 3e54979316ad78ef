import { expect, test } from "vitest";
import { parseLmsName } from "../../../lib/course/submission/lms-names";

test.each([
  [
    "astudent_101_9001_work.ipynb",
    { lms: "canvas", id: "101", name: "astudent", late: false, upload: 9001, path: "work.ipynb" },
  ],
  ["astudent_LATE_101_9001_work-1.ipynb", { id: "101", name: "astudent", late: true, path: "work-1.ipynb" }],
  ["astudent_101_9001_03_04_work.ipynb", { id: "101", upload: 9001, path: "03_04_work.ipynb" }],
  ["éstudent17_101_9001_a.ts", { id: "101", name: "éstudent17" }],
  ["学生_101_9001_a.ts", { id: "101", name: "学生" }],
  ["astudent_101_text.html", { id: "101", path: "text.html" }],
  ["LATE_anon_a1B2c_9001_a.ts", { id: "anon_a1B2c", late: true, path: "a.ts" }],
  ["submissions/astudent_101_9001_work/a.ts", { id: "101", path: "work/a.ts" }],
  [
    "Student A_7_assignsubmission_file/sub/a.ts",
    { lms: "moodle", id: "7", name: "Student A", path: "sub/a.ts" },
  ],
  ["Student A_7_assignsubmission_file_/a.ts", { id: "7", path: "a.ts" }],
  ["Student A_7_assignsubmission_file_a_1_2_b.ts", { lms: "moodle", id: "7", path: "a_1_2_b.ts" }],
  ["course/Student A_7_assignsubmission_onlinetext/onlinetext.html", { id: "7", path: "onlinetext.html" }],
  [
    "HW 1_ab12_attempt_2026-03-02-14-05-09_a_1.ts",
    { lms: "blackboard", submittedAt: "2026-03-02T14:05:09", path: "a_1.ts" },
  ],
  ["hw_101_9001_attempt_2026-03-02-14-05-09_a.ts", { lms: "blackboard" }],
  [
    "12-345 - Student A-B - Mar 2, 2026 1205 AM/x/a.ts",
    { lms: "brightspace", id: "12", name: "Student A-B", submittedAt: "2026-03-02T00:05:00", path: "x/a.ts" },
  ],
  [
    "12-345 - Student A - 2 March 2026 1305 - hw 2026 - b.ts",
    { submittedAt: "2026-03-02T13:05:00", path: "hw 2026 - b.ts" },
  ],
])("parseLmsName(%j) finds the student and their own file name", (path, expected) => {
  expect(parseLmsName(path)).toMatchObject(expected);
});

test.each([
  "03-bounds.ipynb",
  "03_04_answers.ipynb",
  "2026_03_02_work.ipynb",
  "backup_2026_03_02.ipynb",
  "hw_1_2_final.ts",
  "my_hw_backup_2026-03-02-14-05-09.txt",
])("parseLmsName(%j) is undefined", (path) => expect(parseLmsName(path)).toBeUndefined());
