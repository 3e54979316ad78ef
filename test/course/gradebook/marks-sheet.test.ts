import { expect, test } from "vitest";
import {
  marksSheet,
  readMarksSheet,
  updatedMarks as updated,
} from "../../../lib/course/gradebook/marks-sheet";
import { readCsv, writeCsv } from "../../../lib/io/csv";
import { decodeText } from "../../../lib/io/decode";
import { EXERCISES } from "../../support/course";

const updatedMarks = (marks, works) => updated(marks, works, EXERCISES);
const submission = (key, answer) => ({
  name: "Student É",
  submission: { key, exercises: [{ id: "why", answer }] },
  otherKeys: [],
});
const CLASS = [
  submission("a", '=1+1, "so"\nit holds\n```\ncode\n```\n| a |\n|---|'),
  submission("b", "Another"),
];
const BLANK = updatedMarks([], CLASS);

/** The sheet's rows, with cells filled in for the first answer. */
function filledIn(cells) {
  const rows = readCsv(decodeText(marksSheet(BLANK, EXERCISES))).map((row) => [...row.cells]);
  for (const [heading, text] of Object.entries(cells)) {
    if (!rows[0].includes(heading)) rows[0].push(heading);
    rows[1][rows[0].indexOf(heading)] = text;
  }
  return rows;
}

const read = (sheet) => readMarksSheet(sheet, EXERCISES);

test("readMarksSheet(marksSheet(marks)) gives the marks back, and no cell is a formula", () => {
  const marks = BLANK.map((mark) => ({ ...mark, points: 2.5, comment: "-1 for the gap" }));
  const sheet = marksSheet(marks, EXERCISES);
  expect(read(sheet)).toEqual(marks);
  expect(
    readCsv(decodeText(sheet))
      .flatMap(({ cells }) => cells)
      .filter((cell) => /^[=+@-]/.test(cell)),
  ).toEqual([]);
});

test.each([
  [
    "semicolons, a decimal comma and Windows-1252",
    (rows) => Buffer.from(writeCsv(rows, { delimiter: ";" }), "latin1"),
  ],
  [
    "tabs and UTF-16",
    (rows) => Buffer.from(writeCsv(rows, { delimiter: "\t", byteOrderMark: true }), "utf16le"),
  ],
  [
    "a title, and rows and columns in another order",
    ([head, ...rows]) =>
      writeCsv([["Marks"], [], ...[head, ...rows.reverse()].map((row) => row.toReversed())]),
  ],
])("readMarksSheet reads a sheet saved with %s", (_, save) => {
  const marks = updatedMarks(read(save(filledIn({ Mark: "3,5", Comment: "Très bien" }))), CLASS);
  expect(marks).toEqual([{ ...BLANK[0], points: 3.5, comment: "Très bien" }, BLANK[1]]);
});

test.each([
  [{ Mark: "6" }, /Row 2 \(Student É, why\): the mark is "6", but it must be empty or a number from 0 to 5/],
  [{ Mark: "3-May" }, /the mark is "3-May"/],
  [{ Mark: "-1" }, /the mark is "-1"/],
  [{ Key: "v2/why/x" }, /the key is "v2\/why\/x"/],
])("readMarksSheet with the cell %j throws %s", (cells, message) => {
  expect(() => read(writeCsv(filledIn(cells)))).toThrow(message);
});

test("readMarksSheet names every faulty row by its number in the spreadsheet, however many lines an answer has", () => {
  const [header, first, second] = filledIn({ Mark: "6" });
  const sheet = writeCsv([header, first, [], second.with(header.indexOf("Mark"), "3/5")]);
  expect(() => read(sheet)).toThrow(/^Row 2 .*"6".*\nRow 4 .*"3\/5"/);
});

test("readMarksSheet takes the marked one of two rows for an answer, and refuses two different marks", () => {
  expect(read(writeCsv([...filledIn({ Mark: "2" }), filledIn({})[1]]))[0].points).toBe(2);
  expect(() => read(writeCsv([...filledIn({ Mark: "2" }), filledIn({ Mark: "3" })[1]]))).toThrow(
    /3 here, and 2/,
  );
});

test("updatedMarks keeps marks and the teacher's own columns when the student is not among those graded", () => {
  const marks = updatedMarks(read(writeCsv(filledIn({ Mark: "0", Marker: "B" }))), []);
  expect(read(marksSheet(marks, EXERCISES))).toMatchObject([{ points: 0, extra: { Marker: "B" } }]);
});

test("updatedMarks keeps the mark of an answer that has changed, with a notice", () => {
  const marked = BLANK.map((mark) => ({ ...mark, points: 4 }));
  const marks = updatedMarks(marked, [CLASS[0], submission("b", "Rewritten")]);
  expect(marks.find(({ answer }) => answer === "Rewritten")).toMatchObject({
    points: 4,
    notice: expect.stringMatching(/changed/),
  });
  expect(marks.filter(({ notice }) => notice === "")).toHaveLength(1);
});
