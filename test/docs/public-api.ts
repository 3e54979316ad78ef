import { join } from "node:path";
import ts from "typescript";
import { PACKAGE_ROOT } from "../../lib/package-root";

const entry = join(PACKAGE_ROOT, "dist", "index.d.ts");
const program = ts.createProgram([entry], { types: [] });
export const checker = program.getTypeChecker();
export const EXPORTS = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)));

/** Each exported function, with the help that Shift+Tab shows for it. */
export const FUNCTIONS = EXPORTS.flatMap((symbol) => {
  const declarations = checker.getAliasedSymbol(symbol).declarations.filter(ts.isFunctionDeclaration);
  if (declarations.length === 0) return [];
  const tags = declarations.flatMap((declaration) => ts.getJSDocTags(declaration));
  const texts = (name) =>
    tags
      .filter(({ tagName }) => tagName.text === name)
      .map(({ comment }) => ts.getTextOfJSDocComment(comment));
  return {
    name: symbol.name,
    parameters: Math.max(...declarations.map(({ parameters }) => parameters.length)),
    returnsNothing: declarations.every(({ type }) => /^(void|Promise<void>)$/.test(type.getText())),
    param: texts("param"),
    returns: texts("returns"),
    examples: texts("example"),
  };
});
