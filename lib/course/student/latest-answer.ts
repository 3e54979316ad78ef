// Where a student's own checks find the answers. A teacher's grading searches a whole submission instead.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { type Cell, parseNotebook } from "../../notebook/format";
import { isUntouched } from "../exercise/regions";
import type { Answer, Exercise } from "../exercise/types";
import { definedNames } from "../sandbox/cell-outline";

/** A cell that a kernel has run, with its id in the notebook if the front end gave that. */
export interface RunCell {
  readonly id?: string;
  readonly source: string;
}

/** The answer among the cells that a kernel has run: the latest that defines one of the exercise's names. */
export function latestAnswer(exercise: Exercise, cells: readonly string[]): Answer {
  // Reading a cell properly loads TypeScript, which a mere use of a name, or the stub, does not call for.
  const mayDefine = (cell: string, name: string): boolean =>
    cell.includes(name) && /\b(function|const|let|var|class)\b/.test(cell);
  const at = cells.findLastIndex((cell) =>
    exercise.defines.some(
      (name) => mayDefine(cell, name) && (isUntouched(exercise, cell) || definedNames(cell).includes(name)),
    ),
  );
  // A helper that was run again after the answer replaces its earlier self, so every cell counts as before.
  return { source: cells[at], before: cells.filter((_, index) => index !== at) };
}

/** The answers that have been started in the notebooks of a folder, by exercise. */
export function savedAnswers(folder: string, exercises: readonly Exercise[]): Map<string, Answer> {
  const answers = new Map<string, Answer>();
  for (const name of readdirSync(folder)
    .filter((file) => file.endsWith(".ipynb"))
    .sort()) {
    const cells = codeCellsOf(join(folder, name));
    const sources = cells.map(({ source }) => source);
    for (const exercise of exercises) {
      const at = cells.findIndex(({ id }) => id === `${exercise.id}-answer`);
      if (isUntouched(exercise, sources[at])) continue;
      answers.set(exercise.id, {
        source: sources[at],
        before: sources.slice(0, at),
        after: sources.slice(at + 1),
      });
    }
  }
  return answers;
}

function codeCellsOf(path: string): Cell[] {
  try {
    return parseNotebook(readFileSync(path)).cells.filter((cell) => cell.cell_type === "code");
  } catch {
    // A damaged notebook, perhaps nothing to do with the course, should not hide the progress made in the others.
    return [];
  }
}
