/** One plotly trace or layout, as plain JSON with no bigint in it. */
export type PlotlyJson = Record<string, unknown>;

/** A plotly figure. */
export interface Figure {
  readonly kind: "figure";
  readonly data: readonly PlotlyJson[];
  readonly layout: PlotlyJson;
  /** What the figure shows, in words: its text alternative. */
  readonly description: string;
}

/** A table or other formatted text. Users' text is already escaped in `html`; `text` says the same plainly. */
export interface Panel {
  readonly kind: "panel";
  /** May hold LaTeX between `\(` and `\)`. */
  readonly html: string;
  readonly text: string;
}

/** Markdown, such as a listing of source code. */
export interface Prose {
  readonly kind: "prose";
  readonly markdown: string;
}

/** Anything that `show` can put under a cell. */
export type View = Figure | Panel | Prose;
