// tslab's executor runs the cells, but its converter is replaced by lib/notebook. What is left of tslab only scans
// comments, so it is given the TypeScript that is loaded already instead of its own older one.
import { Module, createRequire } from "node:module";
import type * as TslabExecutor from "tslab/dist/executor";
import type * as TslabJupyter from "tslab/dist/jupyter";
import { typescript } from "../../notebook/typescript";

const ownCompiler = createRequire(require.resolve("tslab")).resolve("@tslab/typescript-for-tslab");
require.cache[ownCompiler] = Object.assign(new Module(ownCompiler), { exports: typescript(), loaded: true });

export const { createExecutor } = require("tslab/dist/executor") as typeof TslabExecutor;

export const tslabJupyter: {
  -readonly [Name in keyof typeof TslabJupyter]: (typeof TslabJupyter)[Name];
} = require("tslab/dist/jupyter");
