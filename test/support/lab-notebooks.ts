// Small notebooks for the tests of `mcip lab`.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { serializeNotebook } from "../../lib/io/notebook";
import { NOTEBOOK_METADATA } from "../../lib/jupyter/kernel-spec";
import { scratchFolder } from "./mcip";

export const PLOTLY = "application/vnd.plotly.v1+json";

export function markdown(source) {
  return { cell_type: "markdown", metadata: {}, source };
}

/** A code cell, with one stored output for each MIME bundle. */
export function code(source, ...bundles) {
  const outputs = bundles.map((data) => ({ output_type: "display_data", data, metadata: {} }));
  return { cell_type: "code", metadata: {}, source, execution_count: null, outputs };
}

export function notebook(...cells) {
  const withIds = cells.map((cell, index) => ({ ...cell, id: `cell-${index}` }));
  return { nbformat: 4, nbformat_minor: 5, metadata: NOTEBOOK_METADATA, cells: withIds };
}

/** Writes files by their paths: texts, bytes or notebooks. */
export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content.cells ? serializeNotebook(content) : content);
  }
  return folder;
}

export function folderWith(files) {
  return writeFiles(scratchFolder(), files);
}
