import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { EXPORT_ASSETS } from "../jupyter/export/tools";
import { licenceNotices } from "./lab-licences";
import { ROOT } from "./stamp";

/** Bundles what `mcip export` needs of build-only packages, and the script and style of its pages. */
export async function bundleExport(): Promise<void> {
  const common = { absWorkingDir: ROOT, outdir: EXPORT_ASSETS, bundle: true, minify: true };
  const { metafile } = await build({
    ...common,
    entryPoints: { tools: "lib/build/export-tools.ts" },
    platform: "node",
    target: "node20",
    metafile: true,
    // Without it, MathJax looks for its own package.json at run time.
    define: { PACKAGE_VERSION: JSON.stringify(require("mathjax-full/package.json").version) },
  });
  writeFileSync(join(EXPORT_ASSETS, "licences.txt"), licenceNotices(Object.keys(metafile.inputs)));
  await build({
    ...common,
    entryPoints: { "page-script": "lib/build/export-page-script.ts", page: "lib/build/export-page.css" },
    format: "iife",
    target: "es2022",
  });
}
