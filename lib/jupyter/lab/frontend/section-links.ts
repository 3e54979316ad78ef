import type { JupyterFrontEnd, JupyterFrontEndPlugin } from "@jupyterlab/application";
import { INotebookTracker } from "@jupyterlab/notebook";

const MOST_TRIES = 100;
const MILLISECONDS_BETWEEN_TRIES = 100;

async function showSection(notebooks: INotebookTracker, path: string, fragment: string): Promise<void> {
  const heading = `[data-jupyter-id="${CSS.escape(decodeURIComponent(fragment.slice(1)))}"]`;
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const notebook = notebooks.find(({ context }) => context.path === path);
    if (!notebook) return;
    const element = notebook.isRevealed && notebook.node.querySelector(heading);
    if (element) return element.scrollIntoView();
    await new Promise((resolve) => setTimeout(resolve, MILLISECONDS_BETWEEN_TRIES));
  }
}

/** Following `other.ipynb#Section`, Lab looks for the heading before a newly opened notebook shows any. */
export const sectionLinks: JupyterFrontEndPlugin<void> = {
  id: "mcip-kit:section-links",
  autoStart: true,
  requires: [INotebookTracker],
  activate({ commands }: JupyterFrontEnd, notebooks: INotebookTracker) {
    commands.commandExecuted.connect((_registry, { id, args, result }) => {
      if (id !== "rendermime:handle-local-link" || !args.id) return;
      // Lab reports a broken link itself.
      result.then(() => showSection(notebooks, String(args.path), String(args.id))).catch(() => {});
    });
  },
};
