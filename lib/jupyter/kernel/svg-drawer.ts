import { once } from "node:events";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { undrawableTrace } from "../../figures/svg";
import type { Figure } from "../../figures/view";

const MILLISECONDS_FOR_A_FIGURE = 15_000;
const MOST_MEGABYTES = 512;
/** Past this much JSON, the SVG would take long to draw and would swell the notebook. */
const MOST_CHARACTERS = 300_000;

/** Has plotly draw in a thread of its own. Whatever a figure does to plotly, that thread can be ended. */
export class SvgDrawer {
  private worker: Worker | undefined;
  private drawing: AbortController | undefined;

  constructor(private readonly script = join(__dirname, "svg-thread.js")) {}

  /** Undefined if the figure cannot be drawn, or not in time. It then still has its live form and its text. */
  async draw(figure: Figure, milliseconds = MILLISECONDS_FOR_A_FIGURE): Promise<string | undefined> {
    const drawing = (this.drawing = new AbortController());
    const { signal } = drawing;
    let deadline: NodeJS.Timeout | undefined;
    try {
      if (undrawableTrace(figure) || JSON.stringify(figure).length > MOST_CHARACTERS) return undefined;
      if (!this.worker) await once(this.start(), "message", { signal });
      deadline = setTimeout(() => drawing.abort(), milliseconds);
      this.worker!.postMessage(figure);
      const [svg] = await once(this.worker!, "message", { signal });
      return svg;
    } catch {
      void this.worker?.terminate();
      this.worker = undefined;
      return undefined;
    } finally {
      clearTimeout(deadline);
    }
  }

  /** Gives up on the figure that is being drawn, if any. */
  abandon(): void {
    this.drawing?.abort();
  }

  private start(): Worker {
    const worker = new Worker(this.script, { resourceLimits: { maxOldGenerationSizeMb: MOST_MEGABYTES } });
    worker.on("error", () => {
      if (this.worker === worker) this.worker = undefined;
    });
    worker.unref();
    return (this.worker = worker);
  }
}
