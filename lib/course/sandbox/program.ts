import type * as TS from "typescript";
import type { CompiledScript, Statement } from "../../notebook/compile";
import { isRelative, resolveFile } from "../../notebook/paths";
import { typescript } from "../../notebook/typescript";
import type { Answer, Exercise } from "../exercise/types";
import { compiledOf, definedNames } from "./cell-outline";
import { Halt } from "./halt";
import { StudentCell, markNeeded } from "./influence";
import { SPOILT, UNAVAILABLE } from "./inside/host";
import type { CellRun, Setting } from "./inside/main";

/** A cell or a file, ready to run. */
export interface ProgramUnit {
  /** As in "your answer". */
  readonly label: string;
  /** The script, or why there is none. */
  script: CompiledScript | Halt;
  readonly statements: readonly Statement[];
  lineOf(statement: Statement): number | undefined;
  /** For a cell, the statements that can matter. All of a file runs. */
  readonly needed?: ReadonlySet<Statement>;
  /** The names that it is the first to declare, so that no older value is left if it fails. */
  readonly fresh: readonly string[];
}

/** A student's work as the cells to run, in their order, and the files that those may import. */
export class Program {
  readonly cells: CellRun[] = [];
  readonly setting: Omit<Setting, "unlucky">;
  /** The name of the answer's own unit. */
  readonly answer: string;
  /** By the names that they have in the sandbox: the path of a file, and a number for a cell. */
  private readonly units = new Map<string, ProgramUnit>();
  private readonly files: Map<string, string>;
  private readonly resolved = new Map<string, string | undefined>();

  /** Throws a `Halt` if the answer itself cannot be read. */
  constructor(exercise: Exercise, answer: Answer) {
    const { source = "", path = "answer", isFile } = answer;
    this.files = new Map(Object.entries({ ...answer.files, ...(isFile && { [path]: source }) }));
    const fault = compiledOf(source, isFile ? path : undefined);
    if (typeof fault === "string") throw new Halt("syntax", `Your answer cannot be read: ${fault}`);
    const inFiles = [...this.files]
      .filter(([file]) => file !== path && !file.endsWith(".json"))
      .flatMap(([file, text]) => definedNames(text).map((name) => [name, file] as const));
    if (isFile) this.cells.push({ unit: path, role: "file", restored: [] });
    this.setting = { path, inFiles, shared: isFile ? [] : this.addCells(exercise, answer) };
    this.answer = this.cells.find(({ role }) => role !== "cell")!.unit;
  }

  unit(name: string): ProgramUnit | undefined {
    const text = this.files.get(name);
    if (text !== undefined && !this.units.has(name)) {
      const label = name === this.answer ? "your answer" : name;
      this.units.set(name, { ...unitOf(text, name, label, []), fresh: [] });
    }
    return this.units.get(name);
  }

  /** The file that an import means. A path from the root is how the sandbox itself asks for one. */
  resolve(request: string, from: string): string | undefined {
    if (request.startsWith("/")) return this.files.has(request.slice(1)) ? request.slice(1) : undefined;
    if (!isRelative(request)) return undefined;
    const key = `${from}\n${request}`;
    if (!this.resolved.has(key)) {
      const exact = resolveFile(request, from, (path) => this.files.has(path));
      this.resolved.set(key, exact ?? this.renamedFile(request, from));
    }
    return this.resolved.get(key);
  }

  /** Uploading flattens folders and adds to names, so that helpers.ts may arrive as lee_helpers-1.ts. */
  private renamedFile(request: string, from: string): string | undefined {
    const stemOf = (path: string): string => path.replace(/^.*\/|\.\w+$/g, "").toLowerCase();
    const others = [...this.files.keys()].filter((path) => path !== from);
    const stem = stemOf(request);
    return others.find((path) => stemOf(path) === stem) ?? others.find((path) => stemOf(path).includes(stem));
  }

  /** Gives the names that the cells share. */
  private addCells(
    { defines }: Exercise,
    { source = "", before = [], after = [], untilCheck = 0 }: Answer,
  ): string[] {
    const [above, [answer], below] = [before, [source], after].map((cells) =>
      cells.map((each) => new StudentCell(each)),
    );
    const spare = below.slice(untilCheck);
    markNeeded(defines, [...above, answer, ...below.slice(0, untilCheck)], spare);

    // A helper that stands below the answer was run before it, unless it builds on the answer.
    const known = new Set(
      [...above.filter(({ isNeeded }) => isNeeded), answer].flatMap(({ names }) => names),
    );
    const mentions = (cell: StudentCell, kind?: string): string[] =>
      [...cell.needed].flatMap((each) =>
        kind && each.kind !== kind ? [] : each.mentions.map(({ text }) => text),
      );
    const buildsOnAnswer = (cell: StudentCell): boolean =>
      mentions(cell, "step").some((name) => answer.names.includes(name) && !cell.names.includes(name));
    const early: StudentCell[] = [];
    const bringForward = (user: StudentCell): void => {
      for (const name of mentions(user)) {
        const cell =
          !known.has(name) && below.find(({ isNeeded, names }) => isNeeded && names.includes(name));
        if (!cell || buildsOnAnswer(cell)) continue;
        for (const each of cell.names) known.add(each);
        bringForward(cell);
        early.push(cell);
      }
    };
    for (const cell of [...above, answer]) bringForward(cell);
    const cells = [...new Set([...above, ...early, answer, ...below])].filter(
      (cell) => cell.isNeeded || cell === answer,
    );

    const shared = [...new Set(cells.flatMap(({ names }) => names))];
    const declared = new Set<string>();
    for (const cell of cells) {
      const [unit, fresh] = [`${this.cells.length}`, cell.names.filter((name) => !declared.has(name))];
      const name = [...cell.needed].flatMap(({ declares }) => declares)[0] ?? cell.names[0];
      const label = cell === answer ? "your answer" : name ? `the cell that has ${name}` : "another cell";
      const restored = spare.includes(cell) ? cell.names.filter((each) => declared.has(each)) : [];
      this.units.set(unit, { ...unitOf(cell.source, undefined, label, shared), needed: cell.needed, fresh });
      this.cells.push({ unit, role: cell === answer ? "answer" : "cell", restored });
      if (cell.statements.length > 0) for (const each of cell.names) declared.add(each);
    }
    return shared;
  }
}

function unitOf(
  source: string,
  path: string | undefined,
  label: string,
  shared: readonly string[],
): Omit<ProgramUnit, "fresh"> {
  const compiled = compiledOf(source, path);
  if (typeof compiled === "string") {
    const what = path ?? `The cell that defines ${definedNames(source).join(" and ")}`;
    const script = new Halt("syntax", `${what} cannot be read: ${compiled}`);
    return { label, script, statements: [], lineOf: () => undefined };
  }
  const script = compiled.script({ isShared: (name) => shared.includes(name), around: excusingDisplay });
  return {
    label,
    script,
    statements: compiled.statements,
    lineOf: (statement) => compiled.lineOf(statement),
  };
}

export function onlyDisplays(node: TS.Node): boolean {
  return (
    typescript().isExpressionStatement(node) &&
    /^(await )?(show\w*|checkExercise|console\.\w+)\(/.test(node.getText())
  );
}

/** A print that needs a value which the sandbox lacks is dropped, and the loop or function around it goes on. */
function excusingDisplay(node: TS.Node): [string, string] | undefined {
  const unlessLacking = `if (error?.name !== "${UNAVAILABLE}" && error?.name !== "${SPOILT}") throw error;`;
  return onlyDisplays(node) ? ["try { ", ` } catch (error) { ${unlessLacking} }`] : undefined;
}
