// A notebook remembers how its cells were shipped. That is how an update tells the reader's words from the kit's.
import { InputError, describeValue } from "../../core/errors";
import { isRecord } from "../../core/options";
import type { Cell, Notebook } from "../../notebook/format";
import { digest } from "../stored-format";

const VERSION = 1;

/** For each cell's id, a digest of its source as it was shipped. */
export type CellRecord = Readonly<Record<string, string>>;

/** Line ends and spaces at the end of a line depend on the editor, so they do not count. */
export function cellDigest({ source }: Pick<Cell, "source">): string {
  return digest(source.replace(/[ \t\r]+$/gm, "").trim());
}

export function recordOfCells(cells: readonly Cell[]): CellRecord {
  return Object.fromEntries(cells.flatMap((cell) => (cell.id ? [[cell.id, cellDigest(cell)]] : [])));
}

/** The notebook, ready to be shipped. */
export function withRecord(notebook: Notebook): Notebook {
  const mcip = { version: VERSION, shipped: recordOfCells(notebook.cells) };
  return { ...notebook, metadata: { ...notebook.metadata, mcip } };
}

/** The notebooks of 0.1.0 have none. */
export function recordIn({ metadata: { mcip } }: Notebook): CellRecord | undefined {
  if (!isRecord(mcip) || !isRecord(mcip.shipped)) return undefined;
  if (mcip.version === VERSION) return mcip.shipped as CellRecord;
  throw new InputError(
    `It comes from a newer kit: its record has version ${describeValue(mcip.version)}, and this mcip reads ${VERSION}.`,
  );
}
