import { InputError } from "../core/errors";
import { baseLayout, heading } from "./frame";
import { COLORS, strokeColor } from "./palette";
import { clipped, plotText, titled } from "./text";
import type { Figure, PlotlyJson } from "./view";

/** A number, a bigint, or an exact fraction such as a ratio. Charts only need its rough size. */
export type Quantity = number | bigint | { valueOf(): number | string };

export interface ChartOptions {
  readonly title: string;
  readonly xLabel: string;
  readonly yLabel: string;
  readonly logX?: boolean;
  readonly logY?: boolean;
  /** The text alternative. By default it is written from the data. */
  readonly description?: string;
}

/** The options of `lineChart`. */
export interface CurveOptions extends ChartOptions {
  readonly x: readonly Quantity[];
  /** For each name, one value for each x. */
  readonly series: Readonly<Record<string, readonly Quantity[]>>;
  /** As `series`, but drawn dashed and unmarked: for what a theorem promises. */
  readonly bounds?: Readonly<Record<string, readonly Quantity[]>>;
}

type Points = readonly (readonly [Quantity, Quantity])[];

/** The options of `scatterChart`. */
export interface ScatterOptions extends ChartOptions {
  /** For each name, its [x, y] points. A point that occurs more often is drawn larger. */
  readonly series: Readonly<Record<string, Points>>;
  /** Dashed lines through the given points. */
  readonly bounds?: Readonly<Record<string, Points>>;
}

/** The options of `barChart`. */
export interface BarOptions extends ChartOptions {
  readonly categories: readonly (string | number)[];
  /** For each name, one value for each category. */
  readonly series: Readonly<Record<string, readonly Quantity[]>>;
  readonly stacked?: boolean;
  /** Bars that run to the right leave room for long category names. `xLabel` then names the values. */
  readonly horizontal?: boolean;
}

/** Shapes and dashes repeat what colours say, for readers who cannot tell the colours apart. */
const SYMBOLS = ["circle", "square", "diamond", "triangle-up", "x", "triangle-down"];
const DASHES = ["dash", "dot", "dashdot", "longdash"];

/**
 * A line for each series, over the same values of x.
 *
 * @param options The `title`, `xLabel` and `yLabel`, the list `x`, and `series`: for each name, one value
 *   for each x. `bounds` are drawn dashed; `logX` and `logY` make an axis logarithmic.
 * @returns A figure to pass to `show`.
 * @example
 * show(lineChart({ title: "Squares", xLabel: "n", yLabel: "n²", x: [1, 2, 3], series: { n2: [1, 4, 9] } }));
 */
export function lineChart(options: CurveOptions): Figure {
  const x = options.x.map(Number);
  const points = ([name, values]: [string, readonly Quantity[]]): [string, Points] => {
    requireLength(name, values, x.length);
    return [name, values.map((value, index) => [x[index], value])];
  };
  const series = Object.entries(options.series).map(points);
  const bounds = Object.entries(options.bounds ?? {}).map(points);
  const lines = series.map(([name, data], index) => ({
    ...scatterTrace(name, data),
    mode: x.length <= 40 ? "lines+markers" : "lines",
    line: { color: strokeColor(index), width: 2 },
    marker: { symbol: SYMBOLS[index % SYMBOLS.length], size: 7 },
  }));
  const trend = ([name, data]: [string, Points]): string =>
    data.length === 0
      ? `${name}: no data`
      : `${name}: from ${brief(data[0][1])} to ${brief(data.at(-1)![1])}`;
  return chart([...bounds.map(boundTrace), ...lines], options, [...series, ...bounds].map(trend));
}

/**
 * A cloud of points for each series.
 *
 * @param options The `title`, `xLabel` and `yLabel`, and `series`: for each name, a list of [x, y] points.
 *   `bounds` are dashed lines through their points.
 * @returns A figure to pass to `show`.
 * @example
 * show(scatterChart({ title: "Runs", xLabel: "N", yLabel: "parts", series: { greedy: [[6, 5], [8, 7]] } }));
 */
export function scatterChart(options: ScatterOptions): Figure {
  const series = Object.entries(options.series);
  const clouds = series.map(([name, data], index) => {
    const counts = new Map<string, number>();
    for (const point of data) {
      const key = point.map(Number).join();
      counts.set(key, (counts.get(key) ?? 0) + 1);
    }
    const distinct = [...counts.keys()].map((key) => key.split(",").map(Number) as [number, number]);
    return {
      ...scatterTrace(name, distinct),
      mode: "markers",
      hovertext: [...counts.values()].map((count) => (count > 1 ? `${count} times` : "")),
      marker: {
        color: strokeColor(index),
        symbol: SYMBOLS[index % SYMBOLS.length],
        opacity: 0.8,
        line: { width: 0 },
        size: [...counts.values()].map((count) => Math.min(26, Math.round(5 + 2.5 * Math.sqrt(count)))),
      },
    };
  });
  const bounds = Object.entries(options.bounds ?? {});
  const facts = [
    ...series.map(([name, data]) => `${name}: ${data.length} points`),
    ...bounds.map(([name]) => `line: ${name}`),
  ];
  return chart([...bounds.map(boundTrace), ...clouds], options, facts);
}

/**
 * A group of bars for each category, with one bar for each series.
 *
 * @param options The `title`, `xLabel` and `yLabel`, the `categories`, and `series`: for each name, one
 *   value for each category. Bars may be `stacked` or `horizontal`.
 * @returns A figure to pass to `show`.
 * @example
 * const categories = ["greedy", "best"];
 * show(barChart({ title: "Sizes", xLabel: "method", yLabel: "parts", categories, series: { parts: [5, 4] } }));
 */
export function barChart(options: BarOptions): Figure {
  const { categories, horizontal, stacked } = options;
  const series = Object.entries(options.series);
  const names = categories.map((category) => clipped(String(category), 44));
  const places = categories.map((_, index) => index);
  const bars = series.map(([name, values], index) => {
    requireLength(name, values, categories.length);
    const lengths = values.map(Number);
    return {
      type: "bar",
      name: plotText(name),
      ...(horizontal ? { orientation: "h", x: lengths, y: places } : { x: places, y: lengths }),
      marker: { color: strokeColor(index) },
      ...(!stacked && categories.length * series.length <= 40 && { text: values.map(brief) }),
      textposition: "outside",
      cliponaxis: false,
      hoverinfo: "text",
      hovertext: values.map((value, at) => plotText(`${categories[at]}, ${name}: ${brief(value)}`)),
    };
  });
  const facts = series.map(
    ([name, values]) =>
      `${name}: ${values
        .slice(0, 40)
        .map((value, at) => `${brief(value)} for ${names[at]}`)
        .join(", ")}`,
  );
  const labelled = places.filter((place) => horizontal || place % Math.ceil(places.length / 24) === 0);
  const ticks = {
    tickvals: labelled,
    ticktext: labelled.map((place) => plotText(names[place])),
    ticklabelstandoff: 4,
    showgrid: false,
    zeroline: false,
  };
  const rowHeight = stacked ? 24 : 8 + 16 * series.length;
  const figure = chart(bars, options, facts, horizontal ? 30 + rowHeight * categories.length : undefined);
  const [axis, order] = horizontal ? ["yaxis", { autorange: "reversed" }] : ["xaxis", {}];
  const categoryAxis = { ...(figure.layout[axis] as PlotlyJson), ...ticks, ...order };
  return {
    ...figure,
    layout: { ...figure.layout, barmode: stacked ? "stack" : "group", [axis]: categoryAxis },
  };
}

function chart(data: PlotlyJson[], options: ChartOptions, facts: string[], plotHeight = 270): Figure {
  const { title, xLabel, yLabel, description } = options;
  for (const [name, text] of Object.entries({ title, xLabel, yLabel })) {
    if (typeof text !== "string") throw new InputError(`A chart needs the option ${name}, as text.`);
  }
  const axis = (name: "x" | "y", label: string, log?: boolean): PlotlyJson => ({
    title: { text: plotText(label), standoff: 8, font: { size: 13 } },
    automargin: true,
    gridcolor: "rgba(140,140,140,0.25)",
    zerolinecolor: COLORS.grey,
    ...tickSpacing(
      data.flatMap((trace) => trace[name] as number[]),
      log,
    ),
  });
  const head = heading(title);
  const legendRows = data.length < 2 ? 0 : Math.ceil(data.length / 3);
  return {
    kind: "figure",
    data,
    layout: {
      ...baseLayout({ ...head, height: head.height + 8 + 22 * legendRows }, plotHeight, {
        l: 70,
        r: 36,
        b: 56,
      }),
      xaxis: axis("x", xLabel, options.logX),
      yaxis: axis("y", yLabel, options.logY),
      showlegend: legendRows > 0,
      legend: {
        orientation: "h",
        x: 0,
        y: 1.02,
        yanchor: "bottom",
        traceorder: "normal",
        itemwidth: 36,
      },
    },
    description: titled(title, description ?? `A chart of ${yLabel} against ${xLabel}. ${facts.join("; ")}.`),
  };
}

/** Left to itself, plotly ticks counts at 1.5 and clutters a short logarithmic axis with 2s and 5s. */
function tickSpacing(values: readonly number[], log?: boolean): PlotlyJson {
  const least = values.reduce((a, b) => Math.min(a, b), Infinity);
  const most = values.reduce((a, b) => Math.max(a, b), -Infinity);
  if (!log) return values.every(Number.isInteger) && most - least <= 12 && most <= 30 ? { dtick: 1 } : {};
  const decades = Math.log10(most / least);
  return { type: "log", exponentformat: "power", ...(decades > 1.5 && decades < 9 && { dtick: 1 }) };
}

function scatterTrace(name: string, points: Points): PlotlyJson {
  return {
    type: "scatter",
    name: plotText(name),
    x: points.map(([x]) => Number(x)),
    y: points.map(([, y]) => Number(y)),
  };
}

function boundTrace([name, points]: [string, Points], index: number): PlotlyJson {
  const line = { color: COLORS.grey, width: 2, dash: DASHES[index % DASHES.length] };
  return { ...scatterTrace(name, points), mode: "lines", line };
}

function requireLength(name: string, values: readonly Quantity[], expected: number): void {
  if (values.length !== expected) {
    throw new InputError(
      `The series "${name}" has ${values.length} values, but the chart has ${expected} places.`,
    );
  }
}

function brief(value: Quantity): string {
  const number = Number(value);
  return String(Number.isSafeInteger(number) ? number : Number(number.toPrecision(3)));
}
