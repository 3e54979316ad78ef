// Where a student's own checks find the answers: in the notebook as it would be handed in, were it saved now.
import { readFileSync, readdirSync } from "node:fs";
import { resolve } from "node:path";
import { decodeText } from "../../io/decode";
import type { ErrorReport } from "../../notebook/errors";
import { type Cell, type Notebook, parseNotebook } from "../../notebook/format";
import { resolveFile } from "../../notebook/paths";
import { isUntouched } from "../exercise/regions";
import type { Exercise } from "../exercise/types";
import { checkIndexIn, definesAnswer, heldIds } from "../submission/candidates";
import { type FoundAnswer, cellsAround, findAnswer } from "../submission/find-answers";
import { type Course, courseFor } from "./assignment";

const RELATIVE_IMPORT = /\b(?:from|import|require) *\(?["'`](\.\.?\/[^"'`\n]*)["'`]/g;

/** A cell that a kernel has run, with its id in the notebook if the front end gave that. */
export interface RunCell {
  readonly id?: string;
  readonly source: string;
  error?: ErrorReport;
}

interface SavedNotebook {
  readonly path: string;
  readonly notebook: Notebook;
}

/** The cells that a kernel has run, the latest last, and the notebooks that are saved in its folder. */
export class OwnWork {
  private notebooks: SavedNotebook[] | undefined;

  constructor(
    private readonly folder: string,
    private readonly run: readonly RunCell[],
  ) {}

  /** The answer in the notebook that the kernel serves. */
  answerHere(exercise: Exercise): FoundAnswer {
    const saved = this.savedCopy();
    if (saved) return this.withFiles(findAnswer([this.updated(saved, exercise)], exercise));
    // With no notebook to go by, the order is that in which the cells were run.
    const cells = this.run.map(codeCell);
    const at = cells.findLastIndex(({ source }) => definesAnswer(source, exercise));
    if (at < 0) return { before: cells.map(({ source }) => source) };
    const checkAt = checkIndexIn(documentOf("", cells), exercise);
    return this.withFiles({
      source: cells[at].source,
      ...cellsAround(cells, at, checkAt > at ? checkAt : cells.length, exercise),
    });
  }

  answerAnywhere(exercise: Exercise): FoundAnswer {
    const here = this.answerHere(exercise);
    if (!isUntouched(exercise, here.source)) return here;
    const own = this.savedCopy();
    const homes = this.saved().filter((each) => each !== own && heldIds([each]).includes(exercise.id));
    const elsewhere = findAnswer(homes, exercise);
    return isUntouched(exercise, elsewhere.source) ? here : this.withFiles(elsewhere);
  }

  /** The course with those retired exercises that this work holds. */
  courseHeld(course: Course): Course {
    return courseFor(course, heldIds([documentOf("", this.run.map(codeCell)), ...this.saved()]));
  }

  private saved(): SavedNotebook[] {
    const names = (): string[] => readdirSync(this.folder).filter((name) => name.endsWith(".ipynb"));
    return (this.notebooks ??= names()
      .sort()
      .flatMap((path) => {
        try {
          return { path, notebook: parseNotebook(readFileSync(resolve(this.folder, path))) };
        } catch {
          // A damaged notebook, perhaps nothing to do with the course, should not hide the progress in the others.
          return [];
        }
      }));
  }

  /** A kernel is not told its notebook's name, so that is the one most like the cells that were run, if one is. */
  private savedCopy(): SavedNotebook | undefined {
    const run = new Map(this.run.flatMap(({ id, source }) => (id === undefined ? [] : [[id, source]])));
    if (run.size === 0) return undefined;
    const likeness = ({ notebook }: SavedNotebook): number =>
      notebook.cells.reduce(
        (sum, { id = "", source }) => sum + Number(run.has(id)) + Number(run.get(id) === source),
        0,
      );
    const [best, next] = this.saved().toSorted((a, b) => likeness(b) - likeness(a));
    return best && likeness(best) > (next ? likeness(next) : 0) ? best : undefined;
  }

  /** Edits that have been run replace the saved text. Where a cell that is not saved yet stands has to be guessed. */
  private updated({ path, notebook }: SavedNotebook, exercise: Exercise): SavedNotebook {
    const runAs = (id: string | undefined): number =>
      this.run.findIndex((cell) => id !== undefined && cell.id === id);
    const cells = notebook.cells.map((cell) =>
      runAs(cell.id) < 0 ? cell : { ...cell, ...codeCell(this.run[runAs(cell.id)]), metadata: cell.metadata },
    );
    const answerId = `${exercise.id}-answer`;
    for (const [at, cell] of this.run.entries()) {
      if (cell.id === undefined || cells.some(({ id }) => id === cell.id)) continue;
      const isHelper = at < runAs(answerId);
      const place = isHelper
        ? cells.findIndex(({ id }) => id === answerId)
        : checkIndexIn(documentOf(path, cells), exercise);
      cells.splice(place < 0 ? cells.length : place, 0, codeCell(cell));
    }
    return documentOf(path, cells);
  }

  /** Adds the files that the cells import, and those that these import in turn. */
  private withFiles(answer: FoundAnswer): FoundAnswer {
    const { source = "", before = [], after = [] } = answer;
    const texts = new Map([["", [...before, source, ...after].join("\n")]]);
    // A Map's loop also visits what is added on the way.
    for (const [from, text] of texts) {
      for (const [, request] of text.matchAll(RELATIVE_IMPORT)) {
        const path = resolveFile(request, from, (each) => this.read(each) !== undefined);
        if (path && !texts.has(path)) texts.set(path, this.read(path)!);
      }
    }
    texts.delete("");
    return { ...answer, files: Object.fromEntries(texts) };
  }

  private read(path: string): string | undefined {
    try {
      return decodeText(readFileSync(resolve(this.folder, path)));
    } catch {
      return undefined;
    }
  }
}

function codeCell({ id, source, error }: RunCell): Cell {
  const outputs = error ? [{ output_type: "error" as const, ...error }] : [];
  return { cell_type: "code", id, source, metadata: {}, execution_count: null, outputs };
}

function documentOf(path: string, cells: Cell[]): SavedNotebook {
  return { path, notebook: { nbformat: 4, nbformat_minor: 5, metadata: {}, cells } };
}
