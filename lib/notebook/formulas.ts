/** Code and escaped dollars are matched only so that no formula is seen in them. Each group is a formula. */
const CODE_OR_FORMULA = new RegExp(
  [
    /^[ >]*(?<fence>`{3,}|~{3,})[^`\n]*\n[^]*?(?:^[ >]*\k<fence>|(?![^]))/,
    /(?<!`)(?<ticks>`+)(?!`)(?:(?!\n\n)[^])+?(?<!`)\k<ticks>(?!`)/,
    /\$\$(?<display>(?:(?!\n\n)[^])+?)\$\$/,
    /\\\\\[(?<bracketed>(?:(?!\n\n)[^])+?)\\\\\]/,
    /(?<environment>\\begin\{(?<name>[a-z]+\*?)\}[^]*?\\end\{\k<name>\})/,
    /\$(?<inline>(?:\\[^]|(?!\n\n)[^$\\`])+)\$/,
    /\\\\\((?<parenthesised>(?:(?!\n\n)[^])+?)\\\\\)/,
    /\\[$`\\]/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gm",
);

/** Private-use characters, which Markdown leaves alone. */
const STAND_IN = /\uE000(\d+)\uE001/g;

export interface Formula {
  /** With its delimiters. */
  readonly written: string;
  readonly tex: string;
  readonly display: boolean;
}

export interface LiftedFormulas {
  /** The Markdown, with a stand-in for each formula. */
  readonly text: string;
  /** Replaces the stand-ins in something that was made from `text`. */
  putBack(made: string, show: (formula: Formula) => string): string;
}

/** As in Jupyter, formulas are lifted out of Markdown first, so that their `_` and `*` are not read as emphasis. */
export function liftFormulas(source: string): LiftedFormulas {
  const lifted: Formula[] = [];
  const text = source.replace(/\r\n?/g, "\n").replace(CODE_OR_FORMULA, (written: string, ...rest) => {
    const { display, bracketed, environment, inline, parenthesised } = rest.at(-1);
    const block = display ?? bracketed ?? environment;
    const tex = (block ?? inline ?? parenthesised)?.replace(/\n *(> ?)+/g, "\n");
    if (tex === undefined) return written;
    return `\uE000${lifted.push({ written, tex, display: block !== undefined }) - 1}\uE001`;
  });
  return {
    text,
    putBack: (made, show) => made.replace(STAND_IN, (all, at) => (lifted[at] ? show(lifted[at]) : all)),
  };
}
