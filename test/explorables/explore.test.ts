import { expect, test } from "vitest";
import { reduceTriples, solve } from "../../lib";
import { explore } from "../../lib/explorables";
import { answer } from "../../lib/explorables/questions";
import { subjectFromJson, subjectToJson } from "../../lib/explorables/subject";
import { retyped, subjectText } from "../../lib/explorables/typed-subject";
import { EXPLORABLE_TYPE, SVG_TYPE, bundleOf } from "../../lib/jupyter/bundle";

const PLANKS = [[3, 3, 4], [2, 2, 6]]; // prettier-ignore
const TRIPLES = [["x1", "y1", "z1"], ["x1", "y2", "z2"]]; // prettier-ignore
const CALLS = [
  ["planks"],
  ["planks", [...PLANKS, [10n]]],
  ["groups", [[10n ** 25n, 1], [10n ** 25n + 1n]]],
  ["greedy", solve(PLANKS)],
  ["triples", TRIPLES, { base: 2 }],
  ["triples", [[1, 1, 1]]],
  ["packing", PLANKS, { start: [[[1, 0], [2]]] }],
  ["lemma", PLANKS, { claim: "MCIP <= m + n", asPrinted: true }],
  ["lemma", TRIPLES, { claim: "3.2" }],
  ["lemma", reduceTriples(TRIPLES, { base: 3 }), { claim: "3.2" }],
]; // prettier-ignore

test.each(CALLS)("explore(%s) is data that reads back, with a still that asks for no click", (...call) => {
  const bundle = bundleOf(explore(...call));
  const stored = JSON.parse(JSON.stringify(bundle[EXPLORABLE_TYPE]));
  const subject = subjectFromJson(stored);
  expect(subjectToJson(subject)).toEqual(stored);
  expect(subjectText(retyped(subject, subjectText(subject)))).toBe(subjectText(subject));
  expect(bundle[SVG_TYPE]).toMatch(/<title>.*\?<\/title>/);
  expect(bundle[SVG_TYPE] + bundle["text/plain"]).not.toMatch(/click|drag|tap|slider/i);
});

test("the puzzle's bundle holds the planks, and nothing of the answer", () => {
  const { data, still } = explore("planks");
  expect(data).toEqual({ version: 1, name: "planks" });
  expect(still.description).toMatch(/\? S = \{3, 3, 4\}, T = \{2, 2, 6\}$/);
  expect(still.data[0].base).toHaveLength(6);
});

test("version 1 of the stored data reads", () => {
  const stored = { version: 1, name: "lemma", claim: "2.6", multisets: [["1", "2"], ["3"]] }; // prettier-ignore
  expect(subjectFromJson(stored)).toMatchObject({ claim: "2.6", multisets: [[1n, 2n], [3n]] }); // prettier-ignore
});

test.each([
  [["plank"], "The explorables are planks, groups"],
  [["groups"], "The instance is undefined"],
  [["groups", [[1], [2]]], "equal sums"],
  [["greedy", [[1], [1], [1]]], "exactly two multisets"],
  [["planks", [Array(25).fill(1), [25]]], "at most 24 integers in a multiset"],
  [["planks", Array(9).fill([1])], "at most 8 multisets"],
  [["planks", [[10n ** 30n], [10n ** 30n]]], "at most 30 digits"],
  [["packing", [Array(20).fill(1), Array(10).fill(2)]], "at most 200 threes and fours"],
  [["packing", PLANKS, { start: [[[0], [0]]] }], "not a basic set"],
  [["triples", PLANKS.map((row) => row.slice(1))], "three names"],
  [["triples", TRIPLES, { base: 1 }], "from 2 to 36"],
  [["lemma", PLANKS], 'as in { claim: "2.6" }'],
  [["lemma", PLANKS, { claims: "2.6" }], "Did you mean claim?"],
  [["lemma", PLANKS, { claim: "9.9" }], "There is no claim"],
  [["lemma", PLANKS, { claim: "2.6", base: 3 }], "A base is for triples"],
])("explore call %# names its fault: %s", (call, message) => {
  expect(() => explore(...call)).toThrow(message);
}); // prettier-ignore

test.each([
  [null, "not an object"],
  [{ version: 2, name: "planks" }, "knows only version 1"],
  [{ version: 1, name: "constructor" }, "There is no explorable"],
  [{ version: 1, name: "groups", multisets: [["1".repeat(1e6)], ["1"]] }, "at most 30 digits"],
  [{ version: 1, name: "groups", multisets: [[{}], ["1"]] }, "not a whole number"],
  [{ version: 1, name: "triples", triples: [["a".repeat(99), "b", "c"]] }, "letters in a name"],
  [{ version: 1, name: "packing", multisets: PLANKS, start: 1 }, "a list of sets"],
])("stored data %# is refused", (json, message) => {
  expect(() => subjectFromJson(json)).toThrow(message);
});

test.each([
  "3 3 4\r\n\r\n2 2 6\r\n",
  "S = {3, 3, 4}; T = {2, 2, 6}",
  "S = {3, 3, 4}, T = {2, 2, 6}",
  "[[3, 3, 4], [2, 2, 6]]",
  "const S = [3n, 3n, 4n];\nconst T = [2n, 2n, 6n];",
  "3\t3\t4\n2\t2\t6",
])("the typed numbers %j are read", (text) => {
  expect(retyped({ name: "planks" }, text).multisets).toEqual(PLANKS.map((row) => row.map(BigInt)));
});

test.each(["1.5 1.5\n3", "-1 4\n3", "", "1 2 x\n3"])("the typed numbers %j are refused", (text) => {
  expect(() => retyped({ name: "planks" }, text)).toThrow(/whole number|at least/);
});

test("an answer is settled only when more time could not change it", () => {
  const multisets = [[7n, 13n, 17n, 25n, 27n, 28n, 33n], [22n, 6n, 40n, 16n, 32n, 15n, 19n]]; // prettier-ignore
  const question = { about: "optimum", multisets };
  expect(answer(question, 0)).toMatchObject({ settled: false, value: { optimal: false } });
  expect(answer(question, Infinity)).toMatchObject({ settled: true, value: { size: 10, optimal: true } });
  const claim = { about: "claim", subject: { multisets, claim: "2.2" } };
  expect(answer(claim, 0).settled).toBe(false);
  expect(answer(claim, Infinity)).toMatchObject({ settled: true, value: { result: { verdict: "holds" } } });
  const unknown = answer({ about: "claim", subject: { multisets, claim: "9.9" } }, 1);
  expect(unknown).toEqual({ settled: true, error: expect.stringContaining("There is no claim") });
});
