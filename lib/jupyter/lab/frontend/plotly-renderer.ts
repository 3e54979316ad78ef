import type { IRenderMime } from "@jupyterlab/rendermime-interfaces";
import { Widget } from "@lumino/widgets";
import { type DrawnFigure, type FigureTheme, type Plotly, drawFigure, heightOf } from "./draw-figure";

const PLOTLY_MIME_TYPE = "application/vnd.plotly.v1+json";

const MILLISECONDS_FOR_THE_START = 8000;

const started = new Promise((resolve) => setTimeout(resolve, MILLISECONDS_FOR_THE_START));
let plotlyLoading: Promise<Plotly> | undefined;

/** plotly.js is half as large as Lab itself, so it waits for the first figure. */
function loadPlotly(): Promise<Plotly> {
  return (plotlyLoading ??= new Promise((resolve, reject) => {
    const script = document.createElement("script");
    script.src = new URL("plotly.min.js", import.meta.url).href;
    script.onload = () => resolve((window as unknown as { Plotly: Plotly }).Plotly);
    script.onerror = () => {
      plotlyLoading = undefined;
      reject(new Error("plotly.js did not load"));
    };
    document.head.append(script);
  }));
}

/** While Lab starts, a figure that nobody can see yet does not hold it up. */
function untilNeeded(element: HTMLElement): Promise<void> {
  return new Promise((resolve) => {
    const observer = new IntersectionObserver(
      (seen) => seen.some((entry) => entry.isIntersecting) && resolve(),
    );
    observer.observe(element);
    void started.then(() => (observer.disconnect(), resolve()));
  });
}

function labTheme(): FigureTheme {
  const style = getComputedStyle(document.body);
  const variable = (name: string): string => style.getPropertyValue(`--jp-${name}`).trim();
  return {
    text: variable("content-font-color1"),
    grid: variable("border-color2"),
    axis: variable("inverse-layout-color4"),
    surface: variable("layout-color2"),
    font: variable("content-font-family"),
  };
}

/** The figures on the page, by their output. */
const drawn = new Map<FigureOutput, DrawnFigure>();

/** Lab names a theme on the body once its style sheet has loaded. */
new MutationObserver(() => {
  const theme = labTheme();
  for (const figure of drawn.values()) void figure.setTheme(theme);
}).observe(document.body, { attributeFilter: ["data-jp-theme-name"] });

class FigureOutput extends Widget implements IRenderMime.IRenderer {
  private rendering: Promise<void> = Promise.resolve();

  renderModel(model: IRenderMime.IMimeModel): Promise<void> {
    // One at a time, so that of two quick updates the later one stays.
    return (this.rendering = this.rendering.then(() => this.draw(model)));
  }

  override dispose(): void {
    this.erase();
    super.dispose();
  }

  private async draw({ data }: IRenderMime.IMimeModel): Promise<void> {
    const description = [data["text/plain"] ?? "A figure"].flat().join("");
    const element = document.createElement("div");
    this.erase();
    this.node.replaceChildren(element);
    try {
      element.style.height = heightOf(data[PLOTLY_MIME_TYPE]);
      if (!plotlyLoading) await untilNeeded(this.node);
      const figure = await drawFigure(
        await loadPlotly(),
        element,
        data[PLOTLY_MIME_TYPE],
        description,
        labTheme(),
      );
      drawn.set(this, figure);
      if (this.isDisposed) this.erase();
    } catch (error) {
      this.node.textContent = `This figure cannot be drawn: ${(error as Error).message}. ${description}`;
    }
  }

  private erase(): void {
    drawn.get(this)?.dispose();
    drawn.delete(this);
  }
}

export const plotlyRenderer: IRenderMime.IExtensionModule & { __esModule: true } = {
  // Lab looks under `default` only in what it takes for a module.
  __esModule: true,
  default: {
    id: "mcip-kit:plotly",
    rank: 0,
    dataType: "json",
    rendererFactory: {
      // Drawn in untrusted notebooks too: a figure is data, and drawFigure lets none of it run or fetch.
      safe: true,
      mimeTypes: [PLOTLY_MIME_TYPE],
      createRenderer: () => new FigureOutput(),
    },
  },
};
