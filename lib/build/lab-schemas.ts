import { readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import type { LabManifest } from "../jupyter/lab/bundle";
import { packageFolder, readManifest } from "./packages";

/** Where this Lab's defaults differ from JupyterLab's. A reader can still change each one. */
const DEFAULTS: Record<string, Record<string, unknown>> = {
  // There is only one kernel, so nobody need be asked which.
  "@jupyterlab/notebook-extension:tracker": { autoStartDefaultKernel: true },
  // The first completion may have to wait for the compiler to load.
  "@jupyterlab/completer-extension:manager": { providerTimeout: 10_000 },
  // A link to the manual should show it, not its source.
  "@jupyterlab/docmanager-extension:plugin": { defaultViewers: { markdown: "Markdown Preview" } },
};

/** Its settings are needed, but its menu of languages would be empty. */
const TRANSLATION = "@jupyterlab/translation-extension:plugin";

/** The schema of each plugin's settings, which also lists its menu items, toolbar buttons and shortcuts. */
export function settingSchemas(extensions: readonly string[]): LabManifest["schemas"] {
  const schemas: LabManifest["schemas"] = {};
  for (const name of extensions) {
    const { version, jupyterlab } = readManifest(packageFolder(name));
    if (jupyterlab?.schemaDir === undefined) continue;
    const folder = join(packageFolder(name), jupyterlab.schemaDir);
    for (const file of readdirSync(folder)) {
      const id = `${name}:${basename(file, ".json")}`;
      const schema = JSON.parse(readFileSync(join(folder, file), "utf8"));
      for (const [key, value] of Object.entries(DEFAULTS[id] ?? {})) schema.properties[key].default = value;
      if (id === TRANSLATION) delete schema["jupyter.lab.menus"];
      schemas[id] = { version, schema };
    }
  }
  return schemas;
}
