// Runs what compile.ts makes. The grader loads this file into its sandbox as it is, so it imports nothing.

export type Names = Record<string, unknown>;
/** Work is done at once where it can be, so that `require` works and a loop can be interrupted. */
export type Soon<Value> = Value | Promise<Value>;
type Renamings = readonly (readonly [here: string, there: string])[];

export type Script = (
  unit: Unit,
  scope: Names,
  own: Names,
  require: (request: string) => unknown,
  module: { exports: Names },
  exports: Names,
  fileName: string,
  folder: string,
) => void;

/** One top-level statement. */
export interface Step {
  /** Its place among the statements of its cell or file. */
  readonly index: number;
  readonly declares: readonly string[];
  run(): Soon<void>;
}

export interface RuntimeHost {
  /** The path of the user's own file that an import means, or undefined if it means a package. */
  resolve(request: string, from: string): string | undefined;
  scriptOf(path: string): Script;
  loadPackage(request: string, from: string): Soon<unknown>;
  /** What `require` should have besides, such as `resolve`. */
  requireTools?(from: string): object;
  /** Lets the grader watch over each statement. */
  runStep?(step: Step, unit: Unit): Soon<void>;
}

function after<Value, Next>(value: Soon<Value>, next: (value: Value) => Soon<Next>): Soon<Next> {
  return value instanceof Promise ? value.then(next) : next(value);
}

export function defineValue(holder: object, name: string, value: unknown, writable = true): void {
  Object.defineProperty(holder, name, { value, writable, enumerable: true, configurable: true });
}

/** A name whose value is looked up at each use, until something is assigned to it. */
export function defineGetter(holder: object, name: string, get: () => unknown): void {
  function set(this: object, value: unknown): void {
    defineValue(this, name, value);
  }
  Object.defineProperty(holder, name, { get, set, enumerable: true, configurable: true });
}

/** The cells of one notebook, and the files that they have imported. */
export class Runtime {
  readonly scope: Names = Object.create(null);
  readonly files = new Map<string, Unit>();
  interrupts = 0;

  constructor(readonly host: RuntimeHost) {}

  /** The exports of a file or a package. A file that is still loading gives what it has, as in any cycle. */
  load(request: string, from: string): Soon<unknown> {
    const path = this.host.resolve(request, from);
    if (path === undefined) return this.host.loadPackage(request, from);
    const known = this.files.get(path);
    if (known) return known.module.exports;
    const unit = new Unit(this, path, Object.create(null));
    const forget = (error: unknown): never => {
      this.files.delete(path);
      throw error;
    };
    this.files.set(path, unit);
    try {
      const loading = after(unit.run(this.host.scriptOf(path)), () => unit.module.exports);
      return loading instanceof Promise ? loading.catch(forget) : loading;
    } catch (error) {
      return forget(error);
    }
  }

  /** Whatever is waiting never wakes, and half-loaded files are dropped. */
  interrupt(): void {
    this.interrupts++;
    for (const [path, unit] of this.files) if (!unit.finished) this.files.delete(path);
  }
}

/** One run of a cell or a file. All but `run` and `unreached` is for its script to call. */
export class Unit {
  readonly own: Names = Object.create({ __proto__: null });
  readonly module: { exports: Names } = { exports: {} };
  /** The value of a cell's last expression. */
  result: unknown;
  finished = false;
  private readonly steps: Step[] = [];
  private imports = 0;
  private done = 0;

  constructor(
    private readonly runtime: Runtime,
    readonly path: string,
    readonly scope: Names = runtime.scope,
  ) {}

  run(script: Script): Soon<void> {
    const { runtime, path, module } = this;
    const require = (request: string): unknown => {
      const loaded = runtime.load(request, path);
      if (!(loaded instanceof Promise)) return loaded;
      loaded.catch(() => {});
      throw new Error(`"${request}" cannot be loaded by require(). Use import.`);
    };
    Object.assign(require, runtime.host.requireTools?.(path));
    script(this, this.scope, this.own, require, module, module.exports, path, this.meta.dirname);
    return this.runSteps();
  }

  /** The names whose declarations have not run, because of an error or an interrupt. */
  unreached(): string[] {
    return this.steps.slice(this.done).flatMap(({ declares }) => declares);
  }

  private runSteps(): Soon<void> {
    const { host } = this.runtime;
    for (; this.done < this.steps.length; this.done++) {
      const step = this.steps[this.done];
      const waiting = host.runStep ? host.runStep(step, this) : step.run();
      if (!waiting) continue;
      return Promise.resolve(this.guard(waiting)).then(() => {
        this.done++;
        return this.runSteps();
      });
    }
    this.finished = true;
  }

  get meta(): { url: string; filename: string; dirname: string } {
    const { path } = this;
    const url = `file://${encodeURI(path.replace(/^\/?/, "/")).replace(/[#?]/g, encodeURIComponent)}`;
    return { url, filename: path, dirname: path.replace(/\/?[^/]*$/, "") };
  }

  begin(constants: readonly string[], functions: Names, exported: readonly [string, () => unknown][]): void {
    for (const name of constants) {
      defineGetter(Object.getPrototypeOf(this.own), name, () => {
        throw new ReferenceError(`Cannot access '${name}' before initialization`);
      });
    }
    for (const name of Object.keys(functions)) defineValue(this.scope, name, functions[name]);
    for (const [name, get] of exported) this.export(name, get);
  }

  step(index: number, declares: readonly string[], run: Step["run"]): void {
    this.steps.push({ index, declares, run });
  }

  keep(constants: Names): void {
    for (const name of Object.keys(constants)) {
      defineValue(this.own, name, constants[name], false);
      defineValue(this.scope, name, constants[name]);
    }
  }

  /** `import { there as here } from request` */
  link(index: number, request: string, names: Renamings): void {
    const declares = names.map(([here]) => here);
    this.whenLoaded(index, declares, request, (module) => {
      const isFile = this.runtime.host.resolve(request, this.path) !== undefined;
      for (const [here, there] of names) {
        const get = getterOf(module, there);
        // A file may yet change a variable that it exports.
        if (isFile) for (const holder of [this.own, this.scope]) defineGetter(holder, here, get);
        else this.keep({ [here]: get() });
      }
    });
  }

  /** `export { there as here } from request` */
  passOn(index: number, request: string, names: Renamings): void {
    this.whenLoaded(index, [], request, (module) => {
      const isNew = (name: string): boolean =>
        name !== "default" && !Object.hasOwn(this.module.exports, name);
      for (const [here, there] of names) {
        if (here !== "*") this.export(here, getterOf(module, there));
        else for (const name of Object.keys(module).filter(isNew)) this.export(name, () => module[name]);
      }
    });
  }

  async import(request: string): Promise<unknown> {
    return getterOf((await this.runtime.load(String(request), this.path)) as Names, "*")();
  }

  /** Wraps what is awaited, so that a cell which was interrupted while it waited never wakes up. */
  guard(awaited: unknown): unknown {
    const { runtime } = this;
    const { interrupts } = runtime;
    const never = (): unknown => (runtime.interrupts === interrupts ? undefined : new Promise(() => {}));
    return Promise.resolve(awaited).finally(never);
  }

  private export(name: string, get: () => unknown): void {
    Object.defineProperty(this.module.exports, "__esModule", { value: true });
    defineGetter(this.module.exports, name, get);
  }

  /** Imports run first, in their order. */
  private whenLoaded(index: number, declares: string[], request: string, use: (module: Names) => void): void {
    const run = (): Soon<void> => after(this.runtime.load(request, this.path) as Soon<Names>, use);
    this.steps.splice(this.imports++, 0, { index, declares, run });
  }
}

/** A CommonJS module is its own default export. */
function getterOf(module: Names, name: string): () => unknown {
  const isEs =
    module?.__esModule || (Object(module) as Record<symbol, unknown>)[Symbol.toStringTag] === "Module";
  if (isEs) return name === "*" ? () => module : () => module[name];
  if (name !== "*") return name === "default" ? () => module : () => module[name];
  const namespace: Names = { default: module };
  for (const key of Object.getOwnPropertyNames(Object(module)))
    defineGetter(namespace, key, () => module[key]);
  return () => namespace;
}
