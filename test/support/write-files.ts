import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { serializeNotebook } from "../../lib/notebook/format";

/** Writes files by their paths: texts, bytes or notebooks. */
export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content.cells ? serializeNotebook(content) : content);
  }
  return folder;
}
