// The kernel and the notebook may each have their own copy of this module, so the list is kept where both find it.
const KEY = Symbol.for("mcip-kit.executed-cells");
const holder = globalThis as { [KEY]?: Set<string> };

/** The kernel calls this with each cell that it is asked to run, because a check grades source, as the teacher does. */
export function recordCell(source: string): void {
  const cells = (holder[KEY] ??= new Set());
  cells.delete(source);
  cells.add(source);
}

/** The cells run so far, the latest last; undefined outside mcip-kit's kernel. */
export function executedCells(): string[] | undefined {
  return holder[KEY] && [...holder[KEY]];
}
