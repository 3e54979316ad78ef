import type { IRenderMime } from "@jupyterlab/rendermime-interfaces";
import { Widget } from "@lumino/widgets";
import type { MountedExplorable, mountExplorable } from "./explorables/mount";

const EXPLORABLE_TYPE = "application/vnd.mcip.explorable+json";

let loading: Promise<typeof mountExplorable> | undefined;

/** The script holds the solvers, so it waits for the first explorable. */
function loadExplorables(): Promise<typeof mountExplorable> {
  return (loading ??= new Promise((resolve, reject) => {
    const script = document.createElement("script");
    script.src = new URL("explorables.js", import.meta.url).href;
    script.onload = () => resolve(Reflect.get(window, "mcipExplorables").mountExplorable);
    script.onerror = () => {
      loading = undefined;
      reject(new Error("The server did not answer."));
    };
    document.head.append(script);
  }));
}

// Lab would take an explorable's arrows and letters for its own commands. It keeps the keys that run and save.
window.addEventListener(
  "keydown",
  ({ target, key, shiftKey, ctrlKey, metaKey }) => {
    const command = ctrlKey || metaKey;
    const forLab = key === "Enter" ? shiftKey || command : key === "s" && command;
    if (target instanceof Element && target.hasAttribute("data-game"))
      target.toggleAttribute("data-lm-suppress-shortcuts", !forLab);
  },
  { capture: true },
);

class ExplorableOutput extends Widget implements IRenderMime.IRenderer {
  private mounted: MountedExplorable | undefined;
  private shown: string | undefined;

  async renderModel({ data }: IRenderMime.IMimeModel): Promise<void> {
    // Lab renders again for reasons of its own, such as a change of trust. That must not end a game.
    const json = JSON.stringify(data[EXPLORABLE_TYPE]);
    if (json === this.shown) return;
    this.shown = json;
    try {
      const mount = await loadExplorables();
      if (this.isDisposed || json !== this.shown) return;
      this.mounted?.dispose();
      this.node.replaceChildren();
      this.mounted = mount(this.node, data[EXPLORABLE_TYPE]);
    } catch (error) {
      this.shown = undefined;
      const description = [data["text/plain"] ?? ""].flat().join("");
      this.node.textContent = `This explorable cannot be played. ${(error as Error).message} ${description}`;
    }
  }

  override dispose(): void {
    this.mounted?.dispose();
    super.dispose();
  }
}

export const explorableRenderer: IRenderMime.IExtensionModule & { __esModule: true } = {
  // Lab looks under `default` only in what it takes for a module.
  __esModule: true,
  default: {
    id: "mcip-kit:explorable",
    rank: 0,
    dataType: "json",
    rendererFactory: {
      // Played in untrusted notebooks too: the data is checked, and none of it is run or read as markup.
      safe: true,
      mimeTypes: [EXPLORABLE_TYPE],
      createRenderer: () => new ExplorableOutput(),
    },
  },
};
