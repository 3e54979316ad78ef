// `npm run notebooks [-- NAME…]` runs notebooks/source/NAME.md through the kernel and writes notebooks/NAME.ipynb.
import { readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { exerciseCells } from "../course/exercise/cells";
import { withRecord } from "../course/update/record";
import { writeFileAtomically } from "../io/atomic-write";
import { decodeText } from "../io/decode";
import { type Notebook, serializeNotebook } from "../notebook/format";
import { PACKAGE_ROOT } from "../package-root";
import { runNotebook } from "../jupyter/run-notebook";
import { notebookFromSource } from "./notebook-source";

export const NOTEBOOKS_FOLDER = join(PACKAGE_ROOT, "notebooks");
const SOURCES_FOLDER = join(NOTEBOOKS_FOLDER, "source");

export function notebookNames(): string[] {
  const files = readdirSync(SOURCES_FOLDER).sort();
  return files.filter((file) => /^\d\d-.*\.md$/.test(file)).map((file) => basename(file, ".md"));
}

export async function buildNotebook(name: string): Promise<Notebook> {
  const source = decodeText(readFileSync(join(SOURCES_FOLDER, `${name}.md`)));
  return withRecord(await runNotebook(notebookFromSource(source, exerciseCells), NOTEBOOKS_FOLDER));
}

/** A notebook can be asked for by any part of its name, such as "03" or "greedy", or by its path. */
function matching(request: string): string[] {
  const names = notebookNames().filter((name) =>
    name.includes(basename(request).replace(/\.(md|ipynb)$/, "")),
  );
  if (names.length > 0) return names;
  throw new Error(`No notebook matches "${request}". There are: ${notebookNames().join(", ")}.`);
}

async function main(requests: string[]): Promise<void> {
  for (const name of requests.length > 0 ? new Set(requests.flatMap(matching)) : notebookNames()) {
    const started = Date.now();
    try {
      const notebook = await buildNotebook(name);
      writeFileAtomically(join(NOTEBOOKS_FOLDER, `${name}.ipynb`), serializeNotebook(notebook));
      console.log(`${name}: ${notebook.cells.length} cells, ${((Date.now() - started) / 1000).toFixed(1)} s`);
    } catch (error) {
      console.error(`${name}: ${(error as Error).message}`);
      process.exitCode = 1;
    }
  }
}

if (require.main === module) {
  main(process.argv.slice(2)).catch((error: Error) => {
    console.error(error.message);
    process.exitCode = 1;
  });
}
