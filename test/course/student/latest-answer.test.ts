import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { gradeAnswer } from "../../../lib/course/sandbox/grade-answer";
import { OwnWork } from "../../../lib/course/student/latest-answer";
import { executedCells, recordCell } from "../../../lib/jupyter/exercise-history";
import { DOUBLE, answeredCells, newCell, notebookOf } from "../../support/course";
import { writeFiles } from "../../support/write-files";

test("a check sees the notebook in its saved order, with the edits that have been run", async () => {
  const folder = mkdtempSync(join(tmpdir(), "mcip-own-"));
  const score = async (cellId, source, deletedCells = []) => {
    recordCell(source, { cellId, deletedCells });
    return (await gradeAnswer(DOUBLE, new OwnWork(folder, executedCells()).answerHere(DOUBLE))).score;
  };
  const cell = (id, source) => ({ ...newCell(source), id });
  const [statement, stub, check] = answeredCells({}, [DOUBLE]);
  const cells = [cell("above", "const by = [2, 3];"), statement, stub, check, cell("below", "")];
  writeFiles(folder, { "a.ipynb": notebookOf(cells), "other.ipynb": notebookOf([cell("x", "")]) });

  // The cell above has not been run since the kernel started.
  expect(await score(stub.id, "const double = (n: number) => by[0] * n;")).toBe(2);
  expect(await score("below", "by.reverse();")).toBe(2);
  expect(await score("unsaved", "by.reverse();")).toBe(0);
  expect(await score(check.id, check.source, ["unsaved"])).toBe(2);
  expect(await score("above", "const by = [3];")).toBe(0);
  rmSync(folder, { recursive: true });
});
