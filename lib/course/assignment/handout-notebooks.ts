import { type Cell, type Notebook, parseNotebook, serializeNotebook } from "../../notebook/format";
import { exerciseCells } from "../exercise/cells";
import type { Exercise } from "../exercise/types";
import { roleOf } from "../submission/candidates";
import { withRecord } from "../update/record";
import type { FileSet } from "./file-set";

const KERNEL = {
  kernelspec: { name: "mcip", display_name: "TypeScript (mcip-kit)", language: "typescript" },
};

export function chapterOf(path: string): number | undefined {
  const digits = /^(\d+)-[^/]*\.ipynb$/.exec(path)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/** Of the kit's notebook files: the chapters that are set, each with only the exercises that are set, and all data. */
export function handoutNotebooks(
  shipped: FileSet,
  exercises: readonly Exercise[],
  chapters: readonly number[],
): FileSet {
  const files: FileSet = new Map([...shipped].filter(([path]) => !path.endsWith(".ipynb")));
  const notebooks = new Map<string, Notebook>();
  for (const chapter of new Set([...chapters, ...exercises.map((exercise) => exercise.chapter)])) {
    const path = [...shipped.keys()].find((each) => chapterOf(each) === chapter);
    const notebook = path ? parseNotebook(shipped.get(path)!) : emptyNotebook();
    const cells = withExercises(
      notebook.cells,
      exercises.filter((exercise) => exercise.chapter === chapter),
    );
    notebooks.set(path ?? `${String(chapter).padStart(2, "0")}-exercises.ipynb`, { ...notebook, cells });
  }
  for (const [path, notebook] of notebooks) {
    const cells = notebook.cells.map((cell) =>
      withoutDeadLinks(cell, (target) => notebooks.has(target) || files.has(target)),
    );
    files.set(path, serializeNotebook(withRecord({ ...notebook, cells })));
  }
  return files;
}

function emptyNotebook(): Notebook {
  return { nbformat: 4, nbformat_minor: 5, metadata: KERNEL, cells: [] };
}

/** The cells are made afresh, since a stored output would show an instance that is not this course's. */
function withExercises(cells: readonly Cell[], exercises: readonly Exercise[]): Cell[] {
  const unplaced = new Map(exercises.map((exercise) => [exercise.id, exercise]));
  const result = cells.flatMap((cell): Cell[] => {
    const id = roleOf(cell)?.exercise;
    const isProgressView = cell.cell_type === "code" && cell.source.includes("showProgress(");
    if (id === undefined) return [isProgressView ? { ...cell, outputs: [], execution_count: null } : cell];
    // A retired exercise goes where its successor is taught.
    const here = [...unplaced.values()].filter((each) => each.id === id || each.replacedBy === id);
    here.forEach((exercise) => unplaced.delete(exercise.id));
    return here.flatMap((exercise) => exerciseCells(exercise));
  });
  // A teacher's own exercises would be missed below the summary and its link to the next chapter.
  const summary = result.findLastIndex(({ source }) => source.startsWith("## Summary"));
  const own = [...unplaced.values()].flatMap((exercise) => exerciseCells(exercise));
  return result.toSpliced(summary < 0 ? result.length : summary, 0, ...own);
}

/** A link to a chapter or a page that is not handed out keeps only its words. */
function withoutDeadLinks(cell: Cell, exists: (path: string) => boolean): Cell {
  if (cell.cell_type !== "markdown") return cell;
  const source = cell.source.replace(
    /\[([^[\]]+)\]\((?:\.\/)?([\w./-]+\.(?:ipynb|md|ts))(?:#[^)]*)?\)/g,
    (link, words, target) => (exists(target) ? link : words),
  );
  return { ...cell, source };
}
