// Plays each explorable in an exported page, opened from a file, and one of them in Lab.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { explore } from "../../lib/explorables";
import { EXPLORABLE_TYPE, bundleOf } from "../../lib/jupyter/bundle";
import { code, folderWith, notebook } from "../support/lab-notebooks";
import { mcip, scratchFolder } from "../support/mcip";
import { codeCell, displayed, writeNotebook } from "../support/notebook-files";
import { cells, newPage, openLab, outputOf, setTheme } from "./lab";

// prettier-ignore
const PAIR = [[3, 8, 10, 20], [5, 6, 13, 17]];
// prettier-ignore
const BLOCKED = [[70, 110, 29, 21, 58, 72], [50, 130, 4, 66, 53, 57]];
// prettier-ignore
const BUSY = [[11, 14, 15, 26, 30, 38, 39], [5, 17, 21, 24, 34, 35, 37]];
const TRIPLES = ["x1 y1 z1", "x1 y2 z2", "x1 y3 z3", "x2 y1 z1"].map((names) => names.split(" "));
const PHONE = { viewport: { width: 360, height: 1400 }, hasTouch: true, isMobile: true, colorScheme: "dark" };

async function open(views, options = {}) {
  const cwd = scratchFolder();
  const outputs = views.map((view) => displayed(view.kind ? bundleOf(view) : view));
  writeNotebook(cwd, "play.ipynb", codeCell("", ...outputs));
  expect(mcip(["export", "play.ipynb"], { cwd }).stderr).toBe("");
  const { page, problems } = await newPage({ reducedMotion: "reduce", ...options });
  await page.goto(pathToFileURL(join(cwd, "html", "play.html")).href);
  return { page, problems, ...player(page.locator("[data-game]").first()) };
}

function player(game) {
  const poll = (read) => expect.poll(read, { timeout: 60_000 });
  return {
    game,
    press: (name) => game.getByRole("button", { name, exact: true }).first().click(),
    plank: (name) => game.getByLabel(new RegExp(`^Plank ${name}`)),
    scores: (...values) => poll(() => game.locator(".score b").allTextContents()).toEqual(values.map(String)),
    says: (text) => poll(() => game.getByRole("status").textContent()).toContain(text),
  };
}

async function centre(locator, across = 0.5) {
  await locator.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + across * width, y: y + height / 2 };
}

async function drag(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 6 });
  await page.mouse.up();
}

/** Real touches, which playwright has only for a tap. */
async function slide(page, from, to, rest = 0) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  const pause = (time) => page.evaluate((time) => new Promise((wake) => setTimeout(wake, time)), time);
  await touch("touchStart", from);
  if (rest) await pause(rest);
  for (const t of [0.5, 1])
    await touch("touchMove", { x: from.x + t * (to.x - from.x), y: from.y + t * (to.y - from.y) });
  // A finger lifted in motion starts a fling, and Chromium takes the next tap for an order to stop that.
  await pause(250);
  await touch("touchEnd");
}

async function keys(page, ...names) {
  for (const name of names) await page.keyboard.press(name);
}

test("planks: saw by mouse and by keyboard, drag into order, and see the answer only on request", async () => {
  const { page, problems, game, press, plank, scores, says } = await open([explore("planks")]);
  await scores("–", "–", "?");
  await plank("6 of T").click();
  await says("Not the same yet");
  await plank("4 of S").focus();
  await keys(page, "ArrowRight", "ArrowRight", "Enter");
  await scores(4, 4, 4);
  await says("No way of sawing makes fewer");
  await press("Copy");
  await press("Copy as an answer to the exercise own-cut");
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    "export const myCommonParts = [2, 2, 3, 3];",
  );

  await press("Next level");
  await game.getByLabel("Saw at every joint").check();
  await scores(6, 6, "?");
  await says("It can be done with fewer");
  // 7 2 6 9 becomes 2 9 7 6, over 11 5 8.
  await drag(page, await centre(plank("2 of S")), await centre(plank("7 of S"), 0));
  await plank("9 of S").focus();
  await keys(page, "Shift+ArrowLeft", "Shift+ArrowLeft");
  await drag(page, await centre(plank("11 of T")), await centre(plank("5 of T"), 0));
  await scores(5, 5, 5);
  await press("Undo");
  await scores(6, 5, 5);

  await press("Level 4");
  await press("Show the answer");
  await scores(3, "–", 3);
  expect(await game.locator(".level").allTextContents()).toEqual(["1 ★", "2 ★", "3", "4", "5"]);
  expect(problems).toEqual([]);
});

test("groups: deal by click, key and drag, then play the reader's own numbers", async () => {
  const { page, problems, game, press, scores, says } = await open([
    explore("groups", [PAIR[0], PAIR[1].toReversed()]),
  ]);
  const tile = (name) => game.locator(".pool").getByLabel(name, { exact: true });
  await scores(7, 1, 8, 6);
  await tile("3 of S").click();
  await tile("13 of T").press("Enter");
  await says("the sums are 3 and 13");
  // A drag that goes nowhere is no click.
  const eight = await centre(tile("8 of S"));
  await drag(page, eight, { x: eight.x + 12, y: eight.y });
  expect(await tile("8 of S").getAttribute("aria-pressed")).toBe("false");
  await drag(page, await centre(tile("10 of S")), await centre(game.locator(".card").first()));
  await scores(6, 2, 8, 6);
  await says("as few as they can be");

  await press("Your own numbers");
  await game.getByRole("textbox").fill("1 2\n4");
  await press("Play these");
  expect(await game.getByRole("alert").textContent()).toContain("S sums to 3 and T to 4");
  await game.getByRole("textbox").fill("S = {1, 4}\nT = {1, 4}");
  await press("Play these");
  await scores(2, 1, 3, 2);
  await says("Is there a smaller group inside it?");
  expect(problems).toEqual([]);
});

test("greedy: pick pairs, let a rule finish, and keep the worst run", async () => {
  const { problems, game, press, scores, says } = await open([explore("greedy", PAIR)]);
  await press("3 of S");
  await game.getByLabel("13 of T").press("Space");
  await press("10 of T, left of 13");
  await press("10 of S");
  await says("used up both");
  await game.getByLabel("Let a rule pick").selectOption("in-order");
  await scores(6, 6, 6, 1);
  await game.getByLabel("Let a rule pick").selectOption("in-order");
  await says("You made 6 parts");
  await game.getByLabel("Let a rule pick").selectOption("largest-smallest");
  await scores(7, 6, 7, "≈1.17");
  await game.getByLabel("Let a rule pick").press("Control+z");
  await scores(6, 6, 7, "≈1.17");
  expect(problems).toEqual([]);
});

test("triples: a carry hides a shared element in base 3, and not in base 4", async () => {
  const { problems, game, press, scores, says } = await open([explore("triples", TRIPLES)]);
  for (const triple of TRIPLES.slice(0, 3)) await press(`(${triple.join(", ")})`);
  await says("The sum gives that away");
  await scores(3, 0, 2);
  await game.getByLabel("Base").press("ArrowLeft");
  await says("You have fooled the sum");
  expect((await game.locator(".total .cell").allTextContents()).join("")).toBe("11111110");
  expect(problems).toEqual([]);
});

test("packing: all three moves can be made and no other, and the charges follow", async () => {
  const start = [[[0, 1], [0, 1]]]; // prettier-ignore
  const views = [explore("packing", BLOCKED, { start }), explore("packing", BUSY)];
  const { page, problems, game, press, scores, says } = await open(views);
  await scores(1, 8, 8);
  await says("a trade is possible");
  await game.locator(".set", { hasText: "for a four" }).first().click();
  await scores(2, 8, 2);
  await game.locator(".set", { hasText: "70+110" }).click();
  await says("no move trades a set for a four");
  for (let move = 0; move < 3; move++) await press("Make a move for me");
  await says("no packing is heavier");

  const busy = player(page.locator("[data-game]").last());
  await busy.press("26 = 5+21: add");
  await busy.game.locator(".set", { hasText: "two for one" }).first().press("Enter");
  await busy.says("together with a second three");
  await busy.game.locator(".set", { hasText: "second" }).first().click();
  expect(await busy.game.locator(".score b").first().textContent()).toBe("4");
  expect(problems).toEqual([]);
});

test("lemma: the sides and the verdict follow a drag, a key and a change of base", async () => {
  const views = [explore("lemma", PAIR, { claim: "MCIP <= 6" }), explore("lemma", TRIPLES, { claim: "3.2" })];
  const { page, problems, game, press, says } = await open(views);
  const values = () => game.locator(".knob").allTextContents();
  await says("It holds here, with equal sides");
  await game.getByLabel("Integer 1 of S").press("PageUp");
  expect(await values()).toEqual(["13", "8", "10", "20", "5", "6", "13", "27"]);
  await press("Your own numbers");
  await game.getByRole("textbox").fill("5 5 5 5\n4 4 4 4 4");
  await press("Play these");
  await says("It fails here");
  await expect
    .poll(() => game.locator(".amount b:visible").allTextContents(), { timeout: 60_000 })
    .toEqual(["8", "6"]);
  const knob = await centre(game.locator(".knob").first());
  await drag(page, knob, { x: knob.x, y: knob.y + 200 });
  expect(await values()).toEqual(["1", "5", "5", "5", "4", "4", "4", "3", "1"]);
  await game.getByRole("combobox").selectOption("2.6");
  await says("It holds here");

  const triples = player(page.locator("[data-game]").last());
  await triples.says("It holds here");
  await triples.game.getByLabel("Base").press("ArrowLeft");
  await triples.says("It fails here");
  await triples.game.getByLabel("X of triple 3").press("ArrowUp");
  await triples.says("It holds here");
  expect(problems).toEqual([]);
});

test("on a phone, in the dark, each fits the screen and answers to a finger", async () => {
  const others = ["groups", "greedy", "packing"].map((name) => explore(name, BUSY));
  const views = [
    explore("planks", PAIR),
    explore("lemma", PAIR, { claim: "2.2" }),
    ...others,
    explore("triples", TRIPLES),
  ];
  const { page, problems, game, plank, scores } = await open(views, PHONE);
  await game.getByLabel("Saw at every joint").tap();
  await slide(page, await centre(plank("20 of S")), await centre(plank("3 of S"), 0));
  await expect
    .poll(async () => (await centre(plank("20 of S"))).x < (await centre(plank("3 of S"))).x)
    .toBe(true);
  await scores(7, 6, 6);
  await game.getByRole("button", { name: "Start again" }).tap();
  await scores("–", 6, 6);
  const middle = await centre(plank("20 of S"));
  await slide(page, middle, { x: middle.x + 42, y: middle.y }, 500);
  await plank("20 of S, sawn into 13, 7").waitFor();

  const [, lemma, groups] = await page.locator("[data-game]").all();
  const knob = await centre(lemma.locator(".knob").first());
  await slide(page, knob, { x: knob.x, y: knob.y - 29 });
  await expect.poll(() => lemma.locator(".knob").first().textContent()).toBe("13");
  const tile = await centre(groups.locator(".pool .tile").first());
  await slide(page, tile, await centre(groups.locator(".card").first()));
  await player(groups).says("the sums are 11 and 0");

  const overflows = (all) => all.map((each) => each.scrollWidth - each.clientWidth);
  expect(await page.locator("[data-game] section").evaluateAll(overflows)).toEqual([0, 0, 0, 0, 0, 0]);
  expect(await game.locator(".title").evaluate((node) => getComputedStyle(node).color)).toBe(
    "rgb(228, 230, 233)",
  );
  expect(problems).toEqual([]);
});

test("a name stays text, and data that is no explorable leaves the still picture", async () => {
  const broken = {
    ...bundleOf(explore("planks")),
    [EXPLORABLE_TYPE]: { version: 1, name: "greedy", multisets: [[1]] },
  };
  const { page, problems, game, press } = await open([
    broken,
    explore("triples", [["<img src=x>", "<b>", "$z$"]]),
  ]);
  await press("(<img src=x>, <b>, $z$)");
  await press("Copy");
  expect(await game.locator("img").count()).toBe(0);
  expect(await page.locator(".still img:visible").count()).toBe(1);
  expect(problems).toEqual([]);
});

test("in Lab an untrusted notebook's explorable is live, keeps its keys, and follows the theme", async () => {
  const still = bundleOf(explore("greedy", PAIR));
  delete still[EXPLORABLE_TYPE];
  const bundles = [
    bundleOf(explore("planks")),
    { [EXPLORABLE_TYPE]: { version: 9 }, "text/plain": "Later." },
    still,
  ];
  const folder = folderWith({ "play.ipynb": JSON.stringify(notebook(code("1", ...bundles), code("2"))) });
  const { page, problems } = await openLab(folder, { path: "play.ipynb" });
  const { game, plank, press, scores } = player(page.locator("[data-game]"));
  await plank("6 of T").click();
  await page.mouse.move(0, 0);
  await keys(page, "Shift+Tab", "Shift+Tab", "Shift+Tab", "ArrowRight", "ArrowRight", "Space");
  await scores(4, 4, 4);
  await press("Your own numbers");
  await game.getByRole("textbox").click();
  await page.keyboard.type("dd 00 b");
  expect(await game.getByRole("textbox").inputValue()).toContain("dd 00 b");
  expect(await cells(page).count()).toBe(2);

  const colour = () => game.locator(".title").evaluate((node) => getComputedStyle(node).color);
  const light = await colour();
  await setTheme(page, "Dark");
  expect(await colour()).not.toBe(light);
  await scores(4, 4, 4);
  await page.getByText("This explorable has version 9").waitFor();
  expect(await page.locator(".jp-RenderedHTML img").evaluate((image) => image.naturalWidth)).toBe(720);
  await plank("6 of T").click();
  await page.keyboard.press("Shift+Enter");
  await outputOf(cells(page).first(), /^1$/);
  expect(problems).toEqual([]);
});
