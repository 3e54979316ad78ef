import { expect, test } from "vitest";
import { code, folderWith, notebook } from "../support/lab-notebooks";
import { cells, dialogButton, kernelIdle, menu, openLab, outputOf, run, typeInto } from "./lab";

test("a reader completes, inspects, interrupts and restarts, and is told of a kernel that died", async () => {
  const { page, problems } = await openLab(folderWith({ "a.ipynb": notebook(code("")) }));
  const cell = cells(page).first();
  await run(cell, "const multiset = [3, 3, 4]; multiset.length * 14", "42");

  await typeInto(cell, "multiset.fin");
  await page.keyboard.press("Tab");
  await page.locator(".jp-Completer-item", { hasText: "findIndex" }).click();
  expect(await cell.locator(".cm-content").innerText()).toBe("multiset.findIndex");
  await typeInto(cell, "multiset");
  await page.keyboard.press("Shift+Tab");
  await page.locator(".jp-Tooltip", { hasText: "number[]" }).waitFor();

  await run(cell, 'console.log("looping"); for (;;) {}', "looping");
  await menu(page, "Kernel", "Interrupt Kernel");
  await outputOf(cell, /interrupt/i);
  await run(cell, "multiset[2] * 11", "44");

  await run(cell, 'console.log("again"); for (;;) {}', "again");
  await menu(page, "Kernel", "Restart Kernel…");
  await dialogButton(page, "Confirm Kernel Restart").click();
  await kernelIdle(page);
  await run(cell, '"multiset" in globalThis ? "kept" : "forgotten"', "forgotten");

  await typeInto(cell, 'process.kill(process.pid, "SIGKILL")');
  await page.keyboard.press("Control+Enter");
  await page.getByText("appears to have died").waitFor();
  await dialogButton(page, "Ok").click();
  await kernelIdle(page);
  await run(cell, "6 * 9", "54");

  await menu(page, "Kernel", "Shut Down Kernel");
  await page.getByText("No Kernel").first().waitFor();
  await menu(page, "Kernel", "Restart Kernel…");
  await kernelIdle(page);
  await run(cell, "7 * 9", "63");
  // Lab notes each request that a restart or a death cut short.
  expect(problems.filter((problem) => !problem.includes("Canceled future"))).toEqual([]);
});

test("File > Log Out forgets the browser, and File > Shut Down ends the server", async () => {
  const { page, problems, server } = await openLab(folderWith({ "a.txt": "" }));
  await menu(page, "File", "Log Out");
  await page.getByText("You have logged out").waitFor();
  expect((await page.request.get(`${server.origin}/api/contents`)).status()).toBe(403);

  await page.goto(server.url);
  await page.waitForSelector(".jp-Launcher");
  await menu(page, "File", "Shut Down");
  expect(problems).toEqual([]);
  await dialogButton(page, "Shut Down").click();
  expect(await server.exited).toEqual([0, null]);
});
