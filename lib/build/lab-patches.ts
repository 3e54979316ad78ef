import { readFileSync } from "node:fs";
import type { Plugin } from "esbuild";

type Patch = readonly [faulty: RegExp, mended: string];

/** A download is named after its address, which for a file in the browser's storage is a random one. */
const NAMED_DOWNLOAD = (path: string): Patch => [
  /element\.download = ''/g,
  `element.download = ${path}.split("/").pop()`,
];

/** Faults in JupyterLab 4.6 and JupyterLite 0.8, by the file that has them. */
const PATCHES: Record<string, readonly Patch[]> = {
  "@jupyterlab/notebook-extension/lib/index.js": [
    // "Run Selected Text or Current Line in Console" moves the cursor past a cell's last line.
    [
      /line: (lastLine|curLine \+ 1),\s+column: cursor\.column/g,
      "line: Math.min($1, editor.lineCount - 1), column: 0",
    ],
    // After "Create New View for Cell Output", closing the notebook uses its cells when they are gone.
    [/_a\.cells\.changed\.disconnect\(updateCloned\)/g, "_a.cells?.changed.disconnect(updateCloned)"],
  ],
  "@jupyterlab/application-extension/lib/index.js": [
    // "Fullscreen Mode" ends before the browser has switched, so a quick second choice asks to enter again.
    [/document\.(documentElement\.request|exit)Fullscreen\(\)/g, "return $&"],
  ],
  "@jupyterlab/settingeditor/lib/jsonsettingeditor.js": [
    // The JSON settings editor is laid out a frame after it opens, when it may be closed already.
    [/this\.setRelativeSizes\(state\.sizes\)/g, "this.isDisposed || $&"],
  ],
  "@jupyterlab/cells/lib/searchprovider.js": [
    // A cell that is inserted during a search is given its editor twice.
    [/this\.cmHandler\.setEditor\(/g, "this.cmHandler._cm || this.cmHandler.setEditor("],
  ],
  "@jupyterlab/cell-toolbar/lib/celltoolbartracker.js": [
    // "Render Side-by-Side" looks for the output of a Markdown cell.
    [/activeCell\.outputArea\.node/g, "activeCell.outputArea?.node"],
  ],
  "@jupyterlab/imageviewer/lib/widget.js": [
    // "Print" copies an SVG picture, whose blob address was revoked as soon as it had loaded.
    [/URL\.createObjectURL\(blob\)/g, "`data:${this._mimeType},${encodeURIComponent(content)}`"],
  ],
  "@jupyterlab/ui-components/lib/components/toolbar.js": [
    // Closing several tabs shows each for an instant, and its toolbar is then laid out when it is gone.
    [
      /then\(\(\) => void this\._resizer\.invoke\(\)\)/g,
      "then(() => void (this.isDisposed || this._resizer.invoke()))",
    ],
  ],
  "@jupyterlab/mathjax-extension/lib/index.js": [
    // Not a fault: in a part that esbuild splits off, a CommonJS module is the default export.
    [/import\('mathjax-full[^)]*\)/g, "$&.then((part) => part.default)"],
  ],
  "@jupyterlab/filebrowser/lib/model.js": [NAMED_DOWNLOAD("path")],
  "@jupyterlab/docregistry/lib/context.js": [NAMED_DOWNLOAD("this._path")],
  "@jupyterlite/services/lib/contents/drive.js": [
    // Paths are taken for URLs, so a name with "%" or "#" in it cannot be opened or moved.
    [/decodeURIComponent\(/g, "("],
    [/URLExt\.join\((old|new)LocalPath/g, "PathExt.join($1LocalPath"],
  ],
  "@jupyterlite/services/lib/session/client.js": [
    // Notebooks of one name in two folders get the same session.
    [/s\.name === name/g, "s.path === path"],
  ],
};

function patched(file: string, patches: readonly Patch[]): string {
  return patches.reduce(
    (source, [faulty, mended]) => {
      if (source.search(faulty) >= 0) return source.replace(faulty, mended);
      // A reader's install must not fail over this; the test of the menus shows whether the fault is gone.
      console.error(`A patch in lib/build/lab-patches.ts no longer fits ${file}: ${faulty}`);
      return source;
    },
    readFileSync(file, "utf8"),
  );
}

export const labPatches: Plugin = {
  name: "lab-patches",
  setup(bundler) {
    for (const [file, patches] of Object.entries(PATCHES)) {
      const filter = new RegExp(`${file}$`.replaceAll("/", "[\\\\/]"));
      bundler.onLoad({ filter }, ({ path }) => ({ contents: patched(path, patches) }));
    }
  },
};
