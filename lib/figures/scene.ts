import { COLORS, inkOn, translucent } from "./palette";
import { plotText } from "./text";
import type { PlotlyJson } from "./view";

/** Scenes are laid out on a sheet this many units wide. One unit is about one pixel, and y grows downward. */
export const SCENE_WIDTH = 680;

export type Point = readonly [x: number, y: number];

interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  readonly fill: string;
  /** Written inside the box, if it fits. */
  readonly text?: string;
  readonly hover?: string;
}

interface Dot {
  readonly at: Point;
  readonly size: number;
  readonly fill: string;
  readonly symbol?: string;
  readonly text?: string;
  readonly hover?: string;
}

interface LabelStyle {
  /** Which end of the text is at the point. Default "middle". */
  readonly anchor?: "start" | "middle" | "end";
  readonly size?: number;
  /** By default, the text colour of the page's theme. */
  readonly color?: string;
  readonly bold?: boolean;
}

const TEXT_POSITIONS = { start: "middle right", middle: "middle center", end: "middle left" };

export function textWidth(text: string, size = 13): number {
  return text.length * size * 0.58;
}

/**
 * A diagram of boxes, dots, lines and labels. It becomes plotly traces rather than shapes, since a
 * slider can hide a trace and a pointer can hover over one.
 */
export class Scene {
  private readonly boxes: Box[] = [];
  private readonly dots: Dot[] = [];
  /** Paths and labels of one style share a trace, keyed by that style. */
  private readonly paths = new Map<string, { x: (number | null)[]; y: (number | null)[] }>();
  private readonly labels = new Map<string, { x: number[]; y: number[]; text: string[] }>();

  box(box: Box): void {
    this.boxes.push(box);
    if (box.text && textWidth(box.text) + 1 <= box.width) {
      this.label([box.x + box.width / 2, box.y + box.height / 2], box.text, { color: inkOn(box.fill) });
    }
  }

  dot(dot: Dot): void {
    this.dots.push(dot);
    if (dot.text) this.label(dot.at, dot.text, { color: inkOn(dot.fill), size: 12 });
  }

  line(points: readonly Point[], color: string = COLORS.grey, width = 1.5, dash = "solid"): void {
    this.path(points, { mode: "lines", line: { color, width, dash } });
  }

  /** A see-through filled polygon. */
  area(points: readonly Point[], color: string, opacity = 0.3): void {
    this.path(points, { mode: "none", fill: "toself", fillcolor: translucent(color, opacity) });
  }

  label([x, y]: Point, text: string, { anchor = "middle", size = 13, color, bold }: LabelStyle = {}): void {
    const style = JSON.stringify({ textposition: TEXT_POSITIONS[anchor], textfont: { size, color } });
    const trace = this.labels.get(style) ?? { x: [], y: [], text: [] };
    this.labels.set(style, trace);
    trace.x.push(rounded(x));
    trace.y.push(rounded(y));
    trace.text.push(bold ? `<b>${plotText(text)}</b>` : plotText(text));
  }

  traces(): PlotlyJson[] {
    const scatter = ([style, points]: [string, object]): PlotlyJson => ({
      type: "scatter",
      mode: "text",
      hoverinfo: "skip",
      cliponaxis: false,
      ...JSON.parse(style),
      ...points,
    });
    return [
      ...(this.boxes.length > 0 ? [boxTrace(this.boxes)] : []),
      ...[...this.paths].map(scatter),
      ...(this.dots.length > 0 ? [dotTrace(this.dots)] : []),
      ...[...this.labels].map(scatter),
    ];
  }

  private path(points: readonly Point[], style: PlotlyJson): void {
    const key = JSON.stringify(style);
    const trace = this.paths.get(key) ?? { x: [], y: [] };
    this.paths.set(key, trace);
    // A null lifts the pen between one path and the next.
    trace.x.push(...points.map(([x]) => rounded(x)), null);
    trace.y.push(...points.map(([, y]) => rounded(y)), null);
  }
}

function boxTrace(boxes: readonly Box[]): PlotlyJson {
  return {
    type: "bar",
    orientation: "h",
    base: boxes.map(({ x }) => rounded(x)),
    x: boxes.map(({ width }) => rounded(width)),
    y: boxes.map(({ y, height }) => rounded(y + height / 2)),
    width: boxes.map(({ height }) => rounded(height)),
    marker: {
      color: boxes.map(({ fill }) => fill),
      line: { color: "#333333", width: outlineOf(boxes) },
    },
    ...hoverOf(boxes),
  };
}

/** An outline would blot out a sliver, so slivers go without. */
function outlineOf(boxes: readonly Box[]): number | number[] {
  const widths = boxes.map(({ width }) => (width < 3 ? 0 : 0.7));
  return widths.includes(0) ? widths : widths[0];
}

function dotTrace(dots: readonly Dot[]): PlotlyJson {
  return {
    type: "scatter",
    mode: "markers",
    cliponaxis: false,
    x: dots.map(({ at }) => rounded(at[0])),
    y: dots.map(({ at }) => rounded(at[1])),
    marker: {
      size: dots.map(({ size }) => rounded(size)),
      color: dots.map(({ fill }) => fill),
      symbol: dots.map(({ symbol }) => symbol ?? "circle"),
      opacity: 1,
      line: { color: "#333333", width: 0.7 },
    },
    ...hoverOf(dots),
  };
}

function hoverOf(items: readonly (Box | Dot)[]): PlotlyJson {
  if (items.every(({ hover }) => !hover)) return { hoverinfo: "skip" };
  return { hoverinfo: "text", hovertext: items.map(({ hover, text }) => plotText(hover ?? text ?? "")) };
}

/** Fewer digits keep the saved notebooks small. */
function rounded(coordinate: number): number {
  return Math.round(coordinate * 10) / 10;
}

/** The points of an S-shaped curve that leaves `from` and reaches `to` vertically. */
export function curve([x0, y0]: Point, [x1, y1]: Point, steps = 10): Point[] {
  return Array.from({ length: steps + 1 }, (_, step) => {
    const t = step / steps;
    return [x0 + (x1 - x0) * t * t * (3 - 2 * t), y0 + (y1 - y0) * t];
  });
}
