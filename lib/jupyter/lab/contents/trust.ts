import { createHmac, randomBytes } from "node:crypto";
import { type Cell, type Notebook, serializeNotebook } from "../../../notebook/format";
import type { TextStore } from "../user-data";

const MOST_SIGNATURES = 2000;

function isHarmless(cell: Cell): boolean {
  if (cell.cell_type !== "code" || cell.metadata.trusted === true) return true;
  return cell.outputs.every(({ output_type }) => output_type === "stream" || output_type === "error");
}

/**
 * Jupyter's rule for outputs: Lab runs their scripts only if this user made them, or has said to trust them.
 * Such notebooks are remembered by a signature that nobody else can make, and any change by others breaks it.
 */
export class NotebookTrust {
  constructor(private readonly store: TextStore) {}

  /** Tells Lab which cells to trust. What the file itself says about that counts for nothing. */
  mark(notebook: Notebook): Notebook {
    const trusted = this.signatures().includes(this.signature(notebook));
    for (const { cell_type, metadata } of notebook.cells) {
      if (cell_type === "code") metadata.trusted = trusted;
      else delete metadata.trusted;
    }
    return notebook;
  }

  /** For a notebook that Lab is saving, in which it has marked the cells that the user ran. */
  signIfOwn(notebook: Notebook): void {
    if (notebook.cells.every(isHarmless)) this.sign(notebook);
  }

  sign(notebook: Notebook): void {
    const signatures = [...new Set([this.signature(notebook), ...this.signatures()])];
    this.store.write("signatures", signatures.slice(0, MOST_SIGNATURES).join("\n"));
  }

  private signatures(): string[] {
    return this.store.read("signatures")?.split("\n") ?? [];
  }

  private signature(notebook: Notebook): string {
    let secret = this.store.read("secret");
    if (!secret) this.store.write("secret", (secret = randomBytes(32).toString("hex")));
    return createHmac("sha256", secret).update(serializeNotebook(notebook)).digest("hex");
  }
}
