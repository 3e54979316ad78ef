import { createContext, runInContext } from "node:vm";
import type * as TS from "typescript";
import { typescript } from "../exercise/compile";
import { changesArgument, declaredBy, freeNames } from "./free-names";

const MOST_CELL_CHARACTERS = 200_000;
const PARSE_MILLISECONDS = 10_000;
const MOST_REMEMBERED_CHARACTERS = 2_000_000;

/** One top-level statement of a cell, ready to be run without the others. */
export interface Piece {
  readonly code: string;
  /** Where it starts in its cell, from 1. */
  readonly line: number;
  readonly declares: readonly string[];
  readonly reads: ReadonlySet<string>;
  readonly writes: ReadonlySet<string>;
  readonly imported?: boolean;
  /** Whether it declares data that later statements may fill in, rather than a function. */
  readonly variable?: boolean;
  /** Whether it declares a function that changes one of its arguments. */
  readonly changesArgument?: boolean;
  /** The function that it calls, when the statement is nothing but a call. */
  readonly calls?: string;
}

export interface CellOutline {
  readonly pieces: readonly Piece[];
  /** Why the cell cannot run. Its pieces are then the parser's best guess. */
  readonly fault?: string;
}

// A class hands in the same narrative cells again and again.
const remembered = new Map<string, CellOutline>();
let rememberedCharacters = 0;

const stopwatch = createContext();

export function outlineOf(source: string): CellOutline {
  if (source.length > MOST_CELL_CHARACTERS) {
    return {
      pieces: [],
      fault: `it has ${source.length} characters, and the limit is ${MOST_CELL_CHARACTERS}.`,
    };
  }
  let outline = remembered.get(source);
  if (outline) return outline;
  typescript();
  try {
    // Some nestings take the parser exponential time, and this also runs outside the grading threads.
    stopwatch.work = () => parse(source);
    outline = runInContext("work()", stopwatch, { timeout: PARSE_MILLISECONDS }) as CellOutline;
  } catch {
    outline = { pieces: [], fault: "it is nested too deeply, or too tangled." };
  }
  if ((rememberedCharacters += source.length) > MOST_REMEMBERED_CHARACTERS) {
    remembered.clear();
    rememberedCharacters = source.length;
  }
  remembered.set(source, outline);
  return outline;
}

/** The names that a cell defines at its top level, even if it has a syntax error. Imports do not count. */
export function definedNames(source: string): string[] {
  const pieces = outlineOf(source).pieces.filter(({ imported }) => !imported);
  return [...new Set(pieces.flatMap(({ declares }) => declares))];
}

function parse(source: string): CellOutline {
  const ts = typescript();
  const file = ts.createSourceFile("cell.ts", source, ts.ScriptTarget.ES2022, true);
  const lineAt = (position: number): number => file.getLineAndCharacterOfPosition(position).line + 1;
  const pieces = file.statements.flatMap((statement) => piecesOf(statement, lineAt(statement.getStart())));
  // TypeScript keeps the parser's errors here, and otherwise gives them out only from a whole Program.
  const [error] = (file as TS.SourceFile & { parseDiagnostics: TS.DiagnosticWithLocation[] })
    .parseDiagnostics;
  if (!error) return { pieces };
  return {
    pieces,
    fault: `line ${lineAt(error.start)}: ${ts.flattenDiagnosticMessageText(error.messageText, " ")}`,
  };
}

function piecesOf(statement: TS.Statement, line: number): Piece[] {
  const ts = typescript();
  if (ts.isImportDeclaration(statement)) return importPieces(statement, line);
  if (ts.isExportDeclaration(statement) || ts.isExportAssignment(statement)) return [];
  const code = statement
    .getText()
    .replace(/^export\s+(default\s+)?/, "")
    // Cells may declare a name again, which in one script only `var` allows.
    .replace(/^(const|let)\b(?!\s+enum\b)/, "var");
  const call = ts.isExpressionStatement(statement) ? statement.expression : undefined;
  const calls =
    call && ts.isCallExpression(call) && ts.isIdentifier(call.expression) ? call.expression.text : undefined;
  const variable =
    ts.isVariableStatement(statement) &&
    statement.declarationList.declarations.some(({ initializer }) => !ts.isFunctionLike(initializer));
  return [
    {
      code,
      line,
      declares: declaredBy(statement),
      variable,
      changesArgument: changesArgument(statement),
      calls,
      ...freeNames(statement),
    },
  ];
}

/** One piece for each imported name, so that a name which the answer does not use is never asked for. */
function importPieces({ importClause, moduleSpecifier }: TS.ImportDeclaration, line: number): Piece[] {
  const ts = typescript();
  if (!importClause || importClause.isTypeOnly || !ts.isStringLiteral(moduleSpecifier)) return [];
  const module = `require(${JSON.stringify(moduleSpecifier.text)})`;
  function piece(name: string, value: string, reads: string[] = []): Piece {
    const code = `var ${name} = ${value};`;
    return { code, line, declares: [name], imported: true, reads: new Set(reads), writes: new Set() };
  }
  const { name, namedBindings } = importClause;
  const pieces = name ? [piece(name.text, module)] : [];
  if (!namedBindings) return pieces;
  if (ts.isNamespaceImport(namedBindings)) return [...pieces, piece(namedBindings.name.text, module)];
  for (const element of namedBindings.elements) {
    const original = (element.propertyName ?? element.name).text;
    if (element.isTypeOnly) continue;
    if (!moduleSpecifier.text.startsWith(".")) {
      pieces.push(piece(element.name.text, `${module}[${JSON.stringify(original)}]`));
    } else if (original !== element.name.text) {
      // The student's other files share one scope with this one, as cells do, so only a new name needs code.
      pieces.push(piece(element.name.text, original, [original]));
    }
  }
  return pieces;
}
