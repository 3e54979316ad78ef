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

/** A picture to play with, as `explore` makes it. */
export interface Explorable {
  readonly kind: "explorable";
  /** Plain JSON, which the page checks before it uses any of it. */
  readonly data: Record<string, unknown>;
  /** What a viewer that runs nothing shows in its place. */
  readonly still: Figure;
}

/** Anything that `show` can put under a cell. */
export type View = Figure | Panel | Prose | Explorable;

/** Whether a value is a whole view, and not just some object with such a `kind`. */
export function isView(value: unknown): value is View {
  const view = value as View | null | undefined;
  switch (view?.kind) {
    case "figure":
      return Array.isArray(view.data) && typeof view.description === "string";
    case "panel":
      return typeof view.html === "string" && typeof view.text === "string";
    case "prose":
      return typeof view.markdown === "string";
    case "explorable":
      return typeof view.data === "object" && isView(view.still);
    default:
      return false;
  }
}
