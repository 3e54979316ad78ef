import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { serializeNotebook } from "../../lib/notebook/format";

export const markdownCell = (source, more = {}) => ({ cell_type: "markdown", metadata: {}, source, ...more });
export const codeCell = (source, ...outputs) => ({
  cell_type: "code",
  metadata: {},
  execution_count: 1,
  source,
  outputs,
});
export const displayed = (data) => ({ output_type: "display_data", metadata: {}, data });
export const notebookOf = (...cells) => ({ nbformat: 4, nbformat_minor: 4, metadata: {}, cells });

export function writeNotebook(folder, name, ...cells) {
  writeFileSync(join(folder, name), serializeNotebook(notebookOf(...cells)));
}
