import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { build } from "esbuild";
import { EXPLORABLES_SCRIPT } from "../explorables/script-path";
import { PACKAGE_ROOT } from "../package-root";
import { licenceNotices } from "./licences";

const SOURCE = "lib/jupyter/lab/frontend/explorables";

async function bundled(
  entry: string,
  define: Record<string, string> = {},
): Promise<{ text: string; inputs: string[] }> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: PACKAGE_ROOT,
    entryPoints: [`${SOURCE}/${entry}`],
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2022",
    write: false,
    metafile: true,
    define,
  });
  return { text: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}

/** One script with its worker and its style inside, so that a page needs nothing else, and may be a local file. */
export async function bundleExplorables(): Promise<void> {
  const [worker, style] = await Promise.all([bundled("worker.ts"), bundled("style.css")]);
  const page = await bundled("main.ts", {
    WORKER_SOURCE: JSON.stringify(worker.text),
    STYLE_SHEET: JSON.stringify(style.text),
  });
  const notices = licenceNotices([...worker.inputs, ...page.inputs]).replaceAll("*/", "* /");
  mkdirSync(dirname(EXPLORABLES_SCRIPT), { recursive: true });
  writeFileSync(EXPLORABLES_SCRIPT, `${page.text}/*\n${notices}\n*/\n`);
}
