import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../package-root";

/** The source of everything that runs in a browser. */
export const FRONTEND = join(PACKAGE_ROOT, "lib", "jupyter", "lab", "frontend");

/** What the build reads of a package.json. */
export interface PackageManifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly jupyterlab?: { readonly schemaDir?: string; readonly themePath?: string };
}

export function packageFolder(name: string): string {
  return join(PACKAGE_ROOT, "node_modules", name);
}

export function readManifest(folder: string): PackageManifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

export function versionOf(name: string): string {
  return readManifest(packageFolder(name)).version;
}
