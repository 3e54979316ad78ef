// How long each explorable takes to answer, from the input event to the first frame painted with its final result.
// Run it after a build: npx ts-node test/bench/explorables.ts
import { cpus } from "node:os";
import { type Locator, chromium } from "playwright-core";
import { type Explorable, explore } from "../../lib";
import { EXPLORABLES_SCRIPT } from "../../lib/explorables/script-path";

const MOVES = 20;
// prettier-ignore
const SEVENS = [[11, 14, 15, 26, 30, 38, 39], [5, 17, 21, 24, 34, 35, 37]];
const TRIPLES = ["a p u", "a q v", "a r w", "b p u", "b q w", "c r v"].map((names) => names.split(" "));

type Move = (game: Locator, turn: number) => Promise<void>;
const click =
  (selector: string): Move =>
  async (game, turn) =>
    game
      .locator(selector)
      .nth(turn % (await game.locator(selector).count()))
      .click({ force: true });
/** Each turn gives values that have not been seen, so that no answer is a remembered one. */
const raise: Move = (game, turn) =>
  game
    .locator(".bar")
    .nth(turn % 7)
    .press("ArrowUp");

const GAMES: [string, Explorable, Move][] = [
  ["planks", explore("planks", SEVENS), click(".plank")],
  ["groups", explore("groups", SEVENS), click(".pool .tile")],
  ["greedy", explore("greedy", SEVENS), click(".plank")],
  ["triples", explore("triples", TRIPLES), click("button.line")],
  ["packing", explore("packing", SEVENS), click(".set")],
  ...["2.6", "4.4", "5.4"].map((claim): [string, Explorable, Move] => [
    `lemma ${claim}`,
    explore("lemma", SEVENS, { claim }),
    raise,
  ]),
];

/** Runs in the page. `window.answered` becomes a promise of the milliseconds that the latest input took. */
const STOPWATCH = `for (const type of ["pointerup", "keydown"]) addEventListener(type, ({ timeStamp }) => {
  window.answered = new Promise((done) => requestAnimationFrame(function look() {
    if (document.querySelector("[data-searching]")) requestAnimationFrame(look);
    else setTimeout(() => done(performance.now() - timeStamp));
  }));
}, true)`;

async function main(): Promise<void> {
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
  console.log(`${cpus()[0].model}, Chromium ${browser.version()}, ${MOVES} moves each\n`);
  console.log("| Explorable | Median (ms) | Slowest (ms) |\n| --- | --: | --: |");
  for (const [name, { data }, move] of GAMES) {
    const page = await browser.newPage({ viewport: { width: 900, height: 1000 } });
    await page.addScriptTag({ path: EXPLORABLES_SCRIPT });
    await page.evaluate(
      `${STOPWATCH}; void mcipExplorables.mountExplorable(document.body, ${JSON.stringify(data)})`,
    );
    const game = page.locator("[data-game]:not([data-searching])");
    await game.waitFor();
    const times: number[] = [];
    for (let turn = 0; turn < MOVES; turn++) {
      await move(game, turn);
      times.push(await page.evaluate<number>("window.answered"));
    }
    times.sort((a, b) => a - b);
    console.log(`| ${name} | ${times[MOVES / 2].toFixed(0)} | ${times[MOVES - 1].toFixed(0)} |`);
    await page.close();
  }
  await browser.close();
}

void main();
