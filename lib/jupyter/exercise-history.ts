import type { RunCell } from "../course/student/latest-answer";

// The kernel and the notebook may each have their own copy of this module, so the list is kept where both find it.
const KEY = Symbol.for("mcip-kit.executed-cells");
const holder = globalThis as { [KEY]?: RunCell[] };

/**
 * The kernel calls this with each cell that it is asked to run, because a check grades source, as the teacher does.
 * JupyterLab and VS Code say in the request's metadata which cell it is, so an edited or deleted one is forgotten.
 */
export function recordCell(source: string, { cellId, deletedCells }: Record<string, unknown> = {}): void {
  const id = typeof cellId === "string" ? cellId : undefined;
  // A deleted cell counts as an empty one, so that it does not come back from the saved notebook.
  const deleted = (Array.isArray(deletedCells) ? deletedCells : []).map((each) => ({
    id: String(each),
    source: "",
  }));
  const gone = [id, ...deleted.map((cell) => cell.id)];
  const stays = (cell: RunCell): boolean =>
    cell.id === undefined ? cell.source !== source : !gone.includes(cell.id);
  holder[KEY] = [...(holder[KEY] ?? []).filter(stays), ...deleted, { id, source }];
}

/** The kernel calls this if the cell that it recorded last has failed. */
export function recordError(error: RunCell["error"]): void {
  const latest = holder[KEY]?.at(-1);
  if (latest) latest.error = error;
}

/** The cells run so far, the latest last; undefined outside mcip-kit's kernel. */
export function executedCells(): readonly RunCell[] | undefined {
  return holder[KEY];
}
