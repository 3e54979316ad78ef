import { expect, test } from "vitest";
import { readRoster } from "../../../lib/course/gradebook/roster";
import { senderIds, studentsOf } from "../../../lib/course/submission/sender-ids";
import { workbook } from "../../io/workbooks";
import { CANVAS_EXPORT, MOODLE_WORKSHEET } from "../../support/course-files";

const findOnRoster = (sender, roster) => studentsOf(sender, roster)[0];
const summary = ({ kind, students }) => [
  kind,
  ...students.map(({ name, lmsId, ids }) => [name, lmsId, ...ids]),
];

test("readRoster(a Canvas export) lists the students, without the rows that describe assignments", () => {
  expect(summary(readRoster(CANVAS_EXPORT))).toEqual([
    "canvas",
    ["A, Student", "101", "sa101", "00123", "101"],
    ["A, Student", "102", "sa102", "00124", "102"],
    ["É, Student", "103", "se103", "00125", "103"],
  ]);
});

test("readRoster(a Moodle worksheet in German) finds participant numbers and addresses", () => {
  expect(summary(readRoster(MOODLE_WORKSHEET))).toEqual([
    "moodle",
    ["Student A", "7", "a7@example.edu"],
    ["Student A", "8", "a8@example.edu"],
    ["Student B", "9", "b9@example.edu"],
  ]);
});

test("readRoster reads an export that Excel saved with a title, semicolons and Windows-1252", () => {
  const saved = `Class list;;\r\n\r\n${CANVAS_EXPORT.replace(/,(?! )/g, ";").replaceAll("\n", "\r\n")}`;
  expect(summary(readRoster(Buffer.from(saved, "latin1")))).toEqual(summary(readRoster(CANVAS_EXPORT)));
});

test("readRoster(any sheet with names and ids) takes ids from the id columns only", () => {
  const roster = readRoster("First name,Last name,Email,Group,StudentID\nStudent,A,a@example.edu,1,s17\n");
  expect(summary(roster)).toEqual(["plain", ["Student A", undefined, "s17", "a@example.edu"]]);
});

test("readRoster does not take a class list with sections for Canvas's, nor lose Moodle's to a row of totals", () => {
  expect(readRoster("Student,ID,Section\nA,s17,1\n")).toMatchObject({
    kind: "plain",
    students: [{ ids: ["s17"] }],
  });
  expect(summary(readRoster(`${MOODLE_WORKSHEET}Total,,,,12\n`))).toEqual(
    summary(readRoster(MOODLE_WORKSHEET)),
  );
});

test.each([
  ["Name,Group\nA,1\n", /No column is headed "id"/],
  ["Name,ID\n", /a row for each student/],
  [
    "Identifier,Full name,Status,Grade,Scale,Grade can be changed,B,C\nParticipant 7,A,Submitted,,Pass,Yes,-,-\n",
    /not a scale/,
  ],
])("readRoster(%j) throws %s", (text, message) => {
  expect(() => readRoster(text)).toThrow(message);
});

test("studentsOf goes by id, and by name only when one student has it", () => {
  const roster = readRoster(CANVAS_EXPORT);
  const found = (sender) => findOnRoster({ key: "", late: false, ...sender }, roster)?.lmsId;
  expect(found({ name: "astudent", lms: "canvas", lmsId: "102" })).toBe("102");
  expect(found({ name: "éstudent", lms: "canvas", lmsId: "999" })).toBeUndefined();
  expect(found({ name: "SA101" })).toBe("101");
  expect(found({ name: "Student É" })).toBe("103");
  expect(found({ name: "Student A" })).toBeUndefined();
});

test("studentsOf does not give a Moodle group's work to the participant who has the group's number", () => {
  const found = (name) =>
    findOnRoster({ key: "", late: false, name, lms: "moodle", lmsId: "8" }, readRoster(MOODLE_WORKSHEET))
      ?.lmsId;
  expect(["Student A", "A Student", "Teilnehmerin", "Group A"].map(found)).toEqual([
    "8",
    "8",
    "8",
    undefined,
  ]);
});

test("senderIds accepts an address, its first part and the participant number", () => {
  const sender = { key: "", name: "Student A", late: false, lms: "moodle", lmsId: "8" };
  expect(senderIds(sender, readRoster(MOODLE_WORKSHEET))).toEqual(["a8@example.edu", "a8", "8"]);
});

test.each([
  ["in a Markdown fence", "Here is the list:\n```csv\nname,id\nA,s1\n```\n"],
  ["as a Markdown table", "| name | id |\n| --- | --- |\n| A | s1 |\n"],
  ["with a student twice, and a row of sums", "name,id\nA,s1\nA,s1\nTotal,\n"],
  ["below a title of two cells", "Course,Algorithms\nname,id\nA,s1\n"],
  [
    "on a workbook's second tab",
    workbook({ About: [["Notes"]], Class: [[], ["", "name", "id"], ["", "A", "s1"]] }),
  ],
])("readRoster reads a list %s", (_, input) => {
  expect(summary(readRoster(input))).toEqual(["plain", ["A", undefined, "s1"]]);
});

test("an id that has lost its leading zeros matches, unless another student's differs only in those", () => {
  const roster = readRoster("name,id\nA,123\nB,0045\nC,07\nD,007\n");
  const found = ["00123", "45", "07", "7"].map((name) => findOnRoster({ name }, roster)?.name);
  expect(found).toEqual(["A", "B", "C", undefined]);
  expect(senderIds({ name: "A" }, roster)).toContain("00123");
  expect(senderIds({ name: "C" }, roster)).not.toContain("007");
});
