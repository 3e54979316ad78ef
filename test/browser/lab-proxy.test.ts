import { once } from "node:events";
import { connect, createServer } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { startLabCommand } from "../support/lab-command";
import { code, folderWith, notebook } from "../support/lab-notebooks";
import { cells, command, kernelIdle, newPage, outputOf, run, typeInto } from "./lab";

/** Passes bytes on to a port. It can lose what goes along its open WebSockets, as a sleeping laptop's network does. */
async function proxyTo(port) {
  const links = [];
  const proxy = createServer((browser) => {
    const link = { browser, server: connect(port, "127.0.0.1"), losesUp: false, losesDown: false };
    links.push(link);
    browser.on("data", (data) => {
      link.isSocket ||= /upgrade: websocket/i.test(data);
      if (!link.losesUp) link.server.write(data);
    });
    link.server.on("data", (data) => link.losesDown || browser.write(data));
    link.server.on("end", () => link.losesDown || browser.end());
    for (const end of [browser, link.server]) end.on("error", () => {});
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    proxy.close();
    for (const { browser, server } of links) [browser, server].forEach((end) => end.destroy());
  });
  const sockets = () => links.filter(({ isSocket }) => isSocket);
  return {
    port: proxy.address().port,
    lose: (directions) => sockets().forEach((link) => Object.assign(link, directions)),
    // Only the browser finds out. The server still holds the old socket.
    wake: () => sockets().forEach(({ browser }) => browser.destroy()),
  };
}

test("behind a proxy and a base path, a reader enters the token, and no cell stays at [*] after a sleep", async () => {
  const args = ["--port", "0", "--no-browser", "--base-path", "/user/ann"];
  const server = await startLabCommand(folderWith({ "a.ipynb": notebook(code("")) }), { args });
  const proxy = await proxyTo(new URL(server.url).port);
  const { page, problems } = await newPage();
  await page.goto(`http://127.0.0.1:${proxy.port}/user/ann/`);
  await page.getByLabel("Token").fill(server.token);
  await page.getByRole("button", { name: "Open Lab" }).click();
  await kernelIdle(page);
  expect(page.url()).toMatch(/\/user\/ann\/lab\/tree\/a\.ipynb$/);
  const cell = cells(page).first();
  await run(cell, "let runs = 0; 6 * 7", "42");

  for (const [runs, directions] of [
    [1, { losesDown: true }],
    [2, { losesDown: true, losesUp: true }],
  ]) {
    proxy.lose(directions);
    await typeInto(cell, '"runs: " + ++runs');
    await page.keyboard.press("Control+Enter");
    await cell.getByText("[*]").waitFor();
    proxy.wake();
    await outputOf(cell, `runs: ${runs}`);
    await cell.getByText("[*]").waitFor({ state: "detached" });
    await kernelIdle(page);
  }
  await command(page, "docmanager:save");
  expect(problems.filter((problem) => !/403|WebSocket/.test(problem))).toEqual([]);
});
