// tslab has no hooks for these changes, so its text is changed as it loads. tslab's version is pinned, and a
// patch that no longer fits stops the kernel at once.
import { readFileSync } from "node:fs";
import { Module } from "node:module";
import type * as TypeScript from "@tslab/typescript-for-tslab";
import type * as TslabConverter from "tslab/dist/converter";
import type * as TslabExecutor from "tslab/dist/executor";
import type * as TslabJupyter from "tslab/dist/jupyter";

export type CompilerHost = TypeScript.WatchCompilerHostOfFilesAndCompilerOptions<TypeScript.BuilderProgram>;

/** Node's own module, with the method that runs given text as it. */
export type CompilingModule = NodeJS.Module & { _compile(code: string, file: string): void };

type Patch = readonly [original: string, replacement: string];

const CONVERTER_PATCHES: readonly Patch[] = [
  // Let us set the compiler's options and its view of the files.
  ["const watch = ts.createWatchProgram(host);", "options.adjustHost(host); $&"],
  // Emit only the cell. Imported files load through `require`, from any folder and never stale.
  ["if (sideInputsConverted.has(dep)) {", "if (dep !== srcFilename) {"],
  // So it is no error (number 6059) that a file lies outside the notebook's folder.
  ["if (!d.file) {", "if (!d.file || d.code === 6059) {"],
  // Leave the step to CommonJS to `cell-script.ts`.
  ["output: esModuleToCommonJSModule(output, transpileTarget),", "output,"],
  // A name from an earlier cell becomes `exports.name`. So it must in `{ name }`, and must not in `{ name: x } = …`.
  [
    "function wrapPrevIdentifier(node) {",
    `$&
    if (node.parent && node.parent.propertyName === node && ts.isIdentifier(node)) return node;
    if (ts.isShorthandPropertyAssignment(node)) {
      const declarations = checker.getShorthandAssignmentValueSymbol(node)?.declarations ?? [];
      if (declarations.some((declaration) => declaration.getSourceFile() === declsFile)) {
        const { factory } = ts;
        const value = factory.createPropertyAccessExpression(factory.createIdentifier("exports"), node.name.text);
        const fallback = node.objectAssignmentInitializer;
        const target = fallback ? factory.createAssignment(value, wrapPrevIdentifier(fallback)) : value;
        return factory.createPropertyAssignment(node.name.text, target);
      }
    }`,
  ],
];

const EXECUTOR_PATCHES: readonly Patch[] = [
  // The variables of all cells live in one object. Behind tslab's Proxy, a loop over them would crawl. See `assignImports`.
  ["const exports = createExports();", "const exports = {};"],
];

function loadPatched(name: string, patches: readonly Patch[]): unknown {
  const file = require.resolve(name);
  let code = readFileSync(file, "utf8");
  for (const [original, replacement] of patches) {
    if (!code.includes(original)) throw new Error(`This version of tslab has no "${original}" to patch.`);
    code = code.replace(original, replacement);
  }
  const patched = new Module(file) as CompilingModule;
  patched.filename = file;
  patched.paths = Module.createRequire(file).resolve.paths("tslab") ?? [];
  require.cache[file] = patched;
  patched._compile(code, file);
  patched.loaded = true;
  return patched.exports;
}

export const { createConverter } = loadPatched("tslab/dist/converter", CONVERTER_PATCHES) as {
  createConverter(options: { adjustHost(host: CompilerHost): void }): TslabConverter.Converter;
};

export const { createExecutor } = loadPatched(
  "tslab/dist/executor",
  EXECUTOR_PATCHES,
) as typeof TslabExecutor;

export const tslabJupyter: {
  -readonly [Name in keyof typeof TslabJupyter]: (typeof TslabJupyter)[Name];
} = require("tslab/dist/jupyter");
