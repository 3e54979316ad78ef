// A diagram holds only boxes, dots, lines and labels, so its SVG can be written without plotly or a page.
import { escapeHtml } from "./html";
import { SCENE_WIDTH } from "./scene";
import { SCENE_MARK, SLIDER_ADVICE } from "./scene-figure";
import { STILL_WIDTH, describedSvg } from "./svg-text";
import type { Figure } from "./view";

/** The fields that `Scene` writes. */
interface Trace {
  type: string;
  mode?: string;
  visible?: boolean;
  x: (number | null)[];
  y: (number | null)[];
  base: number[];
  width: number[];
  text: string[];
  textposition: string;
  textfont: { size: number; color?: string };
  fillcolor: string;
  line: { color: string; width: number; dash: string };
  marker: { color: string[]; size: number[]; symbol: string[]; line: { width: number | number[] } };
}

interface Layout {
  meta?: unknown;
  title: { text: string };
  margin: { t: number };
  annotations: { text: string }[];
  yaxis: { range: number[] };
}

const INK = "#444444";
const OUTLINE = "#333333";
const MARGIN = (STILL_WIDTH - SCENE_WIDTH) / 2;
const KEY_HEIGHT = 34;
const ANCHORS: Record<string, string> = { "middle right": "start", "middle left": "end" };
const DASHES: Record<string, string> = { dot: "3 3", dash: "9 9" };

/** The SVG of a figure made by `sceneFigure` or `sliderFigure`. Undefined for any other, or one that was reshaped. */
export function sceneSvg({ data, layout, description }: Omit<Figure, "kind">): string | undefined {
  if (layout?.meta !== SCENE_MARK) return undefined;
  try {
    const { title, margin, annotations, yaxis } = layout as unknown as Layout;
    const traces = (data as unknown as Trace[]).filter(({ visible }) => visible !== false);
    const bottom = margin.t + yaxis.range[0];
    const size = { width: STILL_WIDTH, height: bottom + KEY_HEIGHT };
    const key = annotations[0].text.replace(SLIDER_ADVICE, "");
    const sheet = { transform: `translate(${MARGIN} ${margin.t})` };
    const body = [
      tag("rect", { ...size, fill: "#ffffff" }),
      ...title.text.split("<br>").map((line, at) => {
        const fontSize = line.startsWith("<b>") ? 15 : 13;
        return text(line, { x: MARGIN, y: 26 + 20 * at, "font-size": fontSize });
      }),
      tag("g", sheet, traces.map(drawn).join("")),
      text(key, { x: MARGIN, y: bottom + 20, "font-size": 12 }),
    ];
    const root = {
      xmlns: "http://www.w3.org/2000/svg",
      ...size,
      viewBox: `0 0 ${size.width} ${size.height}`,
      "font-family": "Helvetica, Arial, sans-serif",
      fill: INK,
    };
    return describedSvg(tag("svg", root, body.join("")), description);
  } catch {
    return undefined;
  }
}

function drawn(trace: Trace): string {
  if (trace.type === "bar") return boxes(trace);
  if (trace.mode === "text") return labels(trace);
  if (trace.mode === "markers") return dots(trace);
  if (trace.mode === "none") return tag("path", { d: pathOf(trace), fill: trace.fillcolor });
  if (trace.mode !== "lines") throw new TypeError("A scene has no such trace.");
  const { color, width, dash } = trace.line;
  const stroke = { stroke: color, "stroke-width": width, "stroke-dasharray": DASHES[dash] };
  return tag("path", { d: pathOf(trace), fill: "none", ...stroke });
}

function boxes({ base, x, y, width: heights, marker }: Trace): string {
  const outlines = [marker.line.width].flat();
  const rects = base.map((left, at) =>
    tag("rect", {
      x: left,
      y: y[at]! - heights[at] / 2,
      width: x[at]!,
      height: heights[at],
      fill: marker.color[at],
      stroke: outlines[at] === 0 ? "none" : undefined,
    }),
  );
  return tag("g", { stroke: OUTLINE, "stroke-width": 0.7 }, rects.join(""));
}

function dots({ x, y, marker }: Trace): string {
  const shapes = marker.size.map((size, at) => {
    const [cx, cy, r, fill] = [x[at]!, y[at]!, size / 2, marker.color[at]];
    if (marker.symbol[at] === "circle") return tag("circle", { cx, cy, r, fill });
    if (marker.symbol[at] !== "triangle-right") throw new TypeError("A scene has no such dot.");
    return tag("path", { d: `M${cx + r} ${cy}l${-1.5 * r} ${r}v${-size}z`, fill });
  });
  return tag("g", { stroke: OUTLINE, "stroke-width": 0.7 }, shapes.join(""));
}

function labels({ x, y, text: texts, textposition, textfont: { size, color } }: Trace): string {
  const style = { "font-size": size, fill: color, "text-anchor": ANCHORS[textposition] ?? "middle" };
  // Not dominant-baseline, which converters to PDF ignore.
  return tag(
    "g",
    style,
    texts.map((each, at) => text(each, { x: x[at]!, y: y[at]! + 0.35 * size })).join(""),
  );
}

function pathOf({ x, y }: Trace): string {
  return x
    .map((each, at) => (each === null ? "" : `${typeof x[at - 1] === "number" ? "L" : "M"}${each} ${y[at]}`))
    .join("");
}

type Attributes = Record<string, string | number | undefined>;

/** Takes text as `plotText` and `heading` write it. */
function text(marked: string, attributes: Attributes): string {
  const plain = marked
    .replace(/<\/?(b|span)\b[^>]*>/g, "")
    .replace(/&#(\d+);/g, (_, code: string) => String.fromCharCode(Number(code)));
  const weight = marked.startsWith("<b>") ? "bold" : undefined;
  return tag("text", { ...attributes, "font-weight": weight }, escapeHtml(plain));
}

function tag(name: string, attributes: Attributes, inside = ""): string {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return "";
    return ` ${key}="${typeof value === "number" ? Math.round(value * 10) / 10 : escapeHtml(value)}"`;
  });
  return `<${name}${written.join("")}${inside ? `>${inside}</${name}>` : "/>"}`;
}
