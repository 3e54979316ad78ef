import { SourceMap, type SourceMapping } from "node:module";
import type * as TypeScript from "@tslab/typescript-for-tslab";
import { tslabTypeScript } from "./tslab-typescript";

const ts = tslabTypeScript();
const INLINE_MAP = /\/\/# sourceMappingURL=data:application\/json;base64,(\S*)\s*$/;

export const TO_COMMON_JS: TypeScript.CompilerOptions = {
  module: ts.ModuleKind.CommonJS,
  target: ts.ScriptTarget.ES2022,
  esModuleInterop: true,
  alwaysStrict: true,
  inlineSourceMap: true,
};

/** A cell as it is run, with the way back from a place in a stack trace to a line that the reader wrote. */
export class CellScript {
  readonly code: string;
  /** In the order in which they undo the two steps of compilation. */
  private readonly maps: SourceMap[];

  /** `moduleCode` is tslab's translation of `source` to JavaScript. */
  constructor(
    cellNumber: number,
    readonly source: string,
    moduleCode: string,
  ) {
    const { outputText } = ts.transpileModule(shareVariables(moduleCode.replace(INLINE_MAP, "")), {
      fileName: "cell.js",
      compilerOptions: TO_COMMON_JS,
      transformers: { after: [guardAwaits] },
    });
    this.code = assignImports(outputText).replace(INLINE_MAP, `//# sourceURL=cell:${cellNumber}`);
    this.maps = [outputText, moduleCode].map(
      (code) => new SourceMap(JSON.parse(Buffer.from(INLINE_MAP.exec(code)![1], "base64").toString())),
    );
  }

  /** Lines and columns count from 1. */
  sourceLine(line: number, column: number): number | undefined {
    let place: Partial<SourceMapping> = { originalLine: line - 1, originalColumn: column - 1 };
    for (const map of this.maps) place = map.findEntry(place.originalLine ?? -1, place.originalColumn ?? -1);
    // The map counts from 0, but tslab puts one line of its own first.
    return place.originalLine;
  }
}

/**
 * tslab gives later cells a copy of a `let` variable, so that a function of the first cell would miss
 * what they assign to it. Declared as an export, it is one variable for all.
 */
function shareVariables(code: string): string {
  const { statements } = ts.createSourceFile("cell.js", code, ts.ScriptTarget.Latest, true);
  const starts = statements
    .filter((statement) => ts.isVariableStatement(statement) && /^(let|var)\b/.test(statement.getText()))
    .map((statement) => statement.getStart());
  return starts.reduceRight((text, start) => `${text.slice(0, start)}export ${text.slice(start)}`, code);
}

/** The compiler passes an imported name on as a getter, which a later cell could not declare again. */
function assignImports(code: string): string {
  const getter =
    /^Object\.defineProperty\(exports, (".+"), \{ enumerable: true, get: function \(\) \{ return (.+); \} \}\);$/gm;
  return code.replace(getter, "exports[$1] = $2;").replace(/^__exportStar\(.*/gm, "");
}

/** Wraps what is awaited, so that a cell which was interrupted while it waited never wakes up. */
function guardAwaits(
  context: TypeScript.TransformationContext,
): TypeScript.Transformer<TypeScript.SourceFile> {
  const { factory } = context;
  const visit = (original: TypeScript.Node): TypeScript.Node => {
    const node = ts.visitEachChild(original, visit, context);
    if (!ts.isAwaitExpression(node)) return node;
    const guard = factory.createIdentifier("__unlessInterrupted__");
    return factory.updateAwaitExpression(node, factory.createCallExpression(guard, [], [node.expression]));
  };
  return (file) => ts.visitEachChild(file, visit, context);
}
