import { dirname, resolve } from "node:path";
import type { Disk } from "./disk";

interface Module {
  exports: unknown;
  loaded: boolean;
}

export interface Require {
  (request: string): unknown;
  resolve(request: string): string;
  cache: Record<string, Module>;
}

/** A function of these parameters, whose stack frames name `file` and its true lines. */
export function compileFunction(code: string, parameters: readonly string[], file: string): CallableFunction {
  return (0, eval)(`(function (${parameters.join(", ")}) {${code}\n})\n//# sourceURL=${encodeURI(file)}`);
}

/** CommonJS over the disk: enough of Node's loader to run the kit's compiled files just as they are. */
export class Modules {
  private readonly cache: Record<string, Module> = {};

  constructor(
    private readonly disk: Disk,
    private readonly packages: Readonly<Record<string, string>>,
    private readonly builtIns: Readonly<Record<string, unknown>>,
  ) {}

  /** The `require` of this file. */
  requireFrom(file: string): Require {
    const find = (request: string): string => this.find(request, dirname(file));
    const load = (request: string): unknown =>
      this.builtIns[request.replace(/^node:/, "")] ?? this.load(find(request));
    return Object.assign(load, { resolve: find, cache: this.cache });
  }

  private find(request: string, folder: string): string {
    if (Object.hasOwn(this.packages, request)) return this.packages[request];
    const isPath = /^[./]/.test(request);
    const path = resolve(isPath ? folder : "/node_modules", request);
    const found = [path, `${path}.js`, `${path}/index.js`].find((file) =>
      this.disk.statSync(file, { throwIfNoEntry: false })?.isFile(),
    );
    if (found) return found;
    const why = isPath ? "" : " It is not available in a browser; the installed kit has all of Node.";
    throw Object.assign(new Error(`Cannot find module '${request}'.${why}`), { code: "MODULE_NOT_FOUND" });
  }

  private load(file: string): unknown {
    if (this.cache[file]) return this.cache[file].exports;
    const text = String(this.disk.readFileSync(file, "utf8"));
    if (file.endsWith(".json")) return JSON.parse(text);
    const module: Module = (this.cache[file] = { exports: {}, loaded: false });
    const require = this.requireFrom(file);
    // The browser's own import() would look on the network.
    const code = text.replace(/\bimport\((?="[.n])/g, "$load$(");
    const given = {
      exports: module.exports,
      require,
      module,
      __filename: file,
      __dirname: dirname(file),
      $load$: async (request: string) => require(request),
    };
    try {
      compileFunction(code, Object.keys(given), file)(...Object.values(given));
    } catch (error) {
      delete this.cache[file];
      throw error;
    }
    module.loaded = true;
    return module.exports;
  }
}
