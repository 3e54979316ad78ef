// Moves a reader's work from their copy of a notebook into the kit's newer one. Whatever they typed is kept.
import type { Cell, Notebook } from "../../notebook/format";
import { roleOf } from "../submission/candidates";
import { type CellRecord, cellDigest, recordIn, recordOfCells, withRecord } from "./record";

const RETIRED_NOTE =
  "*The next exercise is no longer in the course. It is kept here with your work, and its check still runs.*";
const EDITED_NOTE =
  "*You had edited the next cell, which the kit has since changed or dropped. This is your version.*";

export interface CarryOptions {
  /** How the old notebook's cells were shipped. By default, as it records itself. */
  readonly shipped?: CellRecord;
  /** The id of the exercise that replaced a retired one. */
  readonly successorOf?: (id: string) => string | undefined;
}

export interface Carried {
  readonly notebook: Notebook;
  /** The cells of `notebook` that are the reader's, each with the old cell that it was. */
  readonly origins: ReadonlyMap<Cell, Cell>;
  readonly counts: Readonly<Record<"answers" | "retired" | "added" | "edited", number>>;
}

/** One of the reader's cells that replaces none of the kit's, and the position of the kit's that it goes before. */
interface Insertion {
  readonly cell: Cell;
  readonly note?: string;
  before: number;
}

/** `fresh`, with the answers, edits and added cells of `old`. */
export function carryOver(old: Notebook, fresh: Notebook, options: CarryOptions = {}): Carried {
  const { shipped = recordIn(old) ?? recordOfCells(fresh.cells), successorOf } = options;
  const freshDigests = fresh.cells.map(cellDigest);
  const kitDigests = new Set([...Object.values(shipped), ...freshDigests]);
  const isOwn = (cell: Cell): boolean => !kitDigests.has(cellDigest(cell)) || hasPictures(cell);
  const shippedAs = (cell: Cell): string | undefined =>
    Object.hasOwn(shipped, idOf(cell)) ? shipped[idOf(cell)] : undefined;
  const positionOf = (id: string): number => fresh.cells.findIndex((cell) => idOf(cell) === id);
  const worked = exercisesWorkedOn(old.cells, isOwn);

  /** Ids of teaching cells count places in a section, so the same words are a better guide than the same id. */
  function counterpartOf(cell: Cell): number {
    const sameId = positionOf(idOf(cell));
    const words = shippedAs(cell) ?? cellDigest(cell);
    if (roleOf(cell) || freshDigests[sameId] === words) return sameId;
    return freshDigests.includes(words) ? freshDigests.indexOf(words) : shippedAs(cell) ? sameId : -1;
  }

  const replacements = new Map<number, Cell>();
  const moves: (Insertion | { before: number })[] = [];
  const counts = { answers: 0, retired: 0, added: 0, edited: 0 };
  let next = 0;
  for (const cell of old.cells.filter((each) => each.source.trim() !== "" || hasPictures(each))) {
    const { exercise = "", role } = roleOf(cell) ?? {};
    const at = counterpartOf(cell);
    if (role && at < 0) {
      const successor = positionOf(`${successorOf?.(exercise)}-statement`);
      if (role === "statement" && successor >= 0) next = successor;
      if (!worked.has(exercise)) continue;
      const isNewlyRetired = role === "statement" && shippedAs(cell) !== undefined;
      moves.push({ cell, before: next, note: isNewlyRetired ? RETIRED_NOTE : undefined });
      if (role === "answer") counts.retired++;
      continue;
    }
    const isSameCell =
      at >= 0 && (role === "answer" || freshDigests[at] === (shippedAs(cell) ?? cellDigest(cell)));
    // The check goes with its answer, so that it shows the reader's last verdict.
    const isWanted = isOwn(cell) || (role === "check" && worked.has(exercise) && isSameCell);
    if (isWanted && isSameCell && !replacements.has(at)) {
      replacements.set(at, cell);
      moves.push({ before: at });
      if (isOwn(cell)) counts[role === "answer" ? "answers" : "edited"]++;
    } else if (isOwn(cell)) {
      const wasEdited = shippedAs(cell) !== undefined && !replacements.has(at);
      // The kit's version comes second, so that the cells below it get the names that they expect.
      moves.push({
        cell,
        before: wasEdited && at >= 0 ? at : next,
        note: wasEdited ? EDITED_NOTE : undefined,
      });
      counts[wasEdited ? "edited" : "added"]++;
    }
    if (at >= 0) next = at + 1;
  }
  // The kit may have reordered its cells, but a helper must still come before the answer that uses it.
  for (let at = moves.length - 2; at >= 0; at--)
    moves[at].before = Math.min(moves[at].before, moves[at + 1].before);
  const insertions = moves.filter((move): move is Insertion => "cell" in move);
  return { ...assembled(old, fresh, replacements, insertions), counts };
}

/** Some editors drop a cell's id, and copying a cell changes it, but an exercise's cells have other marks. */
function idOf(cell: Cell): string {
  const marked = roleOf(cell);
  return marked ? `${marked.exercise}-${marked.role}` : (cell.id ?? "");
}

function hasPictures(cell: Cell): boolean {
  return cell.cell_type !== "code" && Object.keys(cell.attachments ?? {}).length > 0;
}

/** An answer may also have been typed into a new cell: beside the exercise, or anywhere under the stub's names. */
function exercisesWorkedOn(cells: readonly Cell[], isOwn: (cell: Cell) => boolean): Set<string> {
  const own = cells.filter((cell) => isOwn(cell) && cell.source.trim() !== "");
  const worked = cells.filter((cell, at) => {
    const names = cell.source.match(/\bmy[A-Z]\w*/g) ?? [];
    const isNamed = own.some(({ source }) => names.some((name) => source.includes(name)));
    const below = cells[at + 1];
    return isOwn(cell) || isNamed || (own.includes(below) && !roleOf(below));
  });
  return new Set(worked.flatMap((cell) => roleOf(cell)?.exercise ?? []));
}

function assembled(
  old: Notebook,
  fresh: Notebook,
  replacements: ReadonlyMap<number, Cell>,
  insertions: readonly Insertion[],
): Omit<Carried, "counts"> {
  const origins = new Map<Cell, Cell>();
  const usedIds = new Set(fresh.cells.map(({ id }) => id));
  function carried(cell: Cell, changes: Pick<Cell, "id"> & Partial<Pick<Cell, "metadata">>): Cell {
    const copy = { ...cell, ...changes };
    origins.set(copy, cell);
    return copy;
  }
  const insertedBefore = (at: number): Cell[] =>
    insertions
      .filter(({ before }) => before === at)
      .flatMap(({ cell, note }) => [
        ...(note
          ? [{ cell_type: "markdown" as const, id: unusedId("note", usedIds), metadata: {}, source: note }]
          : []),
        carried(cell, { id: unusedId(cell.id ?? "yours", usedIds) }),
      ]);
  const cells = fresh.cells.flatMap((cell, at) => {
    const own = replacements.get(at);
    const kept = own ? carried(own, { id: cell.id, metadata: { ...own.metadata, ...cell.metadata } }) : cell;
    return [...insertedBefore(at), kept];
  });
  const metadata = { ...old.metadata, ...withRecord(fresh).metadata };
  return {
    notebook: { ...fresh, metadata, cells: [...cells, ...insertedBefore(fresh.cells.length)] },
    origins,
  };
}

/** `wanted`, or something like it if that is taken. The result is then taken too. */
export function unusedId(wanted: string, used: Set<string | undefined>): string {
  let id = wanted;
  for (let count = 1; used.has(id); count++) id = `${wanted.slice(0, 50)}-yours-${count}`;
  used.add(id);
  return id;
}
