// The files and packages that a cell can import in a site.
import { readFileSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { inspect } from "node:util";
import { decodeText } from "../../io/decode";
import type { SessionHost } from "../../notebook/session";
import { KIT_FOLDER } from "./config";

/** The global function that the reader's loops call in each round. */
export const LOOP_GUARD = "__mayStop__";

/** Node's own declarations are large, and promise far more than a browser has. */
const FS_TYPES_FILE = "/node_modules/@types/fs.d.ts";
const FS_TYPES = `
export function readFileSync(path: string): Uint8Array;
export function readFileSync(path: string, encoding: "utf8" | "utf-8"): string;
export function writeFileSync(path: string, content: string | Uint8Array): void;
export function appendFileSync(path: string, content: string | Uint8Array): void;
export function existsSync(path: string): boolean;
export function readdirSync(path: string): string[];
export function mkdirSync(path: string, options?: { recursive?: boolean }): void;
export function rmSync(path: string, options?: { recursive?: boolean; force?: boolean }): void;
`;

function isInstalled(path: string): boolean {
  return path.startsWith("/node_modules/");
}

function fileExists(path: string): boolean {
  return path === FS_TYPES_FILE || (statSync(path, { throwIfNoEntry: false })?.isFile() ?? false);
}

export function browserHost(folder: string): SessionHost {
  return {
    folder,
    libFolder: dirname(require.resolve("typescript")),
    packageTypes: {
      "mcip-kit": `${KIT_FOLDER}/dist/index.d.ts`,
      "mcip-kit/math": `${KIT_FOLDER}/dist/math.d.ts`,
      mathjs: "/node_modules/mathjs/types/index.d.ts",
      "node:fs": FS_TYPES_FILE,
      fs: FS_TYPES_FILE,
    },
    readFile(path) {
      if (path === FS_TYPES_FILE) return FS_TYPES;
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
