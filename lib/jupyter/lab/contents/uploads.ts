import { createHash } from "node:crypto";
import { accessSync, appendFileSync, constants, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { HttpError } from "../http-error";
import { type ServedFolder, isTaken } from "../served-folder";

const FIRST_CHUNK = 1;
const LAST_CHUNK = -1;

/** An upload's chunks gather in a hidden draft, so that one which breaks off leaves the old file whole. */
export class Uploads {
  private readonly drafts = new Set<string>();

  constructor(private readonly folder: ServedFolder) {}

  /** Gives the file that now holds the upload: the draft, until the last chunk. */
  addChunk(file: string, chunk: unknown, bytes: Buffer): string {
    const key = createHash("sha256").update(file).digest("hex").slice(0, 16);
    const draft = join(dirname(file), `.upload-${key}`);
    if (chunk === FIRST_CHUNK) {
      if (isTaken(file)) accessSync(file, constants.W_OK);
      rmSync(draft, { force: true });
      writeFileSync(draft, "", { flag: "wx" });
      this.drafts.add(draft);
    }
    if (!this.drafts.has(draft)) throw new HttpError(400, "This upload's first chunk is missing.");
    appendFileSync(draft, bytes);
    if (chunk !== LAST_CHUNK) return draft;
    renameSync(draft, this.folder.confine(file));
    this.drafts.delete(draft);
    return file;
  }

  discardUnfinished(): void {
    for (const draft of this.drafts) rmSync(draft, { force: true });
    this.drafts.clear();
  }
}
