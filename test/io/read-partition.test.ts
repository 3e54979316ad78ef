import { expect, test } from "vitest";
import { readPartition } from "../../lib/io/read-partition";

test.each([
  "2,2,3,3",
  "{2, 2, 3, 3}",
  "[2, 2, 3, 3]",
  "2 + 2 + 3+3",
  "2;2;3;3.0\r\n",
  "# mine\nCIP = {2, 2, 3, 3}",
  "2\n2\n3\n3",
  "part,source\n2,mine\n2,mine\n3,paper\n3,paper",
  "part\n2\n2\n3\n3",
  "4 parts, proven optimal.\n\nParts: {2, 2,\n3, 3}\n\nS\n  4 = 2 + 2",
  '{"parts": [2, 2, "3", 3]}',
])("readPartition(%j) gives the values 2, 2, 3, 3", (text) => {
  expect(readPartition(text).join()).toBe("2,2,3,3");
});

test("readPartition keeps positions, and an unquoted value past 2^53 exact", () => {
  expect(readPartition('{"size": 1, "parts": [{"value": 9007199254740993, "from": [0, 1]}]}')).toEqual({
    parts: [{ value: "9007199254740993", from: [0, 1] }],
  });
});

test.each([
  ["3 3 4\n2 2 6", "Line 1, column 3: a partition is one list of values"],
  ['{"instances": []}', "for one instance"],
  ['[{"value": 2}]', "Line 1, column 2: a part is written as"],
  ["2, 2.5", '"2.5" is not a whole number'],
])("readPartition(%j) says %s", (text, message) => {
  expect(() => readPartition(text)).toThrow(message);
});
