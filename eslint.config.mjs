import { builtinModules } from "node:module";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

/** A layer may import only from the layers before it. */
const LAYERS = [
  "core",
  "approx",
  "exact",
  "reductions",
  "applications",
  "claims",
  "io",
  "notebook",
  "figures",
  "explorables",
  "course",
  "jupyter",
  "cli",
  "build",
];
/** Up to this layer the code is pure mathematics: no Node API and no output. */
const LAST_PURE_LAYER = LAYERS.indexOf("claims");

function layerRules(layer, index) {
  const later = `^(\\.\\.\\/)+(${[...LAYERS.slice(index + 1), "index"].join("|")})(\\/|\\.js$|$)`;
  const message = `lib/${layer} may import only from: ${LAYERS.slice(0, index + 1).join(", ")}.`;
  const pure = index <= LAST_PURE_LAYER;
  const node = {
    regex: `^(node:.*|${builtinModules.join("|")})$`,
    message: `lib/${layer} uses no Node API.`,
  };
  return {
    files: [`lib/${layer}/**/*.ts`],
    rules: {
      "no-restricted-imports": ["error", { patterns: [{ regex: later, message }, ...(pure ? [node] : [])] }],
      "no-restricted-syntax": [
        "error",
        { selector: `ImportExpression > Literal[value=/${later}/]`, message },
        { selector: `CallExpression[callee.name="require"] > Literal[value=/${later}/]`, message },
      ],
      "no-restricted-globals": ["error", ...(pure ? ["process", "Buffer", "console", "__dirname"] : [])],
    },
  };
}

export default defineConfig(
  { ignores: ["dist", "coverage", "test/**/fixtures"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { rules: { eqeqeq: "error" } },
  {
    files: ["lib/**/*.ts", "solutions/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/explicit-module-boundary-types": "error",
      // Heavy packages are loaded with require() at their first use, so that callers stay synchronous.
      "@typescript-eslint/no-require-imports": "off",
    },
  },
  // A stub names parameters and helpers that only the student's answer will use.
  { files: ["exercises/**/*.ts"], rules: { "@typescript-eslint/no-unused-vars": "off" } },
  LAYERS.map(layerRules),
);
