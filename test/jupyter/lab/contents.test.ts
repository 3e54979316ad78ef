import { chmodSync, readFileSync, readdirSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { code, folderWith, markdown, notebook } from "../../support/lab-notebooks";
import { writeFiles } from "../../support/write-files";
import { serve } from "./serve";

const API = "/api/contents";
const text = (content, more = {}) => ({ type: "file", format: "text", content, ...more });
const read = (...names) => readFileSync(join(...names), "utf8");

test("GET lists a folder as jupyter_server does, less hidden files and clutter", async () => {
  const { call } = await serve({
    "a.ipynb": notebook(),
    "é #1/b.ts": "1",
    ".git/x": "",
    "node_modules/x": "",
    "__pycache__/x": "",
    "a.ipynb~": "",
  });
  const { json } = await call("GET", API);
  expect(json).toMatchObject({ name: "", path: "", type: "directory", format: "json", size: null });
  expect(json.content.map(({ name, type }) => [name, type])).toEqual([
    ["a.ipynb", "notebook"],
    ["é #1", "directory"],
  ]);
  expect((await call("GET", `${API}/${encodeURIComponent("é #1")}/`)).json.content).toEqual([
    {
      name: "b.ts",
      path: "é #1/b.ts",
      type: "file",
      writable: true,
      created: expect.any(String),
      last_modified: expect.any(String),
      size: 1,
      mimetype: "text/plain",
      content: null,
      format: null,
      hash: null,
      hash_algorithm: null,
    },
  ]);
});

test("GET gives text, base64 or a hash as asked, and names a wrong type or format", async () => {
  const { call } = await serve({
    "a.txt": "abc",
    "b.bin": Buffer.from([0xff, 0, 0, 1]),
    "c.csv": Buffer.from("caf\xe9", "latin1"),
  });
  const get = async (path) => (await call("GET", `${API}/${path}`)).json;
  expect(await get("a.txt?format=base64")).toMatchObject({ format: "base64", content: "YWJj" });
  expect((await get("a.txt?content=0&hash=1")).hash).toMatch(/^ba7816bf8f01cfea/);
  expect(await get("b.bin")).toMatchObject({ format: "base64", mimetype: "application/octet-stream" });
  expect((await get("c.csv?format=text")).content).toBe("café");
  expect((await get("b.bin?format=text")).reason).toBe("bad format");
  expect((await get("a.txt?type=directory")).reason).toBe("bad type");
  expect((await get("a.txt?type=notebook")).message).toMatch(/^a.txt: .*not valid JSON/);
});

test("a notebook that is opened and saved keeps every byte, and is replaced in one step", async () => {
  const { call, folder } = await serve({
    "a.ipynb": notebook(markdown("é\nb"), code("1\n2", { "text/html": "a\nb" })),
  });
  const [before, { ino }] = [read(folder, "a.ipynb"), statSync(join(folder, "a.ipynb"))];
  const { json } = await call("GET", `${API}/a.ipynb`);
  expect((await call("PUT", `${API}/a.ipynb`, json)).status).toBe(200);
  expect(read(folder, "a.ipynb")).toBe(before);
  expect(statSync(join(folder, "a.ipynb")).ino).not.toBe(ino);
  expect(readdirSync(folder)).toEqual([".ipynb_checkpoints", "a.ipynb"]);
});

test.each([
  [5, ["a", "a", undefined, "cell-1", "no spaces"], ["a", "cell-2", "cell-3", "cell-1", "cell-4"]],
  [4, ["a", undefined], [undefined, undefined]],
])("in nbformat 4.%i, the cell ids %j are opened and saved as %j", async (nbformat_minor, ids, valid) => {
  const content = { ...notebook(), nbformat_minor, cells: ids.map((id) => ({ ...code("1"), id })) };
  const { call, folder } = await serve({ "a.ipynb": content });
  await call("POST", `${API}/a.ipynb/trust`);
  const opened = (await call("GET", `${API}/a.ipynb`)).json.content;
  expect(opened.cells.map(({ id }) => id)).toEqual(valid);
  expect(opened.cells[0].metadata.trusted).toBe(true);
  await call("PUT", `${API}/b.ipynb`, { type: "notebook", content });
  expect(JSON.parse(read(folder, "b.ipynb")).cells.map(({ id }) => id)).toEqual(valid);
});

test("the copy of a read-only file can be edited, and the answer says when it was made", async () => {
  const { call, folder } = await serve({ "a.ts": "1" });
  chmodSync(join(folder, "a.ts"), 0o444);
  const { headers } = await call("POST", API, { copy_from: "a.ts" });
  const { mode, mtime } = statSync(join(folder, "a-Copy1.ts"));
  expect(mode & 0o200).toBe(0o200);
  expect(headers["last-modified"]).toBe(mtime.toUTCString());
});

test("PUT of a broken notebook, or of no content, leaves the file alone", async () => {
  const { call, folder } = await serve({ "a.ipynb": "old" });
  expect((await call("PUT", `${API}/a.ipynb`, { type: "notebook", content: { cells: 1 } })).status).toBe(400);
  expect((await call("PUT", `${API}/a.ipynb`, { type: "notebook" })).status).toBe(400);
  expect(read(folder, "a.ipynb")).toBe("old");
});

test("POST names new files and copies as jupyter_server does", async () => {
  const { call, folder } = await serve({ "d/a.test.ts": "1" });
  const post = async (body, to = "") => (await call("POST", `${API}/${to}`, body)).json.path;
  expect(await post({ type: "notebook" })).toBe("Untitled.ipynb");
  expect(await post({ ext: ".ipynb" })).toBe("Untitled1.ipynb");
  expect(await post({ type: "file", ext: ".ts" }, "d")).toBe("d/untitled.ts");
  expect(await post({ type: "directory" })).toBe("Untitled Folder");
  expect(await post({ type: "directory" })).toBe("Untitled Folder 1");
  expect(await post({ copy_from: "d/a.test.ts" }, "d")).toBe("d/a-Copy1.test.ts");
  expect(await post({ copy_from: "d/a-Copy1.test.ts" }, "d")).toBe("d/a-Copy2.test.ts");
  expect(await post({ copy_from: "d" })).toBe("d-Copy1");
  expect(read(folder, "d-Copy1/a.test.ts")).toBe("1");
  expect((await call("POST", `${API}/d`, { copy_from: "d" })).status).toBe(400);
  expect((await call("POST", `${API}/none`, { type: "file" })).status).toBe(404);
});

test("PATCH renames but never overwrites, and DELETE removes all but the served folder", async () => {
  const { call, folder } = await serve({ a: "1", b: "2", "d/e": "3" });
  expect((await call("PATCH", `${API}/a`, { path: "b" })).status).toBe(409);
  expect((await call("PATCH", `${API}/a`)).status).toBe(400);
  expect((await call("PATCH", `${API}/none`, { path: "c" })).status).toBe(404);
  expect((await call("PATCH", `${API}/a`, { path: "d/c" })).headers.location).toBe(`${API}/d/c`);
  expect((await call("DELETE", `${API}/d`)).status).toBe(204);
  expect((await call("DELETE", `${API}/d`)).status).toBe(404);
  expect((await call("DELETE", `${API}/`)).status).toBe(400);
  expect([readdirSync(folder), read(folder, "b")]).toEqual([["b"], "2"]);
});

test("an upload in chunks replaces the file only at its end, and one that breaks off leaves nothing", async () => {
  const { call, folder, server } = await serve({ a: "old" });
  await call("PUT", `${API}/a`, text("1", { chunk: 1 }));
  await call("PUT", `${API}/a`, text("2", { chunk: 2 }));
  expect(read(folder, "a")).toBe("old");
  expect((await call("PUT", `${API}/a`, text("3", { chunk: -1 }))).json.size).toBe(3);
  expect(read(folder, "a")).toBe("123");
  expect((await call("PUT", `${API}/b`, text("2", { chunk: 2 }))).status).toBe(400);
  await call("PUT", `${API}/b`, text("1", { chunk: 1 }));
  await server.close();
  expect(readdirSync(folder)).toEqual(["a"]);
});

test("a checkpoint is made, follows a renaming, is restored, and goes with its file", async () => {
  const { call, folder } = await serve({ "a.ts": "1", "checkpoints/x": "", "d/checkpoints/y": "" });
  expect((await call("GET", `${API}/a.ts/checkpoints`)).json).toEqual([]);
  expect((await call("POST", `${API}/a.ts/checkpoints`)).json.id).toBe("checkpoint");
  await call("PUT", `${API}/a.ts`, text("2"));
  await call("PATCH", `${API}/a.ts`, { path: "b.ts" });
  expect((await call("POST", `${API}/b.ts/checkpoints/other`)).status).toBe(404);
  expect((await call("POST", `${API}/b.ts/checkpoints/checkpoint`)).status).toBe(204);
  expect(read(folder, "b.ts")).toBe("1");
  expect(readdirSync(join(folder, ".ipynb_checkpoints"))).toEqual(["b-checkpoint.ts"]);
  await call("DELETE", `${API}/b.ts`);
  expect(readdirSync(join(folder, ".ipynb_checkpoints"))).toEqual([]);
  expect((await call("GET", `${API}/d/checkpoints`)).json.type).toBe("directory");
});

test("no path and no link reaches outside the folder, or a hidden file in it", async () => {
  const outer = folderWith({ "secret.txt": "secret", "served/a.txt": "a", "served/.hidden": "secret" });
  const folder = join(outer, "served");
  const links = {
    file: "../secret.txt",
    up: "..",
    dangling: "../new.txt",
    shown: ".hidden",
    ".ipynb_checkpoints": "..",
    inside: "a.txt",
  };
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(folder, name));
  const { call } = await serve({}, { folder });

  for (const path of [
    "../secret.txt",
    "%2e%2e/secret.txt",
    "..%2Fsecret.txt",
    "file",
    "up/secret.txt",
    "up/new.txt",
    "dangling",
    "shown",
    ".hidden",
  ]) {
    const requests = [
      ["GET", `${API}/${path}`],
      ["GET", `/files/${path}`],
      ["PUT", `${API}/${path}`, text("x")],
      ["PUT", `${API}/${path}`, text("x", { chunk: 1 })],
      ["DELETE", `${API}/${path}`],
      ["PATCH", `${API}/${path}`, { path: "b.txt" }],
      ["PATCH", `${API}/a.txt`, { path: decodeURIComponent(path) }],
      ["POST", API, { copy_from: decodeURIComponent(path) }],
      ["POST", `${API}/${path}/checkpoints`],
    ];
    for (const request of requests)
      expect([400, 404], request.join(" ")).toContain((await call(...request)).status);
  }
  expect((await call("POST", `${API}/a.txt/checkpoints`)).status).toBe(404);
  expect((await call("POST", API, { ext: "/../../x" })).status).toBe(400);
  expect((await call("GET", API)).json.content.map(({ name }) => name)).toEqual(["a.txt", "inside"]);
  expect([readdirSync(outer), read(outer, "secret.txt")]).toEqual([["secret.txt", "served"], "secret"]);
  expect((await call("GET", "/files/inside")).text).toBe("a");
});

test("/files/ downloads exact bytes, from a folder below a hidden one too", async () => {
  const bytes = Buffer.from([0, 255, 13, 10]);
  const folder = join(folderWith({ ".cache/f/é.bin": bytes }), ".cache", "f");
  const { call } = await serve({}, { folder });
  const response = await call("GET", "/files/%C3%A9.bin?download=1");
  expect(response.bytes).toEqual(bytes);
  expect(response.headers["content-disposition"]).toMatch(/^attachment/);
});

test("/api/resolvePath finds a file in the folder by its full path, and no other", async () => {
  const { call, folder } = await serve({ "d/a.ts": "" });
  const resolve = async (path) =>
    (await call("GET", `/api/resolvePath?path=${encodeURIComponent(path)}`)).json.resolved;
  expect(await resolve(join(folder, "d", "a.ts"))).toEqual([{ scope: "server", path: "d/a.ts" }]);
  expect(await resolve(join(folder, ".."))).toEqual([]);
});

test("outputs are trusted only as this user saved them, whatever the file claims", async () => {
  const sent = notebook({ ...code("1", { "text/html": "<script></script>" }), metadata: { trusted: true } });
  const { call, folder, dataFolder } = await serve({ "a.ipynb": JSON.stringify(sent) });
  const open = async (through = call) => (await through("GET", `${API}/a.ipynb`)).json;
  const isTrusted = async (through?) => (await open(through)).content.cells[0].metadata.trusted;
  expect(await isTrusted()).toBe(false);
  await call("PUT", `${API}/a.ipynb`, await open());
  expect(await isTrusted()).toBe(false);

  // Lab marks a cell as trusted when the user runs it.
  await call("PUT", `${API}/a.ipynb`, { type: "notebook", content: sent });
  expect(await isTrusted((await serve({}, { folder, dataFolder })).call)).toBe(true);
  expect(await isTrusted((await serve({}, { folder })).call)).toBe(false);
  expect(statSync(join(dataFolder, "trust", "secret")).mode & 0o077).toBe(0);

  writeFiles(folder, { "a.ipynb": read(folder, "a.ipynb").replace("<script>", "<script>1") });
  expect(await isTrusted()).toBe(false);
  expect((await call("POST", `${API}/a.ipynb/trust`)).status).toBe(201);
  expect(await isTrusted()).toBe(true);
});
