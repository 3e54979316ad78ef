// Draws a figure in a page's colours. It knows nothing of JupyterLab, so that exported pages can use it too.

type Json = Record<string, unknown>;

/** The part of plotly.js that is used here. */
export interface Plotly {
  react(element: HTMLElement, figure: Json): Promise<unknown>;
  purge(element: HTMLElement): void;
  Plots: { resize(element: HTMLElement): Promise<unknown> };
}

/** CSS colours, and a font family. */
export interface FigureTheme {
  readonly text: string;
  readonly grid: string;
  readonly axis: string;
  /** Behind hover labels and slider handles. */
  readonly surface: string;
  readonly font: string;
}

export interface DrawnFigure {
  /** Draws the figure again in other colours, keeping its zoom and its sliders' positions. */
  setTheme(theme: FigureTheme): Promise<void>;
  dispose(): void;
}

const DEFAULT_HEIGHT = 400;
/** A figure's own `config` is never used: it can name servers to fetch from and to send to. */
const CONFIG = {
  displaylogo: false,
  showSendToCloud: false,
  modeBarButtonsToRemove: ["select2d", "lasso2d"],
};
/** Attributes and kinds of trace that make plotly.js fetch pictures or maps. */
const FETCHING_ATTRIBUTE = /^(images|geojson|(geo|map|mapbox)\d*)($|[.[])/;
const FETCHING_TRACE = /geo|map(box)?$|^choropleth|^image$/;
const HARMLESS_TRACE = /^(heat|tree)map$/;

/** A copy of plotly JSON from anywhere, without the parts that would reach outside the page. */
function selfContained(figure: unknown): { data: Json[]; layout: Json; frames?: unknown } {
  const { data, layout, frames } =
    JSON.parse(JSON.stringify(figure), (key, value) => (FETCHING_ATTRIBUTE.test(key) ? undefined : value)) ??
    {};
  const fetches = (type: string): boolean => FETCHING_TRACE.test(type) && !HARMLESS_TRACE.test(type);
  if (!Array.isArray(data)) throw new Error("it has no list of traces");
  return { data: data.filter((trace) => !fetches(String(trace?.type))), layout: { ...layout }, frames };
}

/** A template only fills in what a figure leaves unsaid, so colours that a figure chose are kept. */
function template({ text, grid, axis, surface, font }: FigureTheme): Json {
  const transparent = "rgba(0,0,0,0)";
  const axisColours = { gridcolor: grid, linecolor: axis, tickcolor: axis, zerolinecolor: axis };
  const control = { bgcolor: surface, bordercolor: axis, font: { color: text } };
  return {
    layout: {
      font: { color: text, family: font },
      paper_bgcolor: transparent,
      plot_bgcolor: transparent,
      xaxis: axisColours,
      yaxis: axisColours,
      hoverlabel: control,
      modebar: { bgcolor: transparent, color: axis, activecolor: text },
      sliderdefaults: { ...control, activebgcolor: axis, tickcolor: axis },
      updatemenudefaults: control,
      annotationdefaults: { arrowcolor: text },
      shapedefaults: { line: { color: text } },
    },
  };
}

/** In CSS. It is known without plotly.js, so that room can be kept for a figure. */
export function heightOf(figure: unknown): string {
  return `${Number((figure as { layout?: Json } | null)?.layout?.height) || DEFAULT_HEIGHT}px`;
}

/** Draws plotly JSON, trusted or not, at the element's width. `description` is what a screen reader says. */
export async function drawFigure(
  plotly: Plotly,
  element: HTMLElement,
  json: unknown,
  description: string,
  theme: FigureTheme,
): Promise<DrawnFigure> {
  const figure = selfContained(json);
  // Not "img", which would hide the figure's sliders and buttons from a screen reader.
  element.setAttribute("role", "figure");
  element.setAttribute("aria-label", description);
  element.style.height = heightOf(figure);

  const setTheme = async (colours: FigureTheme): Promise<void> => {
    // plotly.js keeps the figure's present state on the element.
    const { data = figure.data, layout = figure.layout } = element as { data?: Json[]; layout?: Json };
    const themed = { ...layout, template: template(colours) };
    await plotly.react(element, { data, layout: themed, frames: figure.frames, config: CONFIG });
  };
  await setTheme(theme);

  // A side bar or a hidden tab changes the width without any window event.
  let drawnWidth = element.clientWidth;
  const observer = new ResizeObserver(() => {
    if (element.clientWidth === 0 || element.clientWidth === drawnWidth) return;
    drawnWidth = element.clientWidth;
    void plotly.Plots.resize(element);
  });
  observer.observe(element);

  return {
    setTheme,
    dispose() {
      observer.disconnect();
      plotly.purge(element);
    },
  };
}
