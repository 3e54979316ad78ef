import { baseLayout, heading } from "./frame";
import { SCENE_WIDTH, type Scene } from "./scene";
import { plotText, titled } from "./text";
import type { Figure, PlotlyJson } from "./view";

/** In a layout's `meta`, it tells `sceneSvg` that the figure is a scene. */
export const SCENE_MARK = "mcip-scene";
/** It opens the key of a slider, and is left out of the still picture. */
export const SLIDER_ADVICE = "Drag the slider to replay. ";

export interface SceneFrame {
  readonly title: string;
  readonly height: number;
  /** How to read the diagram. It stands under it, flush left like the title. */
  readonly key: string;
  readonly description: string;
}

export function sceneFigure(scene: Scene, frame: SceneFrame & { readonly note?: string }): Figure {
  return {
    kind: "figure",
    data: scene.traces(),
    layout: sceneLayout(frame, heading(frame.title, frame.note), 34),
    description: titled(frame.title, frame.description),
  };
}

export interface Slide {
  readonly scene: Scene;
  /** What happens in this step. */
  readonly note: string;
}

/** Scenes on a slider. It opens on the last one, which is all that a static copy shows. */
export function sliderFigure(slides: readonly Slide[], frame: SceneFrame): Figure {
  const last = slides.length - 1;
  const headings = slides.map(({ note }) => heading(frame.title, note));
  const traces = slides.flatMap(({ scene }, step) => scene.traces().map((trace) => ({ trace, step })));
  const slider = {
    active: last,
    currentvalue: { visible: false },
    pad: { t: 36 },
    steps: slides.map((_, shown) => ({
      label: shown === 0 ? "start" : String(shown),
      method: "update",
      args: [{ visible: traces.map(({ step }) => step === shown) }, { "title.text": headings[shown].text }],
    })),
  };
  const title = { text: headings[last].text, height: Math.max(...headings.map(({ height }) => height)) };
  return {
    kind: "figure",
    data: traces.map(({ trace, step }) => ({ ...trace, visible: step === last })),
    layout: { ...sceneLayout({ ...frame, key: SLIDER_ADVICE + frame.key }, title, 100), sliders: [slider] },
    description: [titled(frame.title, frame.description), ...slides.map(({ note }) => note)].join("\n"),
  };
}

function sceneLayout(frame: SceneFrame, title: ReturnType<typeof heading>, bottom: number): PlotlyJson {
  const bareAxis = { showgrid: false, zeroline: false, showticklabels: false, ticks: "", fixedrange: true };
  return {
    ...baseLayout(title, frame.height, { l: 12, r: 12, b: bottom }),
    meta: SCENE_MARK,
    annotations: [
      {
        text: plotText(frame.key),
        font: { size: 12 },
        showarrow: false,
        ...{ xref: "paper", x: 0, xanchor: "left" },
        ...{ yref: "paper", y: 0, yanchor: "top", yshift: -6 },
      },
    ],
    barmode: "overlay",
    xaxis: {
      ...bareAxis,
      range: [-2, SCENE_WIDTH + 2],
    },
    yaxis: { ...bareAxis, range: [frame.height, 0] },
  };
}
