import { spawnSync } from "node:child_process";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { PACKAGE_ROOT } from "../../lib/package-root";
import { writeFiles } from "../support/write-files";
import { scratchFolder } from "../support/mcip";
import { blocksIn } from "./pages";

const PROGRAMS = blocksIn("ts");
const OPTIONS = { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] };

/** A user's project, with the built kit installed. */
function projectWith(files) {
  const folder = writeFiles(scratchFolder(), files);
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(PACKAGE_ROOT, join(folder, "node_modules", "mcip-kit"), "junction");
  return folder;
}

describe("the TypeScript in the docs", () => {
  test("has no type error", () => {
    const files = Object.fromEntries(
      PROGRAMS.map(({ place, code }) => [`${place.replace(/\W/g, "-")}.mts`, code]),
    );
    const folder = projectWith(files);
    const program = ts.createProgram(
      Object.keys(files).map((name) => join(folder, name)),
      { ...OPTIONS, skipLibCheck: true },
    );
    const errors = ts
      .getPreEmitDiagnostics(program)
      .map(
        ({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
      );
    expect(PROGRAMS.length).toBeGreaterThan(10);
    expect(errors).toEqual([]);
  });

  test.each(PROGRAMS)("at $place runs, and prints what it says", ({ code }) => {
    const { outputText } = ts.transpileModule(code, { compilerOptions: OPTIONS, fileName: "snippet.mts" });
    const cwd = projectWith({ "snippet.mjs": outputText });
    const env = { ...process.env, FORCE_COLOR: undefined };
    const { status, stdout, stderr } = spawnSync(process.execPath, ["snippet.mjs"], {
      cwd,
      env,
      encoding: "utf8",
    });
    expect([status, stderr]).toEqual([0, ""]);
    const promised = [...code.matchAll(/\/\/ → (.*)/g)].map(([, line]) => line);
    expect(stdout.split("\n").slice(0, promised.length)).toEqual(promised);
  });
});

const COMMAND_LINES = blocksIn("sh").flatMap(({ code }) =>
  [...code.matchAll(/(?:^|npx |\| )mcip ((?:"[^"]*"|[^#>|&\n"])*)/gm)].map(([, line]) => line.trim()),
);

test.each(COMMAND_LINES)("the docs' `mcip %s` is a valid command line", async (line) => {
  const words = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
  const program = new Command().exitOverride();
  (await import(`../../lib/cli/commands/${words[0]}.ts`)).register(program);
  const reached = [];
  const leaves = program.commands.flatMap((command) =>
    command.commands.length ? command.commands : command,
  );
  for (const command of leaves) command.action(() => void reached.push(command.name()));
  program.parse(words, { from: "user" });
  expect(reached).toHaveLength(1);
});
