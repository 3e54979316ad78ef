// What Tab and Shift+Tab show. Positions are in UTF-16 units.
import type * as TS from "typescript";
import type { CellTypes } from "./cell-types";
import { firstSyntaxError, typescript } from "./typescript";

const WORD_END = /[\p{ID_Continue}$]*$/u;
const WORD_START = /^[\p{ID_Continue}$]*/u;

export interface Completion {
  /** The part of the cell that a match replaces. */
  readonly start: number;
  readonly end: number;
  readonly matches: string[];
}

export function completionAt(types: CellTypes, source: string, position: number): Completion {
  const { service, path, offset } = types.open(source);
  const start = position - WORD_END.exec(source.slice(Math.max(0, position - 200), position))![0].length;
  const end = position + WORD_START.exec(source.slice(position))![0].length;
  const word = source.slice(start, end);
  // Names that start with the word come first, then those that do in another case, then those that hold it.
  const rankOf = (name: string): number => {
    const at = name.toLowerCase().indexOf(word.toLowerCase());
    return name.startsWith(word) ? 0 : at < 0 ? -1 : at === 0 ? 1 : 2;
  };
  const matches = (service.getCompletionsAtPosition(path, offset + position, {})?.entries ?? [])
    .filter(({ name }) => rankOf(name) >= 0 && !name.startsWith("__"))
    .sort((a, b) => rankOf(a.name) - rankOf(b.name) || a.sortText.localeCompare(b.sortText))
    .map(({ name }) => name);
  return { start, end, matches: [...new Set(matches)] };
}

/** On a function's name, its help. Inside a call, the help of what is called, after the type of the name there. */
export function helpAt(types: CellTypes, source: string, position: number): string | undefined {
  const ts = typescript();
  const { service, path, offset } = types.open(source);
  const program = service.getProgram()!;
  const checker = program.getTypeChecker();
  const node = innermostAt(program.getSourceFile(path)!, offset + position);

  function helpOn(name: TS.Node): { text: string; isFunction: boolean } | undefined {
    const known = checker.getSymbolAtLocation(name);
    const inKit = !known?.declarations && ts.isIdentifier(name) ? types.exportOfKit(name.text) : undefined;
    const found = inKit ?? known;
    if (!found?.declarations) return undefined;
    const symbol = found.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found;
    const type = checker.getTypeOfSymbol(symbol);
    const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()];
    const info = service.getQuickInfoAtPosition(path, name.getStart());
    const heading =
      signatures.length > 0
        ? signatures.flatMap((signature) => callsOf(name.getText(), signature, checker)).join("\n")
        : inKit
          ? name.getText()
          : ts.displayPartsToString(info?.displayParts).replace(/^\(alias\) |\nimport \S+$|\$(?=\w)/g, "");
    const advice = inKit ? [`import { ${name.getText()} } from "mcip-kit";`] : [];
    const text = [heading, ...documentationOf(symbol, signatures, checker), ...advice].join("\n\n");
    return { text, isFunction: signatures.length > 0 };
  }

  // A key that is being typed in an options object has nothing to say yet.
  const isKey =
    ts.isObjectLiteralExpression(node.parent?.parent ?? node) &&
    (node.parent as TS.NamedDeclaration).name === node;
  const here = ts.isMemberName(node) && !isKey ? helpOn(node) : undefined;
  if (here?.isFunction) return here.text;
  const call = ts.findAncestor(node, (each) => isInArguments(each, offset + position));
  const callee = (call as TS.CallExpression | undefined)?.expression;
  const called = callee && helpOn(ts.isPropertyAccessExpression(callee) ? callee.name : callee);
  return [here?.text, called?.text].filter(Boolean).join("\n\n") || undefined;
}

function innermostAt(node: TS.Node, position: number): TS.Node {
  const ts = typescript();
  // A call that is not closed yet ends before the spaces that were typed after it.
  const end = node.getSourceFile().text.slice(0, position).trimEnd().length;
  let child: TS.Node | undefined;
  ts.forEachChild(node, (each) => {
    if (each.getWidth() > 0 && each.getStart() <= position && end <= each.end) child = each;
  });
  return child ? innermostAt(child, position) : node;
}

function isInArguments(node: TS.Node, position: number): boolean {
  const ts = typescript();
  return (
    (ts.isCallExpression(node) || ts.isNewExpression(node)) && position >= (node.arguments?.pos ?? Infinity)
  );
}

/** The ways to write a call, one to a line. */
function callsOf(name: string, signature: TS.Signature, checker: TS.TypeChecker): string[] {
  const ts = typescript();
  const declaration = signature.declaration as TS.SignatureDeclaration | undefined;
  const isNew =
    !declaration ||
    ts.isConstructorDeclaration(declaration) ||
    ts.isConstructSignatureDeclaration(declaration);
  const result = isNew ? "" : `: ${checker.typeToString(signature.getReturnType())}`;
  const parameters = signature.parameters.map((parameter) => {
    const node = parameter.valueDeclaration as TS.ParameterDeclaration | undefined;
    const type =
      node?.type?.getText().replace(/\s+/g, " ") ?? checker.typeToString(checker.getTypeOfSymbol(parameter));
    const isOptional = node?.questionToken ?? node?.initializer;
    const label = parameter.name.replace(/^__\d+$/, "options");
    return `${node?.dotDotDotToken ? "..." : ""}${label}${isOptional ? "?" : ""}: ${type}`;
  });
  // The kit's functions take an instance in two ways, which their one rest parameter hides.
  const instance = /^\.\.\.\w+: InstanceArguments(<)?/.exec(parameters.at(-1) ?? "");
  const options = instance?.[1] ? ", options?" : "";
  const forms = instance ? [`S, T, …${options}`, `instance${options}`] : parameters.slice(-1);
  return (forms.length > 0 ? forms : [""]).map(
    (last) => `${isNew ? "new " : ""}${name}(${[...parameters.slice(0, -1), last].join(", ")})${result}`,
  );
}

/** The paragraphs of a doc comment, with its tags under plain headings. */
function documentationOf(
  symbol: TS.Symbol,
  signatures: readonly TS.Signature[],
  checker: TS.TypeChecker,
): string[] {
  const { displayPartsToString: textOf } = typescript();
  const documented =
    [...signatures, symbol].find((each) => each.getDocumentationComment(checker).length > 0) ?? symbol;
  const tags = documented.getJsDocTags(checker);
  const rest = signatures[0]?.parameters.at(-1);
  const instanceParameter =
    /: InstanceArguments\b/.test(rest?.valueDeclaration?.getText() ?? "") && rest?.name;
  const parameterText = (text: string): string =>
    text
      .replace(
        /^(\S+) (?:- )?/,
        (_, name) => `${name === instanceParameter ? "S, T, … or instance" : name}: `,
      )
      .replace(/\n/g, "\n  ");
  const section = (heading: string, tag: string, shown = (text: string): string => text): string[] => {
    const texts = tags.filter(({ name }) => name === tag).map(({ text }) => shown(textOf(text).trim()));
    return texts.length > 0 ? [`${heading}\n${texts.join("\n").replace(/^/gm, "  ")}`] : [];
  };
  return [
    textOf(documented.getDocumentationComment(checker)),
    ...section("What to pass", "param", parameterText),
    ...section("What comes back", "returns"),
    ...section("Example", "example"),
  ].filter(Boolean);
}

/** Whether a console should run this text on Enter, or wait for more. */
export function isComplete(source: string): boolean {
  const ts = typescript();
  const error = firstSyntaxError(ts.createSourceFile("cell.ts", source, ts.ScriptTarget.Latest));
  return !error || error.start < source.trimEnd().length || /\n\s*\n\s*$/.test(source);
}
