// The files and packages that a cell can import in a site.
import { readFileSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { inspect } from "node:util";
import { decodeText } from "../../io/decode";
import type { SessionHost } from "../../notebook/session";
import { KIT_FOLDER } from "./config";

/** The global function that the reader's loops call in each round. */
export const LOOP_GUARD = "__mayStop__";

function isInstalled(path: string): boolean {
  return path.startsWith("/node_modules/");
}

function fileExists(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

export function browserHost(folder: string): SessionHost {
  return {
    folder,
    libFolder: dirname(require.resolve("typescript")),
    packageTypes: {
      "mcip-kit": `${KIT_FOLDER}/dist/index.d.ts`,
      "mcip-kit/math": `${KIT_FOLDER}/dist/math.d.ts`,
      mathjs: "/node_modules/mathjs/types/index.d.ts",
    },
    readFile(path) {
      if (!fileExists(path)) return undefined;
      return isInstalled(path) ? readFileSync(path, "utf8") : decodeText(readFileSync(path));
    },
    isInstalled,
    fileExists,
    loadPackage: (request) => require(request),
    eachRound: `${LOOP_GUARD}();`,
    inspect,
  };
}
