import { readFileSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { instanceFigure } from "../../lib/figures";
import { show, showSource } from "../../lib/jupyter";

function printed(action) {
  const log = vi
    .spyOn(console, "log")
    .mockClear()
    .mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  action();
  return log.mock.calls.flat();
}

test("show(a, b) outside a kernel prints each value in words", () => {
  const instance = [
    [3, 3, 4],
    [2, 2, 6],
  ];
  expect(printed(() => show(instance, "done"))).toEqual([instanceFigure(instance).description, "done"]);
});

test('showSource("greedy") lists the function as it stands in its file, from its doc comment on', () => {
  const [, file, code] = /^`+typescript\n\/\/ (.*)\n([^]*)\n`+$/.exec(printed(() => showSource("greedy"))[0]);
  expect(code).toMatch(/^\/\*\*[^]*\*\/\nexport function greedy\([^]*\n}$/);
  expect(readFileSync(file, "utf8")).toContain(code);
});

test("showSource(a, b) gives one listing, and finds a function that is not exported", () => {
  const [listing] = printed(() => showSource("show-source.ts#findSource", "sourceFiles"));
  expect(listing.match(/^(\/\/ lib\S+|function \w+)/gm)).toEqual([
    "// lib/jupyter/show-source.ts",
    "function findSource",
    "function sourceFiles",
  ]);
});

test.each([
  ["noSuchThing", 'Nothing in the lib is named "noSuchThing".'],
  ["register", '"lib/cli/commands/export.ts#register" or'],
  [show, "takes names"],
])("showSource(%s) says what is wrong", (name, message) => {
  expect(() => showSource(name)).toThrow(message);
});
