import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { PACKAGE_ROOT } from "../package-root";
import { EXPORT_ASSETS } from "../jupyter/export/tools";
import { licenceNotices } from "./licences";
import { versionOf } from "./packages";

/** Bundles what `mcip export` needs of build-only packages, and the script and style of its pages. */
export async function bundleExport(): Promise<void> {
  const common = { absWorkingDir: PACKAGE_ROOT, outdir: EXPORT_ASSETS, bundle: true, minify: true };
  const { metafile } = await build({
    ...common,
    entryPoints: { tools: "lib/build/export-tools.ts" },
    platform: "node",
    target: "node20",
    metafile: true,
    // Without it, MathJax looks for its own package.json at run time.
    define: { PACKAGE_VERSION: JSON.stringify(versionOf("mathjax-full")) },
  });
  writeFileSync(join(EXPORT_ASSETS, "licences.txt"), licenceNotices(Object.keys(metafile.inputs)));
  await build({
    ...common,
    entryPoints: { "page-script": "lib/build/export-page-script.ts", page: "lib/build/export-page.css" },
    format: "iife",
    target: "es2022",
  });
}
