// The part of a site that is the same for every course: Lab, the kit, and the packages that its kernel loads.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { InputError } from "../../core/errors";
import { type FileSet, inFolder, readTree } from "../../course/assignment/file-set";
import { PACKAGE_ROOT } from "../../package-root";
import { LIVE_SCRIPTS } from "../export/page";
import { LAB_BUNDLE } from "../lab/bundle";
import { KIT_FOLDER, type KitImage } from "./config";
import { KERNEL_PACKAGES, QUICKJS_WASM, SITE_BUNDLE, bundledName } from "./layout";

export const SERVICE_WORKER = "service-worker.js";

/** Only what is named here is taken, so that a solution cannot slip in from a new folder. */
const KIT_FILE = /^(package\.json|(dist|lib)\/(.*(\/|\.[jt]s|\.json))?)$/;
/** The bundles, and what only runs in a terminal or on a server. */
const NOT_FOR_THE_KERNEL = /^(lib\/build|dist\/(build|cli|lab|site|export|jupyter\/(lab|export)))\//;
const LANGUAGE_TYPES = /^lib\.(es5|es201\d|es202[0-3]|decorators)(\.(?!full).*)?\.d\.ts$/;

export function bundleFiles(): FileSet {
  if (!existsSync(join(SITE_BUNDLE, SERVICE_WORKER))) {
    throw new InputError(
      `This copy of mcip-kit cannot write a site. In a checkout, run "npm run build" first.`,
    );
  }
  const scripts = LIVE_SCRIPTS.map((script) => [script.labFile, readFileSync(script.source)] as const);
  return new Map([
    ...readTree(LAB_BUNDLE, () => true),
    // Its lab.js takes the place of the one that talks to a server.
    ...readTree(SITE_BUNDLE, (path) => path !== SERVICE_WORKER),
    ...scripts,
    ["kit.json", JSON.stringify(kitImage())],
  ]);
}

function kitImage(): KitImage {
  const isWanted = (path: string): boolean =>
    KIT_FILE.test(path) &&
    !NOT_FOR_THE_KERNEL.test(path) &&
    !LIVE_SCRIPTS.some(({ source }) => source === join(PACKAGE_ROOT, path));
  const files = new Map([
    ...inFolder(KIT_FOLDER, readTree(PACKAGE_ROOT, isWanted)),
    ...inFolder(
      "/node_modules/typescript/lib",
      readTree(dirname(require.resolve("typescript")), (name) => LANGUAGE_TYPES.test(name)),
    ),
    ...mathTypes(),
  ]);
  const packages: Record<string, string> = {
    "mcip-kit": `${KIT_FOLDER}/dist/index.js`,
    "mcip-kit/math": `${KIT_FOLDER}/dist/math.js`,
  };
  const fetched: Record<string, string> = {};
  for (const name of [...KERNEL_PACKAGES, QUICKJS_WASM]) {
    const file = bundledName(name);
    // The compiler's own declarations are looked for beside it.
    packages[name] = `/node_modules/${name === "typescript" ? "typescript/lib/" : ""}${file}`;
    fetched[packages[name]] = `packages/${file}`;
  }
  return {
    texts: Object.fromEntries([...files].map(([path, bytes]) => [path, String(bytes)])),
    fetched,
    packages,
  };
}

/** Those of mathjs, and of the two packages that they import. */
function mathTypes(): FileSet {
  const fromMathjs = createRequire(require.resolve("mathjs"));
  // Not by `resolve`, because a package's `exports` hide its other files.
  const read = (name: string, file: string): Uint8Array =>
    readFileSync(
      fromMathjs.resolve
        .paths(name)!
        .map((folder) => join(folder, name, file))
        .find(existsSync)!,
    );
  return new Map([
    ["/node_modules/mathjs/types/index.d.ts", read("mathjs", "types/index.d.ts")],
    ["/node_modules/decimal.js/index.d.ts", read("decimal.js", "decimal.d.ts")],
    ["/node_modules/fraction.js/index.d.ts", read("fraction.js", "fraction.d.ts")],
  ]);
}
