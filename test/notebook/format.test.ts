import { expect, test } from "vitest";
import { parseNotebook, serializeNotebook } from "../../lib/notebook/format";

const withCells = (...cells) => ({ cells, metadata: {}, nbformat: 4, nbformat_minor: 5 });
const stored = withCells(
  { cell_type: "markdown", id: "a", metadata: {}, source: ["# é\n", "b"] },
  {
    cell_type: "code",
    execution_count: 1,
    id: "b",
    metadata: { tags: ["x"] },
    outputs: [
      { name: "stdout", output_type: "stream", text: ["1\n", "2\n"] },
      {
        data: { "application/json": ["p", "q"], "image/png": "AA==\n", "text/plain": ["r\n", "s"] },
        metadata: {},
        output_type: "display_data",
      },
    ],
    source: [],
  },
);
const onDisk = JSON.stringify(stored, null, 1) + "\n";

test("parseNotebook joins lines, but not lists that are JSON data", () => {
  const { cells } = parseNotebook(Buffer.from(`\uFEFF${onDisk}`, "utf16le"));
  expect(cells[0].source).toBe("# é\nb");
  expect(cells[1].outputs[1].data).toMatchObject({ "application/json": ["p", "q"], "text/plain": "r\ns" });
});

test("serializeNotebook writes Jupyter's form back byte for byte, without the trusted flag", () => {
  const notebook = parseNotebook(onDisk);
  notebook.cells[1].metadata.trusted = true;
  expect(serializeNotebook(notebook)).toBe(onDisk);
});

test.each([
  ["", "is empty"],
  ["<!DOCTYPE html>", "a web page"],
  ['{\n<<<<<<< HEAD\n"cells": []', "Line 2, column 1: the notebook holds an unresolved merge conflict"],
  [onDisk.slice(0, 90), "not valid JSON"],
  ["{}", 'it has no "nbformat"'],
  ['{"nbformat": 3}', "only 4 can be read"],
  [JSON.stringify(withCells({ cell_type: "code" })), "Cell 1's source is missing"],
  [JSON.stringify(withCells({ cell_type: "code", source: "", outputs: [7] })), "Cell 1, output 1 is 7"],
])("parseNotebook refuses bad file %#, saying why", (text, message) => {
  expect(() => parseNotebook(text)).toThrow(message);
});
