import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../core/errors";
import { PACKAGE_ROOT } from "../../package-root";

/** The folder to which the build writes JupyterLab. */
export const LAB_BUNDLE = join(PACKAGE_ROOT, "dist", "lab");

/** What the build tells the server about the bundle. */
export interface LabManifest {
  readonly version: string;
  /** By plugin id. */
  readonly schemas: Record<string, { readonly version: string; readonly schema: unknown }>;
}

export function readLabManifest(): LabManifest {
  const file = join(LAB_BUNDLE, "manifest.json");
  if (!existsSync(file))
    throw new InputError(`JupyterLab is not built. Run "npm run build" in ${PACKAGE_ROOT}.`);
  return JSON.parse(readFileSync(file, "utf8"));
}
