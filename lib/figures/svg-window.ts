// A page without a browser, for plotly to draw in.
import { readFileSync } from "node:fs";
import type { DOMWindow } from "jsdom";

export type PlotlyWindow = DOMWindow & {
  Plotly: { toImage(figure: unknown, options: Record<string, unknown>): Promise<string> };
};

/** The width of an average character of a sans-serif font, and the height of a line, in font sizes. */
const CHARACTER_WIDTH = 0.55;
const LINE_HEIGHT = 1.3;

let window: PlotlyWindow | undefined;

/** Made at the first call, which takes about a second. It holds no timer, so it never keeps a process alive. */
export function plotlyWindow(): PlotlyWindow {
  if (window) return window;
  const { JSDOM, VirtualConsole } = require("jsdom") as typeof import("jsdom");
  const page = new JSDOM("<body></body>", {
    runScripts: "outside-only",
    virtualConsole: new VirtualConsole(),
  }).window;
  Object.assign(page, { structuredClone, TextEncoder, TextDecoder });
  page.URL.createObjectURL = () => "";
  page.HTMLCanvasElement.prototype.getContext = () => null;
  page.SVGElement.prototype.getBoundingClientRect = function (this: SVGElement) {
    return estimateBox(this) as DOMRect;
  };
  page.eval(readFileSync(require.resolve("plotly.js-dist-min"), "utf8"));
  return (window = page as PlotlyWindow);
}

/** jsdom lays nothing out, but plotly places labels, legends and margins by the size of their text. */
function estimateBox(element: SVGElement): Omit<DOMRect, "toJSON"> {
  const isSheet = element.tagName === "svg";
  const text = element.tagName === "text" ? element : isSheet ? null : element.querySelector("text");
  if (!text) return boxAround([[0, 0]]);

  const size = parseFloat(text.style.fontSize) || 12;
  const spans = [...text.querySelectorAll("tspan.line")];
  const lines = (spans.length > 0 ? spans : [text]).map((line) => line.textContent ?? "");
  const width = size * CHARACTER_WIDTH * Math.max(...lines.map((line) => line.length));
  const anchor = text.getAttribute("text-anchor");
  const left =
    Number(text.getAttribute("x")) - width * (anchor === "end" ? 1 : anchor === "middle" ? 0.5 : 0);
  const top = Number(text.getAttribute("y")) - 0.9 * size;
  const bottom = top + size * (1.15 + LINE_HEIGHT * (lines.length - 1));
  const corners = [left, left + width].flatMap((x) => [top, bottom].map((y) => [x, y]));
  return boxAround(corners.map((corner) => transformed(corner, text.getAttribute("transform") ?? "")));
}

function transformed(point: number[], transform: string): number[] {
  return [...transform.matchAll(/(translate|rotate)\(([^)]*)\)/g)].reduceRight(([x, y], [, name, list]) => {
    const numbers = list
      .trim()
      .split(/[\s,]+/)
      .map(Number);
    if (name === "translate") return [x + numbers[0], y + (numbers[1] ?? 0)];
    const [degrees, aboutX = 0, aboutY = 0] = numbers;
    const [cos, sin] = [Math.cos, Math.sin].map((part) => part((degrees * Math.PI) / 180));
    const [dx, dy] = [x - aboutX, y - aboutY];
    return [aboutX + dx * cos - dy * sin, aboutY + dx * sin + dy * cos];
  }, point);
}

function boxAround(points: number[][]): Omit<DOMRect, "toJSON"> {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  return { x: left, y: top, left, right, top, bottom, width: right - left, height: bottom - top };
}
