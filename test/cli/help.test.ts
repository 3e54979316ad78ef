import { readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { PACKAGE_ROOT } from "../../lib/package-root";
import { mcip } from "../support/mcip";

const COMMANDS = readdirSync(join(PACKAGE_ROOT, "lib", "cli", "commands")).map((file) =>
  basename(file, ".ts"),
);
const MANUAL = readFileSync(join(PACKAGE_ROOT, "docs", "cli.md"), "utf8");

test.each([...COMMANDS, "kernel install", "kernel uninstall"])(
  "mcip %s --help has an example, and the manual names all its flags",
  (command) => {
    const { status, stdout } = mcip([...command.split(" "), "--help"]);
    expect(status).toBe(0);
    expect(stdout).toMatch(new RegExp(`Examples?:\\n  mcip ${command}`));
    const flags = [...stdout.matchAll(/^ {2}(?:-\w, )?(--[\w-]+)/gm)].map(([, flag]) => flag);
    expect(flags.filter((flag) => !MANUAL.includes(`\`${flag}`))).toEqual([]);
  },
);

test("mcip --help lists every command", () => {
  const { stdout } = mcip(["--help"]);
  expect(COMMANDS.filter((command) => !stdout.includes(`\n  ${command} `))).toEqual([]);
});
