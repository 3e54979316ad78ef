import { SourceMap } from "node:module";
import { typescript } from "../exercise/compile";
import type { Answer, Exercise } from "../exercise/types";
import { type CellOutline, type Piece, outlineOf } from "./cell-outline";
import { Halt } from "./halt";

/** The part of a student's work that one exercise needs, as a single script. */
export interface Program {
  readonly script: string;
  /** The names that the checks look for and the student has not defined. */
  readonly missing: readonly string[];
  /** Says where a position in the script came from, as in "line 3 of your answer". */
  placeOf(line: number, column: number): string | undefined;
}

interface PlacedPiece extends Piece {
  readonly cell: CellOutline;
}

export function programFor(exercise: Exercise, { source = "", before = [], after = [] }: Answer): Program {
  const answer = outlineOf(source);
  if (answer.fault) throw new Halt("syntax", `Your answer cannot be read: ${answer.fault}`);
  const placed = (cell: CellOutline): PlacedPiece[] => cell.pieces.map((piece) => ({ ...piece, cell }));
  const [earlier, later] = [before, after].map((cells) => cells.map(outlineOf).flatMap(placed));
  const own = placed(answer);

  // A name means its latest definition up to the answer, or failing that its first one afterwards.
  // A cell that cannot be read never ran in the notebook either, so any other is preferred.
  const byPreference = [...[...earlier, ...own].reverse(), ...later];
  byPreference.sort((a, b) => Number(Boolean(a.cell.fault)) - Number(Boolean(b.cell.fault)));
  const definitions = new Map<string, PlacedPiece>();
  for (const piece of byPreference) {
    for (const name of piece.declares) if (!definitions.has(name)) definitions.set(name, piece);
  }

  const { pieces, names } = neededPieces(exercise, [...earlier, ...own, ...later], definitions);
  const broken = pieces.find(({ cell }) => cell.fault);
  if (broken) {
    throw new Halt(
      "syntax",
      `The cell that defines ${broken.declares[0]} cannot be read: ${broken.cell.fault}`,
    );
  }
  // The import may well be in a cell that was not handed in.
  const unimported = [...exercise.helpers, "show"].filter(
    (name) => names.has(name) && !definitions.has(name),
  );
  const firstLine = unimported.map((name) => `var ${name} = require("mcip-kit").${name};`).join(" ");
  const missing = exercise.defines.filter((name) => !definitions.has(name));
  return { missing, ...compiled(firstLine, pieces, answer) };
}

/** The definitions that the checked names lead to, with the statements that fill in their values. */
function neededPieces(
  exercise: Exercise,
  all: readonly PlacedPiece[],
  definitions: ReadonlyMap<string, PlacedPiece>,
): { pieces: PlacedPiece[]; names: Set<string> } {
  const changers = new Map<string, PlacedPiece[]>();
  const inForce = new Map<string, PlacedPiece>();
  for (const piece of all) {
    for (const name of piece.declares) inForce.set(name, piece);
    if (piece.declares.length > 0 || piece.cell.fault) continue;
    // `fillTable(table)` may change what it is given. A trial call of the answer itself is left out.
    const callee = piece.calls && !exercise.defines.includes(piece.calls) && definitions.get(piece.calls);
    const changed = callee
      ? [...piece.writes, ...callee.writes, ...(callee.changesArgument ? piece.reads : [])]
      : piece.writes;
    for (const name of changed) {
      const definition = definitions.get(name);
      if (!definition?.variable || inForce.get(name) !== definition) continue;
      if (!changers.has(name)) changers.set(name, []);
      changers.get(name)!.push(piece);
    }
  }

  const names = new Set(exercise.defines);
  const needed = new Set<PlacedPiece>();
  // A Set's loop also visits what is added on the way.
  for (const name of names) {
    for (const piece of [definitions.get(name), ...(changers.get(name) ?? [])]) {
      if (!piece) continue;
      needed.add(piece);
      for (const read of piece.reads) names.add(read);
    }
  }
  const pieces = all.filter((piece) => needed.has(piece));
  return {
    pieces: [...pieces.filter((piece) => piece.imported), ...pieces.filter((piece) => !piece.imported)],
    names,
  };
}

function compiled(
  firstLine: string,
  pieces: readonly PlacedPiece[],
  answer: CellOutline,
): Omit<Program, "missing"> {
  const text = [`"use strict"; ${firstLine}`, ...pieces.map(({ code }) => `${code};`)].join("\n");
  const { outputText, sourceMapText } = transpiled(text);

  function placeOf(line: number, column: number): string | undefined {
    const entry = new SourceMap(JSON.parse(sourceMapText!)).findEntry(line - 1, column - 1);
    let offset = "originalLine" in entry ? entry.originalLine - 1 : -1;
    for (const piece of pieces) {
      const length = piece.code.split("\n").length;
      if (offset >= 0 && offset < length) {
        const cell =
          piece.cell === answer ? "your answer" : `the cell that has ${piece.declares[0] ?? "a helper"}`;
        return `line ${piece.line + offset} of ${cell}`;
      }
      offset -= length;
    }
    return undefined;
  }
  return { script: outputText, placeOf };
}

function transpiled(text: string): { outputText: string; sourceMapText?: string } {
  const ts = typescript();
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.Preserve, sourceMap: true };
  try {
    return ts.transpileModule(text, { compilerOptions });
  } catch {
    throw new Halt("syntax", "Your answer cannot be turned into JavaScript.");
  }
}
