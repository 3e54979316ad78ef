import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { jupyterDataFolder } from "../../lib/jupyter/install-kernel";
import { KERNEL_SPEC } from "../../lib/jupyter/kernel-spec";
import { mcip, scratchFolder } from "../support/mcip";

test("mcip kernel install writes the kernelspec, may be repeated, and is undone by uninstall", () => {
  const env = { ...process.env, JUPYTER_DATA_DIR: scratchFolder() };
  const file = join(env.JUPYTER_DATA_DIR, "kernels", "mcip", "kernel.json");
  expect(mcip(["kernel", "install"], { env }).stdout).toContain("To remove it: mcip kernel uninstall");
  expect(mcip(["kernel", "install"], { env }).status).toBe(0);
  expect(JSON.parse(readFileSync(file, "utf8"))).toEqual(KERNEL_SPEC);
  expect(mcip(["kernel", "uninstall"], { env }).stdout).toContain("Removed");
  expect(existsSync(dirname(file))).toBe(false);
});

test.each(["install", "uninstall"])("mcip kernel %s leaves another kernel of that name alone", (action) => {
  const prefix = scratchFolder();
  const file = join(prefix, "share", "jupyter", "kernels", "mcip", "kernel.json");
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, '{"argv": ["python"]}');
  expect(mcip(["kernel", action, "--prefix", prefix])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(file),
  });
  expect(readFileSync(file, "utf8")).toBe('{"argv": ["python"]}');
});

test.each([
  ["linux", {}, ["home", ".local", "share", "jupyter"]],
  ["linux", { XDG_DATA_HOME: "data" }, ["data", "jupyter"]],
  ["darwin", {}, ["home", "Library", "Jupyter"]],
  ["win32", { APPDATA: "roaming" }, ["roaming", "jupyter"]],
])("jupyterDataFolder on %s with %j is Jupyter's", (platform, env, parts) => {
  expect(jupyterDataFolder(env, platform, "home")).toBe(join(...parts));
});
