import { expect, test } from "vitest";
import { readInstances, writeInstance } from "../../lib/io";

test.each([
  ["notation", "S = {3, 4}\nT = {7}\n"],
  ["latex", "$S = \\{3, 4\\}$\n$T = \\{7\\}$\n"],
  ["json", '{"version":1,"multisets":[["3","4"],["7"]]}\n'],
  ["csv", "S,3,4\r\nT,7\r\n"],
])("writeInstance as %s gives %j, and keeps labels when read back", (format, text) => {
  expect(writeInstance([3, 4], [7], { format })).toBe(text);
  for (const labels of [
    ["S1", "S12"],
    ["Café", "Run B"],
    ["Run 1", "Run 2"],
    ["Set 1", "Other 1"],
  ]) {
    expect(readInstances(writeInstance([3, 4], [7], { format, labels }))).toEqual([
      { kind: "instance", multisets: [[3n, 4n], [7n]], labels },
    ]);
  }
});

test.each([
  [{ format: "xml" }, "must be notation, latex, json or csv"],
  [{ labels: ["S"] }, "must be 2 different names"],
  [{ labels: ["S", "=A1"] }, "JSON takes any label"],
])("writeInstance with %j says %s", (options, message) => {
  expect(() => writeInstance([1], [1], options)).toThrow(message);
});
