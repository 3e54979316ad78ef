import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./stamp";

/** What the build reads of a package.json. */
export interface PackageManifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly jupyterlab?: { readonly schemaDir?: string; readonly themePath?: string };
}

export function packageFolder(name: string): string {
  return join(ROOT, "node_modules", name);
}

export function readManifest(folder: string): PackageManifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}
