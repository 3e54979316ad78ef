import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, type Plugin, build } from "esbuild";
import { LAB_BUNDLE } from "../jupyter/lab/bundle";
import { SITE_BUNDLE } from "../jupyter/site/layout";
import { PACKAGE_ROOT } from "../package-root";
import { labPatches } from "./lab-patches";
import { licenceNotices } from "./licences";
import { FRONTEND } from "./packages";

const STAND_INS = join(FRONTEND, "site", "node");

/** Takes JupyterLab's packages from the large bundle, so that the page has one copy of each. */
const fromLargeBundle: Plugin = {
  name: "from-large-bundle",
  setup(bundler) {
    const offered = readFileSync(join(FRONTEND, "jupyterlab.ts"), "utf8");
    bundler.onResolve({ filter: /^@(jupyterlab|lumino)\/|^\.\/standard-plugins$/ }, ({ path }) =>
      offered.includes(`"${path}":`)
        ? { path, namespace: "large-bundle" }
        : { errors: [{ text: `Add ${path} to the modules in jupyterlab.ts.` }] },
    );
    bundler.onLoad({ filter: /./, namespace: "large-bundle" }, ({ path }) => ({
      contents: `module.exports = jupyterlabModules["${path}"];`,
    }));
  },
};

/** For the kit's code and for memfs, which both ask for Node's modules. */
const nodeStandIns: Plugin = {
  name: "node-stand-ins",
  setup(bundler) {
    bundler.onResolve({ filter: /^(node:)?(buffer|events|path|stream|url)$/ }, ({ path, importer }) => {
      const name = path.replace("node:", "");
      if (name === "path") return { path: require.resolve("path-browserify") };
      const standIn = join(STAND_INS, name === "buffer" ? "buffer.ts" : "unused.ts");
      return { path: importer === standIn ? require.resolve("buffer/") : standIn };
    });
  },
};

const BROWSER = {
  absWorkingDir: PACKAGE_ROOT,
  bundle: true,
  minify: true,
  target: "es2022",
  logLevel: "error",
  metafile: true,
  plugins: [fromLargeBundle, nodeStandIns, labPatches],
  define: { global: "globalThis" },
} satisfies BuildOptions;

/** Bundles the kit's own browser code. It is small, and follows every change in lib/. */
export async function bundleFrontEnd(): Promise<void> {
  const page = { ...BROWSER, format: "esm", banner: { js: 'import "./jupyterlab.js";' } } as const;
  const at = (...names: string[]): string => join(FRONTEND, ...names);
  const site = { outdir: SITE_BUNDLE, inject: [join(STAND_INS, "buffer.ts")] };
  const results = await Promise.all([
    build({ ...page, outdir: LAB_BUNDLE, entryPoints: { lab: at("main.ts") } }),
    build({ ...BROWSER, outdir: LAB_BUNDLE, entryPoints: [at("lab.css")] }),
    build({ ...page, ...site, entryPoints: { lab: at("site", "main.ts") } }),
    build({ ...BROWSER, ...site, entryPoints: { node: join(STAND_INS, "main.ts") } }),
    build({ ...BROWSER, outdir: SITE_BUNDLE, entryPoints: [at("site", "service-worker.ts")] }),
  ]);
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  writeFileSync(join(SITE_BUNDLE, "licences-site.txt"), licenceNotices(inputs));
}
