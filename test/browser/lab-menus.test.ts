import { expect, test } from "vitest";
import { code, folderWith, markdown, notebook } from "../support/lab-notebooks";
import { writeFiles } from "../support/write-files";
import { command, openLab } from "./lab";
import { installSweep } from "./lab-sweep";

const FILES = {
  "a.ipynb": notebook(
    markdown("# Sums\n$x^2$"),
    code("1 + 1", { "text/plain": "2" }),
    code("2"),
    markdown("## End"),
  ),
  "b.ts": "export function f() {\n  return 1;\n}\n",
  "c.md": "# Notes 1\n",
  "d.csv": "S,3,3,4\nT,1,3,6\n",
  "e.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="90"><circle r="60"/></svg>',
  "folder/f.txt": "text",
};

const MENUS = "";
const TAB = "#jp-main-dock-panel .lm-TabBar-tab";
const listed = (name) => `.jp-DirListing-item[title*="Name: ${name}"]`;
const file = (path, factory?) => ["docmanager:open", { path, factory }];

/** Items that mean something else in each kind of document. */
const PER_DOCUMENT = /^((edit|file|run|kernel|view)menu:|documentsearch:start$|apputils:print)/;
/** These would stop the sweep. The first two are tried in lab-kernel.test.ts, and the others below. */
const ENDING = ["filemenu:logout", "filemenu:shutdown"];
const UPSETTING = ["application:toggle-context-menu", "application:reset-layout"];

/**
 * `opener` puts something in front, and every item at each of the `places` is chosen for it. Of the menu bar and the
 * palette, a scene with an `own` pattern takes only those items and the PER_DOCUMENT ones. `sample` must be among
 * the chosen, which shows that the sweep is not idle.
 */
const SCENES = [
  {
    name: "a notebook's menus",
    opener: file("a.ipynb"),
    places: [MENUS],
    sample: "notebook:restart-run-all",
  },
  {
    name: "a notebook's context menus",
    opener: file("a.ipynb"),
    places: [".jp-OutputArea-output", "mjx-container", ".jp-CodeCell .cm-content", TAB],
    sample: "notebook:create-output-view",
  },
  {
    name: "the editor",
    opener: file("b.ts"),
    places: [".jp-FileEditor", MENUS],
    own: /^(fileeditor|codemirror):/,
    sample: "fileeditor:select-all",
  },
  {
    name: "the editor on Markdown",
    opener: file("c.md", "Editor"),
    places: [".jp-FileEditor"],
    sample: "fileeditor:markdown-preview",
  },
  {
    name: "the Markdown viewer",
    opener: file("c.md"),
    places: [".jp-MarkdownViewer .jp-RenderedMarkdown", MENUS],
    own: /^markdownviewer:/,
    sample: "markdownviewer:edit",
  },
  {
    name: "the CSV viewer",
    opener: file("d.csv"),
    places: [MENUS],
    own: /^[ct]sv:/,
    sample: "editmenu:go-to-line",
  },
  {
    name: "the picture viewer",
    opener: file("e.svg"),
    places: [".jp-ImageViewer", MENUS],
    own: /^imageviewer:/,
    sample: "imageviewer:zoom-in",
  },
  {
    name: "a console",
    opener: ["console:create", { kernelPreference: { name: "mcip" } }],
    places: [".jp-CodeConsole-promptCell", MENUS],
    own: /^console:/,
    sample: "console:clear",
  },
  {
    name: "the file browser and the side bar",
    opener: ["launcher:create", {}],
    places: [
      listed("c.md"),
      listed("a.ipynb"),
      listed("folder"),
      ".jp-DirListing-header",
      ".jp-SideBar .lm-TabBar-tab",
    ],
    sample: "filebrowser:delete",
  },
];

async function openSweep(opener) {
  const folder = folderWith(FILES);
  // On a text file, Lab is ready without waiting for a kernel.
  const { page, problems } = await openLab(folder, { path: "folder/f.txt" });
  await page.waitForSelector(".jp-FileEditor");
  await page.evaluate(() => window.jupyterapp.restored.then(() => {}));
  // Some items open a browser tab, and a page behind one gets few frames.
  page.context().on("page", () => void page.bringToFront().catch(() => {}));
  await page.evaluate(installSweep);
  const sweep = (method, ...args) =>
    page.evaluate(([method, args]) => window.sweep[method](...args), [method, args]);

  async function showFiles() {
    await command(page, "filebrowser:go-to-path", { path: "/" });
    await command(page, "filebrowser:refresh");
  }

  /** Undoes enough of the last item for the next: its tabs close, and what it took away comes back. */
  async function prepare(place) {
    if ((await sweep("tidy")) && (await sweep("shows", place))) return;
    await sweep("closeAll");
    writeFiles(folder, FILES);
    await sweep("open", ...opener);
    await showFiles();
    await sweep("tidy");
    if (place) await page.waitForSelector(`${place}:visible`);
  }
  return { page, problems, sweep, prepare };
}

test.for(SCENES)(
  "no item leads to an error in $name",
  { timeout: 900_000 },
  async ({ opener, places, own, sample }) => {
    const { problems, sweep, prepare } = await openSweep(opener);
    const [chosen, failures] = [new Set(), []];
    const isWanted = (place, key) => {
      if ([...ENDING, ...UPSETTING].includes(key)) return false;
      // The file browser's items do one thing to a file and another to a folder.
      if (chosen.has(key)) return place === listed("folder");
      return place !== MENUS || !own || own.test(key) || PER_DOCUMENT.test(key);
    };

    for (const place of places) {
      await prepare(place);
      for (const key of await sweep("keysAt", place)) {
        if (!isWanted(place, key)) continue;
        if (await sweep("choose", place, key)) chosen.add(key);
        await prepare(place);
        // Save As asks whether the new name is taken, and the browser logs the answer "no".
        const found = problems.splice(0).filter((text) => !/404.*\/new\d+\.\w+\?.*content=0/.test(text));
        failures.push(...found.map((text) => `${key}: ${text}`));
      }
    }
    expect([...failures, ...problems]).toEqual([]);
    expect(chosen).toContain(sample);
  },
);

test.for(UPSETTING)("%s leads to no error", async (key) => {
  const { problems, sweep, prepare } = await openSweep(file("b.ts"));
  await prepare(MENUS);
  expect(await sweep("choose", MENUS, key)).toBe(true);
  expect(problems).toEqual([]);
});

// The sweep sees this fault only when the browser has dropped the picture from its cache.
test("an open SVG picture can be loaded again, as printing needs", async () => {
  const { page, prepare } = await openSweep(file("e.svg"));
  await prepare(".jp-ImageViewer");
  await page.waitForFunction(() => document.querySelector(".jp-ImageViewer img").naturalWidth > 0);
  const text = await page
    .locator(".jp-ImageViewer img")
    .evaluate(async ({ src }) => (await fetch(src)).text());
  expect(text).toBe(FILES["e.svg"]);
});
