import type { Instance } from "../core/instance";
import { clipped, plotText, shortLabels, wrapped } from "./text";
import type { PlotlyJson } from "./view";

/** What every ready-made figure takes. */
export interface FigureOptions {
  /** Replaces the figure's own title. */
  readonly title?: string;
}

/** The options of `componentGraph` and `groupsFigure`. */
export interface NamedFigureOptions extends FigureOptions {
  /** What to write in place of the integers' values: a list for each multiset. */
  readonly names?: readonly (readonly string[])[];
}

export function integerLabels(multisets: Instance, { names }: NamedFigureOptions = {}): string[][] {
  const labelOf = shortLabels(multisets.flat());
  return multisets.map((multiset, side) =>
    multiset.map((value, position) => clipped(String(names?.[side]?.[position] ?? labelOf(value)), 20)),
  );
}

const TITLE_LINE_LENGTH = 74;
const NOTE_LINE_LENGTH = 96;
const LINE_HEIGHT = 20;

/** A title with a smaller note under it, and the room that they need above the plot. */
export function heading(title: string, note = ""): { text: string; height: number } {
  const lines = [
    ...wrapped(title, TITLE_LINE_LENGTH).map((line) => `<b>${plotText(line)}</b>`),
    ...(note ? wrapped(note, NOTE_LINE_LENGTH) : []).map(
      (line) => `<span style="font-size:13px">${plotText(line)}</span>`,
    ),
  ];
  return { text: lines.join("<br>"), height: 24 + LINE_HEIGHT * lines.length };
}

/** What all figures share. Text colours and backgrounds are left to the theme of the page. */
export function baseLayout(
  title: { text: string; height: number },
  plotHeight: number,
  margin: { l: number; r: number; b: number },
): PlotlyJson {
  const height = title.height + plotHeight + margin.b;
  return {
    title: {
      text: title.text,
      x: 0.015,
      xanchor: "left",
      y: 1 - 24 / height,
      yanchor: "top",
      font: { size: 15 },
    },
    height,
    margin: { ...margin, t: title.height },
    font: { family: "Helvetica, Arial, sans-serif", size: 13 },
    paper_bgcolor: "rgba(0,0,0,0)",
    plot_bgcolor: "rgba(0,0,0,0)",
    showlegend: false,
    hovermode: "closest",
  };
}
