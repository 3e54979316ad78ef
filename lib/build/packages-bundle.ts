import { copyFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { type Plugin, build } from "esbuild";
import { KERNEL_PACKAGES, PACKAGES_BUNDLE, QUICKJS_WASM, bundledName } from "../jupyter/site/layout";
import { PACKAGE_ROOT } from "../package-root";
import { licenceNotices } from "./licences";

/** Only the plain, synchronous QuickJS is used. Its three relatives would triple the bundle. */
const oneQuickJs: Plugin = {
  name: "one-quickjs",
  setup(bundler) {
    bundler.onResolve({ filter: /^@jitl\/quickjs-wasmfile-(debug-.*|.*-asyncify)$/ }, ({ path }) => ({
      path,
      namespace: "left-out",
    }));
    bundler.onLoad({ filter: /./, namespace: "left-out" }, () => ({ contents: "module.exports = {};" }));
  },
};

/** Bundles each package that a site's kernel may load into one CommonJS file for the browser. */
export async function bundleKernelPackages(): Promise<void> {
  rmSync(PACKAGES_BUNDLE, { recursive: true, force: true });
  const { metafile } = await build({
    absWorkingDir: PACKAGE_ROOT,
    entryPoints: KERNEL_PACKAGES.map((name) => ({
      in: require.resolve(name),
      out: basename(bundledName(name), ".js"),
    })),
    outdir: PACKAGES_BUNDLE,
    bundle: true,
    minify: true,
    format: "cjs",
    target: "es2022",
    logLevel: "error",
    metafile: true,
    plugins: [oneQuickJs],
    external: ["node:*"],
    define: { "import.meta.url": "self.location.href" },
  });
  copyFileSync(require.resolve(QUICKJS_WASM), join(PACKAGES_BUNDLE, bundledName(QUICKJS_WASM)));
  writeFileSync(join(PACKAGES_BUNDLE, "licences.txt"), licenceNotices(Object.keys(metafile.inputs)));
}
