import { readFileSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { InputError } from "../../core/errors";
import { DIST, kit } from "../exercise/kit";
import type { Code } from "./engine";

/** These layers use no Node API, so their compiled files run in the sandbox as they are. */
const PURE_LAYERS = ["core", "approx", "exact", "reductions", "applications"];

export function kitNames(): string[] {
  return Object.keys(kit());
}

export function isKitName(name: string): boolean {
  return Object.hasOwn(kit(), name);
}

const filesOfHelpers = new Map<string, string>();

/** The compiled file that defines one of the kit's exports, relative to dist/. */
export function fileOfHelper(name: string): string {
  if (!filesOfHelpers.has(name) && isKitName(name)) {
    for (const [file, module] of Object.entries(require.cache)) {
      const path = relative(DIST, file).split(sep);
      // An index re-exports through getters, so only the defining file has the value itself.
      const own = Object.getOwnPropertyDescriptor(module?.exports ?? {}, name)?.value;
      if (own === kit()[name] && PURE_LAYERS.includes(path[0])) filesOfHelpers.set(name, path.join("/"));
    }
  }
  const file = filesOfHelpers.get(name);
  if (file) return file;
  throw new InputError(`The helper ${name} is not one of mcip-kit's mathematical functions.`);
}

const modules = new Map<string, string>();

/** A compiled file as a function `(exports, require) => …`, whose own imports name files relative to dist/. */
export function helperModule(file: string): Code {
  let code = modules.get(file);
  if (code === undefined) {
    const path = resolve(DIST, file);
    const body = readFileSync(path, "utf8").replace(/require\("(\.[^"]*)"\)/g, (_, request: string) => {
      const target = relative(DIST, require.resolve(resolve(dirname(path), request)));
      return `require(${JSON.stringify(target.split(sep).join("/"))})`;
    });
    code = `(function (exports, require) {${body}\n})`;
    modules.set(file, code);
  }
  return { code, name: "mcip-kit" };
}
