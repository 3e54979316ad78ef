import ts from "typescript";
import { expect, test } from "vitest";
import { NOTEBOOK_METADATA } from "../../lib/jupyter/kernel-spec";
import { runNotebook } from "../../lib/jupyter/run-notebook";
import { scratchFolder } from "../support/mcip";
import { FUNCTIONS } from "./public-api";

test("every exported function says what to pass and what comes back, and has an example that calls it", () => {
  const lacking = FUNCTIONS.filter(
    ({ name, parameters, returnsNothing, param, returns, examples }) =>
      param.filter(Boolean).length < parameters ||
      !(returnsNothing || returns[0]) ||
      !examples.some((example) => example.includes(name)),
  );
  expect(FUNCTIONS.length).toBeGreaterThan(90);
  expect(lacking.map(({ name }) => name)).toEqual([]);
});

/** Makes each statement that is followed by `// → value` print, and gives those values. */
function printing(example) {
  const promised = [];
  const { statements } = ts.createSourceFile("example.ts", example, ts.ScriptTarget.Latest, true);
  const code = statements.map((statement) => {
    const [, value] = /^\s*\/\/ → (.*)/.exec(example.slice(statement.end)) ?? [];
    if (value === undefined) return statement.getText();
    promised.push(value);
    const expression = statement.expression.getText();
    return expression.startsWith("console.log(") ? `${expression};` : `console.log(${expression});`;
  });
  return { source: `{\n${code.join("\n")}\nconsole.log("end");\n}`, promised };
}

test("every example runs in a notebook, and prints what it says", async () => {
  const examples = FUNCTIONS.flatMap(({ name, examples }) =>
    examples.map((text) => ({ name, ...printing(text) })),
  );
  const names = Object.keys(await import("mcip-kit"));
  const sources = [
    `import { ${names.join(", ")} } from "mcip-kit";`,
    examples.map(({ source }) => source).join("\n"),
  ];
  const cells = sources.map((source, at) => ({ cell_type: "code", id: `cell-${at}`, metadata: {}, source }));
  const notebook = { nbformat: 4, nbformat_minor: 5, metadata: NOTEBOOK_METADATA, cells };

  const { outputs } = (await runNotebook(notebook, scratchFolder())).cells[1];
  expect(outputs.filter(({ name }) => name === "stderr")).toEqual([]);
  const printed = outputs
    .map(({ text }) => text ?? "")
    .join("")
    .split(/^end\n/m);
  const squeezed = (text) => text.replace(/\s+/g, " ").trim();
  const stated = examples
    .map((example, at) => ({ ...example, text: printed[at] }))
    .filter(({ promised }) => promised.length > 0);
  expect(stated.map(({ name, text }) => `${name}: ${squeezed(text)}`)).toEqual(
    stated.map(({ name, promised }) => `${name}: ${squeezed(promised.join("\n"))}`),
  );
});
