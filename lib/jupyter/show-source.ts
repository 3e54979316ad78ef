import { readFileSync, readdirSync } from "node:fs";
import { join, posix } from "node:path";
import type * as TypeScript from "typescript";
import { InputError, describeValue } from "../core/errors";
import { typescript } from "../notebook/typescript";
import { PACKAGE_ROOT } from "../package-root";
import { show } from "./show";

interface Listing {
  /** From the package's root, with forward slashes. */
  readonly file: string;
  readonly code: string;
  readonly exported: boolean;
}

/**
 * Displays the source of functions (or classes, types and constants) of the lib, with their doc comments.
 * Where several files use a name, put the file first: `showSource("greedy.ts#greedy")`.
 *
 * @param names The names of what to list, as text.
 * @returns Nothing: the listing appears under the cell.
 * @example
 * showSource("plainGreedy");
 */
export function showSource(...names: string[]): void {
  if (names.length === 0) throw new InputError('Name a function to show, as in showSource("greedy").');
  const listings: Listing[] = [];
  for (const name of names) listings.push(findSource(name, listings.at(-1)?.file));
  const code = listings
    .map(({ file, code }, at) => (file === listings[at - 1]?.file ? code : `// ${file}\n${code}`))
    .join("\n\n");
  const fence = "`".repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  show({ kind: "prose", markdown: `${fence}typescript\n${code}\n${fence}` });
}

/** Of several declarations, one in the file just listed wins, and then an exported one. */
function findSource(request: string, previousFile?: string): Listing {
  const [, place = "", name] = (typeof request === "string" && /^(?:(.+)#)?(\w+)$/.exec(request)) || [];
  if (!name) throw new InputError(`showSource takes names, such as "greedy", not ${describeValue(request)}.`);
  const found = sourceFiles("lib")
    .filter((file) => !place || `/${file}`.endsWith(`/${place}`))
    .flatMap((file) => declarationIn(file, name) ?? []);
  const nearby = found.filter(({ file }) => file === previousFile);
  const best = [nearby, found.filter(({ exported }) => exported), found].find((list) => list.length > 0);
  if (!best) throw new InputError(`Nothing in ${place || "the lib"} is named ${describeValue(name)}.`);
  if (best.length === 1) return best[0];
  const choices = best.map(({ file }) => `"${file}#${name}"`).join(" or ");
  throw new InputError(`Several files declare ${name}. Ask for ${choices}.`);
}

function sourceFiles(folder: string): string[] {
  return readdirSync(join(PACKAGE_ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(folder, entry.name);
    // lib/build is not in the published package, and a name must mean the same there.
    if (entry.isDirectory()) return path === "lib/build" ? [] : sourceFiles(path);
    return path.endsWith(".ts") ? [path] : [];
  });
}

function declarationIn(file: string, name: string): Listing | undefined {
  const text = readFileSync(join(PACKAGE_ROOT, file), "utf8").replaceAll("\r\n", "\n");
  if (!new RegExp(`\\b(function\\*?|class|interface|type|const|let) ${name}\\b`).test(text)) return undefined;
  const ts = typescript();
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  // An overloaded function is several statements.
  const statements = source.statements.filter((statement) => {
    const declarations = ts.isVariableStatement(statement)
      ? statement.declarationList.declarations
      : [statement];
    return declarations.some((node) => (node as TypeScript.NamedDeclaration).name?.getText() === name);
  });
  if (statements.length === 0) return undefined;
  const comment = ts.getLeadingCommentRanges(text, statements[0].pos)?.at(-1);
  const start = comment && text.startsWith("/**", comment.pos) ? comment.pos : statements[0].getStart();
  const exported = statements[0].getText().startsWith("export ");
  return { file, code: text.slice(start, statements.at(-1)!.end), exported };
}
