import type * as TS from "typescript";

let loaded: typeof TS | undefined;

/** TypeScript takes a while to load, so nothing asks for it before there is code to read. */
export function typescript(): typeof TS {
  return (loaded ??= require("typescript") as typeof TS);
}

/** Reads code as a module, in which `await` may stand at the top level. */
export function parse(source: string, language: "ts" | "js" = "ts"): TS.SourceFile {
  const ts = typescript();
  const options = {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  };
  return ts.createSourceFile(`cell.${language}`, `${source}\nexport {};`, options, true);
}

/** The parser's first complaint. TypeScript keeps these here, and otherwise gives them out only from a Program. */
export function firstSyntaxError(file: TS.SourceFile): TS.DiagnosticWithLocation | undefined {
  return (file as TS.SourceFile & { parseDiagnostics: TS.DiagnosticWithLocation[] }).parseDiagnostics[0];
}

export function hasModifier(node: TS.Node, kind: TS.SyntaxKind): boolean {
  const ts = typescript();
  return ts.canHaveModifiers(node) && (ts.getModifiers(node) ?? []).some((each) => each.kind === kind);
}
