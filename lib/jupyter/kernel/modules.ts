// What `import` finds when a cell runs.
import { existsSync } from "node:fs";
import { Module, createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { PACKAGE_ROOT } from "../../package-root";
import { TO_COMMON_JS } from "./cell-script";
import type { CompilingModule } from "./tslab-patches";
import { tslabTypeScript } from "./tslab-typescript";

const ts = tslabTypeScript();

type Resolve = (request: string, parent: NodeJS.Module | undefined, ...rest: unknown[]) => string;

/** The text of each of the reader's own files, as it was when it was loaded. */
const loaded = new Map<string, string | undefined>();

/** Where a package is installed, even one whose `exports` hide its package.json. */
export function packageFolder(name: string, from = __filename): string {
  const folders = (createRequire(from).resolve.paths(name) ?? []).map((folder) => join(folder, name));
  const found = folders.find((folder) => existsSync(folder));
  if (!found) throw new Error(`The package ${name} is missing. Install mcip-kit again.`);
  return found;
}

/** Makes "mcip-kit" mean this very copy from any folder, and lets .ts files load. */
export function teachRequire(): void {
  const provided = new Map([
    ["mcip-kit", join(PACKAGE_ROOT, "dist", "index.js")],
    ["mathjs", require.resolve("mathjs")],
  ]);
  // Node 20 has no public hook for `require`.
  const loader = Module as unknown as { _resolveFilename: Resolve };
  const resolveFilename = loader._resolveFilename;
  loader._resolveFilename = (request, parent, ...rest) => {
    const from = parent?.filename;
    const own = from && request.startsWith(".") && !isInstalled(from);
    const file =
      provided.get(request) ??
      resolveFilename(own ? typeScriptFile(request, from) : request, parent, ...rest);
    if (own && !isInstalled(file) && !loaded.has(file)) loaded.set(file, ts.sys.readFile(file));
    return file;
  };
  process.setSourceMapsEnabled(true);
  require.extensions[".ts"] = (module, fileName) => {
    const { outputText } = ts.transpileModule(ts.sys.readFile(fileName)!, {
      fileName,
      compilerOptions: TO_COMMON_JS,
    });
    (module as CompilingModule)._compile(outputText, fileName);
  };
}

/** As for the compiler, "./helper" and "./helper.js" both mean helper.ts where there is one. */
function typeScriptFile(request: string, from: string): string {
  const file = resolve(dirname(from), `${request.replace(/\.js$/, "")}.ts`);
  return existsSync(file) ? file : request;
}

export function isInstalled(file: string): boolean {
  return /[\\/]node_modules[\\/]/.test(file) || file.startsWith(join(PACKAGE_ROOT, "dist", "/"));
}

/** If one of the reader's files has changed, all load afresh, since any of them may import it. */
export function forgetEditedModules(): void {
  if ([...loaded].every(([file, text]) => ts.sys.readFile(file) === text)) return;
  for (const file of loaded.keys()) delete require.cache[file];
  loaded.clear();
}

/** An interrupt in the middle of an import would leave half a module behind. */
export function forgetBrokenModules(): void {
  for (const [file, module] of Object.entries(require.cache)) if (!module?.loaded) delete require.cache[file];
}
