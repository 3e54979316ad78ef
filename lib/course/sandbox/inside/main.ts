import {
  type Names,
  Runtime,
  type Script,
  type Soon,
  type Step,
  Unit,
  defineGetter,
} from "../../../notebook/runtime";
import type { Shape } from "../../exercise/shape";
import { RESULT_CHARACTERS } from "../limits";
import { installBuiltIns, listenAgain } from "./built-ins";
import { encode, encodeError } from "./encode";
import { type Host, type Ruling, SPOILT, namedError } from "./host";
import { fireTimer, installTime, seedRandom } from "./time";
import { unavailable } from "./unavailable";

const { parse, stringify } = JSON;

export interface Setting {
  /** The path of the notebook or file that holds the answer. */
  readonly path: string;
  readonly unlucky: boolean;
  /** The names that the cells declare. */
  readonly shared: readonly string[];
  /** For each name that one of the student's files declares, that file. */
  readonly inFiles: readonly (readonly [name: string, path: string])[];
}

export interface CellRun {
  readonly unit: string;
  readonly role: "cell" | "answer" | "file";
  /** Names that are to mean afterwards what they meant before. */
  readonly restored: readonly string[];
}

/** What the grader can ask of the sandbox. Texts are JSON. */
export interface Inside {
  preload(helperFile: string): void;
  prepare(setting: string): void;
  startCell(cell: string): void;
  /** "done", "waiting" after a timer has fired, or "stuck". */
  advance(): string;
  defines(name: string): boolean;
  /** Reports the value or the error of a function of the answer's names. */
  run(thunk: (answer: Names) => unknown, shape: string): string;
}

export function start(host: Host, load: (file: string) => Names, kitNames: readonly string[]): Inside {
  installTime();
  const { modules, print } = installBuiltIns(host);
  const globals = globalThis as Names;
  const unitNames = new Map<Unit, string>();
  const fromFiles: Names = Object.create(null);
  let [path, done] = ["", false];
  /** Where the answer's names are looked for, in order. */
  let homes: Names[] = [];

  function helper(name: string): unknown {
    if (name === "show") return print;
    const source = host.helperSource(name);
    if (source !== "oracle") return source === "" ? unavailable(name, host) : load(source)[name];
    return (...values: unknown[]) => {
      const reply = host.askOracle(encode(values));
      if (typeof reply === "string") throw namedError("InputError", reply);
      return reply[0];
    };
  }
  const kit = new Proxy(
    {},
    {
      get: (_, name) =>
        name === "__esModule" ? true : kitNames.includes(name as string) ? helper(name as string) : undefined,
    },
  );
  // The import may well be in a cell that was not handed in.
  for (const name of kitNames) if (!(name in globals)) defineGetter(globals, name, () => helper(name));

  function obey(ruling: string, unit: Unit): boolean {
    const { run = false, spoilt = [], trouble }: Ruling = parse(ruling);
    const refuse = (): never => {
      throw namedError(SPOILT, `${trouble}`);
    };
    for (const name of spoilt)
      for (const holder of [unit.own, unit.scope]) defineGetter(holder, name, refuse);
    return run;
  }

  /** A statement that fails does not end the run. The grader decides what becomes of its names, and of the next. */
  function runStep(step: Step, unit: Unit): Soon<void> {
    if (!obey(host.beginStep(unitNames.get(unit) ?? unit.path, `${step.index}`), unit)) return;
    listenAgain();
    const passed = (): void => void obey(host.endStep(""), unit);
    const failed = (error: unknown): void => void obey(host.endStep(encodeError(error)), unit);
    try {
      const waiting = step.run();
      return waiting ? waiting.then(passed, failed) : passed();
    } catch (error) {
      return failed(error);
    }
  }

  const runtime = new Runtime({
    runStep,
    resolve: (request, from) => host.resolve(request, from) || undefined,
    scriptOf:
      (file) =>
      (unit, scope, ...rest) => {
        // A forgotten `export` costs no marks.
        Object.setPrototypeOf(unit.module.exports, scope);
        (host.script(file) as Script)(unit, scope, ...rest);
      },
    loadPackage(request) {
      const name = request.replace(/^node:/, "");
      if (request === "mcip-kit" || request === "mcip-kit/math") return kit;
      return Object.hasOwn(modules, name) ? modules[name] : unavailable(stringify(request), host);
    },
  });
  const { scope } = runtime;

  return {
    preload: (file) => void load(file),

    prepare(json) {
      const setting: Setting = parse(json);
      path = setting.path;
      homes = [fromFiles];
      seedRandom(setting.unlucky ? host.drawsRepeat : undefined);
      for (const [name, file] of setting.inFiles) {
        defineGetter(fromFiles, name, () => (runtime.load(`/${file}`, "") as Names)[name]);
        if (kitNames.includes(name) || !(name in globals)) defineGetter(globals, name, () => fromFiles[name]);
      }
      // Until a cell has declared it, a name means what it would without that cell.
      const undeclared = Object.create(null);
      Object.setPrototypeOf(scope, undeclared);
      for (const name of setting.shared) {
        defineGetter(undeclared, name, () => {
          if (name in globals) return globals[name];
          throw new ReferenceError(`${name} is not defined`);
        });
      }
    },

    startCell(json) {
      const { unit: name, role, restored }: CellRun = parse(json);
      const before = restored.map((each) => Object.getOwnPropertyDescriptor(scope, each));
      const finish = (): void => {
        restored.forEach((each, at) => before[at] && Object.defineProperty(scope, each, before[at]));
        done = true;
      };
      done = false;
      let running: Soon<unknown>;
      if (role === "file") {
        running = runtime.load(`/${path}`, "");
        const { module, scope: own } = runtime.files.get(path)!;
        homes = [module.exports, own, fromFiles];
      } else {
        const unit = new Unit(runtime, path);
        unitNames.set(unit, name);
        if (role === "answer") homes = [scope, unit.module.exports, fromFiles];
        running = unit.run(host.script(name) as Script);
      }
      if (running instanceof Promise) void running.then(finish);
      else finish();
    },

    advance() {
      try {
        return done ? "done" : fireTimer() ? "waiting" : "stuck";
      } catch {
        // As in a kernel, an error in a timer ends nothing else.
        return "waiting";
      }
    },

    defines: (name) => homes.some((home) => Object.hasOwn(home, name)),

    run(thunk, shape) {
      listenAgain();
      const answer = new Proxy(
        {},
        { get: (_, name: string) => homes.find((home) => Object.hasOwn(home, name))?.[name] },
      );
      try {
        const report = `{"value":${encode(thunk(answer), parse(shape) as Shape)}}`;
        return report.length > RESULT_CHARACTERS ? '{"tooLong":true}' : report;
      } catch (error) {
        return `{"error":${encodeError(error)}}`;
      }
    },
  };
}
