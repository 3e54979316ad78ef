import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { userDataFolder } from "../../../lib/jupyter/lab/user-data";
import { serve } from "./serve";

const THEMES = "/lab/api/settings/@jupyterlab/apputils-extension:themes";

test.each([
  [{}, "linux", ["home", ".local", "share", "mcip-kit", "lab"]],
  [{ XDG_DATA_HOME: "data" }, "linux", ["data", "mcip-kit", "lab"]],
  [{}, "darwin", ["home", "Library", "Application Support", "mcip-kit", "lab"]],
  [{ APPDATA: "roaming" }, "win32", ["roaming", "mcip-kit", "lab"]],
  [{ MCIP_LAB_DATA: "mine", APPDATA: "roaming" }, "win32", ["mine"]],
])("userDataFolder(%j, %s) is %j", (env, platform, names) => {
  expect(userDataFolder(env, platform, "home")).toBe(join(...names));
});

test("settings outlast the server, with their comments; wrong ones are refused and damaged ones ignored", async () => {
  const { call, dataFolder } = await serve();
  const raw = '{ // at night\n "theme": "JupyterLab Dark" }';
  expect((await call("PUT", THEMES, { raw })).status).toBe(204);
  expect((await call("PUT", THEMES, { raw: "{" })).status).toBe(400);
  expect((await call("PUT", "/lab/api/settings/constructor", { raw })).status).toBe(404);

  const later = await serve({}, { dataFolder });
  expect((await later.call("GET", THEMES)).json).toMatchObject({
    raw,
    settings: { theme: "JupyterLab Dark" },
  });
  const settings = join(dataFolder, "settings");
  writeFileSync(join(settings, readdirSync(settings)[0]), "{ broken");
  expect((await later.call("GET", THEMES)).json).toMatchObject({
    raw: "{}",
    warning: expect.stringMatching(/damaged/),
  });
});

test("a workspace belongs to its folder", async () => {
  const { call, folder, dataFolder } = await serve();
  const path = "/lab/api/workspaces/default";
  expect((await call("PUT", path, { data: { tabs: 1 }, metadata: { id: "other" } })).status).toBe(400);
  expect((await call("PUT", path, { data: { tabs: 1 }, metadata: { id: "default" } })).status).toBe(204);
  expect((await (await serve({}, { folder, dataFolder })).call("GET", path)).json.data).toEqual({ tabs: 1 });
  expect((await (await serve({}, { dataFolder })).call("GET", path)).json.data).toEqual({});
  expect((await call("GET", "/lab/api/workspaces")).json.workspaces.ids).toEqual(["default"]);
  expect((await call("DELETE", path)).status).toBe(204);
  expect((await call("DELETE", path)).status).toBe(404);
});
