import { describe, expect, test } from "vitest";
import { exerciseCells } from "../../../lib/course/exercise/cells";
import { carryOver } from "../../../lib/course/update/carry";
import { withLostNames } from "../../../lib/course/update/lost-names";
import { withRecord } from "../../../lib/course/update/record";
import { newCell } from "../../support/course";

const code = (id, source = id) => ({ ...newCell(source), id });
const shipped = (...cells) => withRecord({ nbformat: 4, nbformat_minor: 5, metadata: {}, cells });
const withCells = (notebook, ...cells) => ({ ...notebook, cells });
const options = { successorOf: (id) => ({ greedy: "equal-first" })[id] };

function updated(old, fresh) {
  const { notebook, changed } = withLostNames(old, carryOver(old, fresh, options));
  const ids = notebook.cells.map(({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
  const sources = notebook.cells.map(({ source }) => source.replace(/^\*You had edited.*/, "NOTE"));
  return { notebook, changed, ids, sources };
}

describe("teaching cells", () => {
  const [a, b, c] = [code("s-1", "a"), code("s-2", "b"), code("s-3", "c")];
  const base = shipped(a, b, c);

  test("what the reader left alone is replaced, whatever the editor did to line ends and ids", () => {
    const old = withCells(base, { ...a, source: "a \r\n" }, { ...b, id: undefined }, newCell(""));
    expect(updated(old, shipped(code("s-1", "A"), c)).sources).toEqual(["A", "c"]);
  });

  test("an edit stays in place when the kit kept the cell's words, even under another id", () => {
    const fresh = shipped(a, code("s-2", "inserted"), code("s-3", "b"), code("s-4", "c"));
    const old = withCells(base, a, { ...b, source: "mine" }, c);
    expect(updated(old, fresh).sources).toEqual(["a", "inserted", "mine", "c"]);
  });

  test("when both changed a cell, both versions are there, and when the kit dropped it, the reader's is", () => {
    const old = withCells(base, a, { ...b, source: "mine" }, c);
    expect(updated(old, shipped(a, code("s-2", "B"), c)).sources).toEqual(["a", "NOTE", "mine", "B", "c"]);
    expect(updated(old, shipped(a, c)).sources).toEqual(["a", "NOTE", "mine", "c"]);
  });

  test("added cells keep their neighbour, their order, their outputs and their pictures", () => {
    const outputs = [{ output_type: "stream", name: "stdout", text: "1" }];
    const picture = { ...newCell("", "markdown"), attachments: { "p.png": { "image/png": "AA==" } } };
    const old = withCells(base, code("top"), a, { ...code("new"), outputs }, b, picture, c, code("end"));
    const { sources, notebook } = updated(old, shipped(code("new", "kit's"), a, c));
    expect(sources).toEqual(["top", "kit's", "a", "new", "", "c", "end"]);
    expect(notebook.cells[3].outputs).toEqual(outputs);
    expect(notebook.cells[4].attachments).toEqual(picture.attachments);
  });

  test("a second update carries the same work again, with no more notes", () => {
    const old = withCells(base, a, { ...b, source: "mine" }, c);
    const { notebook } = updated(old, shipped(a, code("s-2", "B"), c));
    expect(updated(notebook, shipped(a, code("s-2", "BB"), c)).sources).toEqual([
      "a",
      "NOTE",
      "mine",
      "BB",
      "c",
    ]);
  });

  test("a record from a newer kit is refused", () => {
    const old = { ...base, metadata: { mcip: { version: 2, shipped: {} } } };
    expect(() => carryOver(old, base)).toThrow(/newer kit/);
  });
});

describe("exercises", () => {
  const [verifier, greedy, successor] = ["verifier", "greedy", "equal-first"].map((id) => exerciseCells(id));
  const answered = (cells, source) => cells.with(1, { ...cells[1], source });
  const ids = (cells) => cells.map(({ id }) => id);

  test("an answer follows its exercise, and its helper stays above it", () => {
    const base = shipped(code("a"), ...verifier);
    const old = withCells(base, code("a"), code("helper"), ...answered(verifier, "mine"));
    const result = updated(old, shipped(...verifier, code("a")));
    expect(result.ids).toEqual(["verifier-statement", "helper", "verifier-answer", "verifier-check", "a"]);
    expect(result.sources[2]).toBe("mine");
  });

  test("an answer is known by its metadata when its id is gone, and a second copy is kept too", () => {
    const [statement, answer, check] = verifier;
    const copies = ["first", "second"].map((source) => ({ ...answer, id: source, source }));
    const { sources } = updated(
      withCells(shipped(...verifier), statement, ...copies, check),
      shipped(...verifier),
    );
    expect(sources.slice(1, 3)).toEqual(["first", "second"]);
  });

  test("a retired exercise goes if it is untouched, and stays before its successor if it was worked on", () => {
    const [base, fresh] = [shipped(...greedy, code("a")), shipped(code("a"), ...successor)];
    expect(updated(base, fresh).ids).toEqual(ids(fresh.cells));
    const result = updated(withCells(base, ...answered(greedy, "mine"), code("a")), fresh);
    expect(result.ids).toEqual(["a", "note", ...ids(greedy), ...ids(successor)]);
    expect(updated(result.notebook, shipped(code("a", "A"), ...successor)).ids).toEqual(result.ids);
  });

  test("a retired exercise stays if its answer was typed into another cell", () => {
    const old = withCells(
      shipped(...greedy, code("a")),
      ...greedy,
      code("a"),
      code("x", "function myGreedy() {}"),
    );
    expect(updated(old, shipped(code("a"))).ids).toEqual(["note", ...ids(greedy), "a", "x"]);
  });
});

describe("names that the reader's cells took from the old notebook", () => {
  const imports = code("i", 'import { show, range, type Part } from "mcip-kit";');
  const data = code("d", "const S = [1, 2];\nconst n = range(S.length);\nconst unused = 0;\nshow(n);");
  const old = withCells(
    shipped(imports, data),
    imports,
    data,
    code("mine", "show(n as Part, (unused) => unused);"),
  );
  const newImports = code("i", 'import { show } from "mcip-kit";');

  test("come back, with what they need in turn and nothing else", () => {
    expect(updated(old, shipped(newImports)).sources[1].split("\n").slice(1)).toEqual([
      'import { range } from "mcip-kit";',
      "const S = [1, 2];",
      "const n = range(S.length);",
      'import { Part } from "mcip-kit";',
    ]);
  });

  test("are left alone if the new notebook has them too", () => {
    expect(updated(old, shipped(imports, data, code("more"))).ids).toEqual(["i", "d", "mine", "more"]);
  });

  test("are reported instead, if the kit's later cells need their new meaning", () => {
    const fresh = shipped(imports, code("d", "const n = 5;"), code("later", "show(n + 1);"));
    expect(updated(old, fresh)).toMatchObject({ ids: ["i", "d", "mine", "later"], changed: ["n"] });
  });
});
