import { readFileSync } from "node:fs";
import type { Plugin } from "esbuild";

type Patch = readonly [faulty: RegExp, mended: string];

/** Faults in JupyterLab 4.6 by which a menu item throws, by the file that has them. */
const PATCHES: Record<string, readonly Patch[]> = {
  "notebook-extension/lib/index.js": [
    // "Run Selected Text or Current Line in Console" moves the cursor past a cell's last line.
    [
      /line: (lastLine|curLine \+ 1),\s+column: cursor\.column/g,
      "line: Math.min($1, editor.lineCount - 1), column: 0",
    ],
    // After "Create New View for Cell Output", closing the notebook uses its cells when they are gone.
    [/_a\.cells\.changed\.disconnect\(updateCloned\)/g, "_a.cells?.changed.disconnect(updateCloned)"],
  ],
  "cells/lib/searchprovider.js": [
    // A cell that is inserted during a search is given its editor twice.
    [/this\.cmHandler\.setEditor\(/g, "this.cmHandler._cm || this.cmHandler.setEditor("],
  ],
  "cell-toolbar/lib/celltoolbartracker.js": [
    // "Render Side-by-Side" looks for the output of a Markdown cell.
    [/activeCell\.outputArea\.node/g, "activeCell.outputArea?.node"],
  ],
  "imageviewer/lib/widget.js": [
    // "Print" copies an SVG picture, whose blob address was revoked as soon as it had loaded.
    [/URL\.createObjectURL\(blob\)/g, "`data:${this._mimeType},${encodeURIComponent(content)}`"],
  ],
  "ui-components/lib/components/toolbar.js": [
    // Closing several tabs shows each for an instant, and its toolbar is then laid out when it is gone.
    [
      /then\(\(\) => void this\._resizer\.invoke\(\)\)/g,
      "then(() => void (this.isDisposed || this._resizer.invoke()))",
    ],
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
      const filter = new RegExp(`@jupyterlab/${file}$`.replaceAll("/", "[\\\\/]"));
      bundler.onLoad({ filter }, ({ path }) => ({ contents: patched(path, patches) }));
    }
  },
};
