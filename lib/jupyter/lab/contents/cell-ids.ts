import type { Notebook } from "../../../notebook/format";

const FIRST_MINOR_WITH_IDS = 5;
const VALID_ID = /^[\w-]{1,64}$/;

/**
 * From nbformat 4.5 on, each cell must have an id of its own, and before that none may. A merge or an edit by
 * hand breaks this easily. The same notebook always gets the same new ids, so that it stays trusted.
 */
export function withValidIds(notebook: Notebook): Notebook {
  const given = new Set(notebook.cells.map(({ id }) => id));
  const kept = new Set<string>();
  let count = 0;
  const newId = (): string => {
    while (given.has(`cell-${++count}`));
    return `cell-${count}`;
  };
  const cells = notebook.cells.map(({ id = "", ...cell }) => {
    if (notebook.nbformat_minor < FIRST_MINOR_WITH_IDS) return cell;
    if (kept.has(id) || !VALID_ID.test(id)) return { ...cell, id: newId() };
    kept.add(id);
    return { ...cell, id };
  });
  return { ...notebook, cells };
}
