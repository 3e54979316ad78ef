import { expect, test } from "vitest";
import { builtInExercises } from "../../../lib/course/exercise/load";
import { alikeGroups } from "../../../lib/course/gradebook/look-alikes";

const solutions = (kind) =>
  builtInExercises()
    .filter((each) => each.kind === kind)
    .map(({ solution }) => solution)
    .sort((a, b) => b.length - a.length);
const [PROOFS, CODE] = [solutions("written"), solutions("implement")];

test("a proof with a few words changed is like its source, and different proofs are not alike", () => {
  const reworded = `Proof. ${PROOFS[0].replace(" the ", " this ").toUpperCase()} QED`;
  expect(alikeGroups([...PROOFS, reworded], "text", "")).toEqual([[0, PROOFS.length]]);
});

test("short answers, blanks and the repeated question are not alike", () => {
  expect(
    alikeGroups(["By Lemma 2.2.", "By Lemma 2.2.", "", "", PROOFS[0], PROOFS[0]], "text", PROOFS[0]),
  ).toEqual([]);
});

test("code with new names and comments is like its source, unless much of the class wrote the same", () => {
  const disguised = CODE[0].replace(/\b([a-z])\b/g, "$1Mine").replace(/\{\n/g, "{ // my own\n");
  expect(disguised).not.toBe(CODE[0]);
  expect(alikeGroups([...CODE, disguised], "code", "")).toEqual([[0, CODE.length]]);
  expect(alikeGroups(Array(20).fill(CODE[0]), "code", "")).toEqual([]);
});
