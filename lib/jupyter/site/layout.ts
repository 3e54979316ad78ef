// What the build leaves for `mcip site` to copy.
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../package-root";

/** The scripts that only a site needs. The rest of its Lab is the bundle that `mcip lab` serves. */
export const SITE_BUNDLE = join(PACKAGE_ROOT, "dist", "site");
export const PACKAGES_BUNDLE = join(SITE_BUNDLE, "packages");

/** What the kit may `require` in a site's kernel. Each is fetched at its first use. */
export const KERNEL_PACKAGES = [
  "typescript",
  "mathjs",
  "fraction.js",
  "@e965/xlsx",
  "fflate",
  "quickjs-emscripten",
];
export const QUICKJS_WASM = "@jitl/quickjs-wasmfile-release-sync/wasm";

/** The file in `PACKAGES_BUNDLE`. */
export function bundledName(name: string): string {
  return name.replace(/\W+/g, "-").replace(/^-/, "") + (name === QUICKJS_WASM ? ".wasm" : ".js");
}
