import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { addressFrom } from "../../../lib/jupyter/lab/address";
import { listen } from "../../../lib/jupyter/lab/listen";
import { serve } from "./serve";

test("every route refuses a request with no token or a wrong one", async () => {
  const { call } = await serve({ "a.txt": "secret" });
  const paths = [
    "/",
    "/lab",
    "/static/lab.js",
    "/api/contents",
    "/files/a.txt",
    "/api/kernels",
    "/lab/api/settings",
  ];
  for (const path of paths) {
    expect((await call("GET", path, undefined, {})).status).toBe(403);
    expect((await call("GET", `${path}?token=`, undefined, { authorization: "token x" })).status).toBe(403);
  }
  expect((await call("POST", "/api/kernels", {}, {})).status).toBe(403);
});

test("the token in the address becomes a cookie that scripts cannot read, and leaves the address", async () => {
  const { call, token } = await serve();
  const { status, headers } = await call("GET", `//lab?token=${token}&reset=1`, undefined, {
    accept: "text/html",
  });
  expect([status, headers.location]).toEqual([302, "/lab?reset=1"]);
  const [cookie] = headers["set-cookie"];
  expect(cookie).toMatch(/HttpOnly; SameSite=Lax/);
  expect(cookie).not.toContain(token);
  const page = await call("GET", "/lab", undefined, { cookie: `other=1; ${cookie.split(";")[0]}` });
  expect(page.status).toBe(200);
  expect(page.text).not.toContain(token);
});

test("newLaunchUrl() works once", async () => {
  const { call, server } = await serve();
  const { search } = new URL(server.newLaunchUrl());
  expect((await call("GET", `/lab${search}`, undefined, {})).status).toBe(200);
  expect((await call("GET", `/lab${search}`, undefined, {})).status).toBe(403);
});

test("another Host or Origin is refused, even with the token", async () => {
  const { call, authorization, server } = await serve();
  const status = async (headers) =>
    (await call("GET", "/api", undefined, { authorization, ...headers })).status;
  for (const host of ["site.example", `localhost.site.example:${server.port}`])
    expect(await status({ host })).toBe(403);
  for (const origin of ["http://site.example", "null", "http://127.0.0.1:1"])
    expect(await status({ origin })).toBe(403);
  expect(await status({ origin: `http://127.0.0.1:${server.port}` })).toBe(200);
  // An SSH tunnel may arrive from another port.
  expect(await status({ host: "localhost:9000", origin: "http://localhost:9000" })).toBe(200);
});

test("a WebSocket needs the token, our Host and our Origin too", async () => {
  const { server, authorization } = await serve();
  const open = (headers, path = "events/subscribe") =>
    once(new WebSocket(`ws://127.0.0.1:${server.port}/api/${path}`, { headers }), "open");
  await expect(open({})).rejects.toThrow("403");
  await expect(open({ authorization, origin: "http://site.example" })).rejects.toThrow("403");
  await expect(open({ authorization, host: "site.example" })).rejects.toThrow("403");
  await expect(open({ authorization }, "kernels/none/channels")).rejects.toThrow("404");
  await open({ authorization });
});

test("listen() binds loopback only, and moves on from a busy port", async () => {
  const [first, second] = [createServer(), createServer()];
  onTestFinished(() => [first, second].forEach((server) => server.close()));
  const port = await listen(first, 0);
  expect(await listen(second, port)).not.toBe(port);
  expect(second.address().address).toBe("127.0.0.1");
});

test("a path in Lab's address stays text in the page", async () => {
  const { call } = await serve();
  const { text } = await call("GET", `/lab/tree/${encodeURIComponent("</script><b>")}`);
  expect(text).not.toContain("<b>");
  expect(JSON.parse(/json">(.*)<\/script>/.exec(text)[1]).treePath).toBe("</script><b>");
});

test("/files/ serves a page in a sandbox and a script as text", async () => {
  const { call } = await serve({ "a.html": "<script></script>", "a.svg": "<svg/>", "a.js": "1" });
  for (const name of ["a.html", "a.svg"]) {
    const policy = (await call("GET", `/files/${name}`)).headers["content-security-policy"];
    expect(policy).toMatch(/^sandbox /);
    expect(policy).not.toContain("allow-same-origin");
  }
  const { headers } = await call("GET", "/files/a.js");
  expect([headers["content-type"], headers["x-content-type-options"]]).toEqual([
    "text/plain; charset=utf-8",
    "nosniff",
  ]);
});

test("a malformed request gets a 4xx with a message and no stack trace", async () => {
  const { call } = await serve();
  const requests = [
    ["GET", "/api/contents/%E0%A4%A"],
    ["GET", "/api/contents?content=2"],
    ["GET", "/api/contents?type=a&type=b"],
    ["GET", "/api/contents/a%00b"],
    ["GET", `/api/contents/${"a".repeat(400)}`],
    ["GET", "/nothing"],
    ["PUT", "/api/contents/a", "{"],
    ["PUT", "/api/contents/a", []],
    ["PUT", "/api/contents/a", { type: "file", format: "text", content: 1 }],
    ["PUT", "/api/contents/a", { type: "file", format: "base64", content: "é!" }],
    ["POST", "/api/sessions", {}],
  ];
  for (const request of requests) {
    const { status, json } = await call(...request);
    expect([400, 404], request.join(" ")).toContain(status);
    expect(json.message).toMatch(/^.+$/);
  }
});

test("/api/me grants each permission that is asked about, and refuses a malformed question", async () => {
  const { call } = await serve();
  const ask = (text) => call("GET", `/api/me?permissions=${encodeURIComponent(text)}`);
  expect((await call("GET", "/api/me")).json.permissions).toEqual({});
  expect((await ask('{"contents":["read"]}')).json.permissions).toEqual({ contents: ["read"] });
  for (const text of ["{", "[]", '{"contents":"read"}']) expect((await ask(text)).status).toBe(400);
});

test("a browser without the token gets a page that asks for it, and that gives nothing away", async () => {
  const { call, token } = await serve();
  const page = (path, more) => call("GET", path, undefined, { accept: "text/html", ...more });
  const { status, text } = await page("/lab");
  expect([status, text.includes(token)]).toEqual([403, false]);
  expect(text).toMatch(/Lab needs its token.*<form action="\/">/s);
  expect((await page("/lab?token=old")).text).toContain("from an earlier start");
  expect((await page("/lab", { host: "site.example" })).text).toMatch(/--allow-host(?!.*<form)/s);
});

test("an allowed host is answered, over TLS too, but still needs the token, and other names stay refused", async () => {
  const { call, authorization } = await serve({}, { allowedHosts: ["Lab.example", "b.example:8443"] });
  const status = async (headers) =>
    (await call("GET", "/api", undefined, { authorization, ...headers })).status;
  const answered = [
    { host: "lab.example", origin: "https://lab.example" },
    { host: "lab.example:9000", origin: "http://lab.example:9000" },
    { origin: "https://b.example:8443" },
  ];
  const refused = [
    { host: "lab.example", authorization: "" },
    { host: "lab.example", origin: "https://lab.example:9000" },
    { host: "lab.example.site.example" },
    { host: "b.example" },
  ];
  expect(await Promise.all([...answered, ...refused].map(status))).toEqual([
    200, 200, 200, 403, 403, 403, 403,
  ]);
});

test("under a base path everything is served there and nowhere else", async () => {
  const { call, server, token, authorization } = await serve({ "a.txt": "" }, { basePath: "user/ann" });
  expect(server.url).toContain("/user/ann/lab?token=");
  expect((await call("GET", "/api/contents")).json.message).toContain("Lab is at /user/ann/");
  expect((await call("GET", "/user/ann")).headers.location).toBe("/user/ann/lab");
  const { headers } = await call("POST", `/user/ann/api/contents?token=${token}`, { type: "file" }, {});
  expect(headers.location).toMatch(/^\/user\/ann\/api\/contents\/untitled/);
  expect(headers["set-cookie"][0]).toContain("Path=/user/ann;");
  const open = (path) =>
    once(
      new WebSocket(`ws://127.0.0.1:${server.port}${path}api/events/subscribe`, {
        headers: { authorization },
      }),
      "open",
    );
  await expect(open("/")).rejects.toThrow("404");
  await open("/user/ann/");
});

test("the address to listen on is the one that is printed", async () => {
  const { server, call } = await serve({}, { ip: "127.0.0.1" });
  expect([new URL(server.url).hostname, server.isLoopback, (await call("GET", "/api")).status]).toEqual([
    "127.0.0.1",
    true,
    200,
  ]);
  expect(addressFrom({ ip: "0.0.0.0" })).toMatchObject({
    host: "127.0.0.1",
    isLoopback: false,
    allowedHosts: [],
  });
  expect(addressFrom({ ip: "::1" })).toMatchObject({ host: "[::1]", isLoopback: true });
});

test.each([
  { ip: "everywhere" },
  { allowedHosts: ["*"] },
  { allowedHosts: ["https://a.example"] },
  { basePath: '/a"b' },
  { basePath: "/a/../b" },
])("the options %j are refused", (options) => expect(() => addressFrom(options)).toThrow(/but it must be/));
