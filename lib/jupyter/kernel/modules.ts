// The files and packages that a cell can import in Node.
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { Module, createRequire } from "node:module";
import { dirname, join, sep } from "node:path";
import { inspect } from "node:util";
import { decodeText } from "../../io/decode";
import type { SessionHost } from "../../notebook/session";
import { PACKAGE_ROOT } from "../../package-root";

/** Node's reasons why `require` cannot load a package that `import` can. */
const NEEDS_IMPORT = ["ERR_REQUIRE_ASYNC_MODULE", "ERR_REQUIRE_ESM", "ERR_PACKAGE_PATH_NOT_EXPORTED"];
/** These mean the kernel's own copies, from any folder. */
const PROVIDED: Record<string, string> = {
  "mcip-kit": join(PACKAGE_ROOT, "dist", "index.js"),
  "mcip-kit/math": join(PACKAGE_ROOT, "dist", "math.js"),
  mathjs: "mathjs",
  tslab: "tslab",
};

const DIST = slashed(join(PACKAGE_ROOT, "dist", "/"));

function slashed(path: string): string {
  return path.replaceAll(sep, "/");
}

/** Where a package is installed, even one whose `exports` hide its package.json. */
function packageFolder(name: string): string {
  const folders = (require.resolve.paths(name) ?? []).map((folder) => join(folder, name));
  const found = folders.find((folder) => existsSync(folder));
  if (!found) throw new Error(`The package ${name} is missing. Install mcip-kit again.`);
  return slashed(found);
}

function isInstalled(path: string): boolean {
  return path.includes("/node_modules/") || path.startsWith(DIST);
}

function kindOf(path: string): "file" | "folder" | undefined {
  try {
    const status = statSync(path, { throwIfNoEntry: false });
    return status && (status.isDirectory() ? "folder" : "file");
  } catch {
    return undefined;
  }
}

function readFile(path: string): string | undefined {
  if (kindOf(path) !== "file") return undefined;
  return isInstalled(path) ? readFileSync(path, "utf8") : decodeText(readFileSync(path));
}

function loadPackage(request: string, from: string): unknown {
  if (Object.hasOwn(PROVIDED, request)) return require(PROVIDED[request]);
  try {
    return createRequire(from)(request);
  } catch (error) {
    if (!NEEDS_IMPORT.includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
    // `import()` looks for a package beside the file that calls it, so the call is made to seem to be in `from`.
    const caller = new Module(from) as Module & { _compile(code: string, file: string): void };
    caller._compile("module.exports = (request) => import(request);", `${from}.cjs`);
    return caller.exports(request);
  }
}

export function nodeHost(folder: string): SessionHost {
  return {
    folder: slashed(folder),
    libFolder: slashed(dirname(require.resolve("typescript"))),
    nodeTypes: `${packageFolder("@types/node")}/index.d.ts`,
    packageTypes: {
      "mcip-kit": `${DIST}index.d.ts`,
      "mcip-kit/math": `${DIST}math.d.ts`,
      mathjs: `${packageFolder("mathjs")}/types/index.d.ts`,
      tslab: `${packageFolder("tslab")}/dist/public.d.ts`,
    },
    readFile,
    isInstalled,
    fileExists: (path) => kindOf(path) === "file",
    directoryExists: (path) => kindOf(path) === "folder",
    realpath: (path) => slashed(realpathSync(path)),
    loadPackage,
    requireTools: (from) => ({ resolve: createRequire(from).resolve, cache: require.cache }),
    inspect,
  };
}

/** An interrupt in the middle of an import would leave half a package behind. */
export function forgetBrokenModules(): void {
  for (const [file, module] of Object.entries(require.cache)) if (!module?.loaded) delete require.cache[file];
}
