// Small notebooks for the tests of `mcip lab`.
import { NOTEBOOK_METADATA } from "../../lib/jupyter/kernel-spec";
import { scratchFolder } from "./mcip";
import { writeFiles } from "./write-files";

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

export function folderWith(files) {
  return writeFiles(scratchFolder(), files);
}
