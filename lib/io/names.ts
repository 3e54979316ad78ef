// What the words beside the numbers say: whether they can be a name, and whether they name a multiset at all.

const NUMBERED =
  /^(?:#?\d+|\d+(?:st|nd|rd|th|[a-d])|\d{4}-\d\d-\d\d(?:[ T][\d:]+)?|\d\d?[./]\d\d?[./]\d{4})$/;

/** S1, Run 2 and 7 can be names. 3², 3x2 and 3+3+4 are data that was not understood, and must not pass for one. */
export function isName(text: string): boolean {
  if (!/\p{N}/u.test(text) || NUMBERED.test(text.replace(/ *[:=]$/, ""))) return true;
  if (/(?<![\p{L}\d_.-])\d+[\s,+]+(?!(?:19|20)\d\d\b)\d+(?!\p{L})/u.test(text)) return false;
  if (/(?<![\p{L}\d_])\d+(?:[x×*^+]\d|\p{No})/u.test(text)) return false;
  return /^[^\p{L}\p{N}]*\p{L}|^\d+[ .)_-]+\p{L}{3}/u.test(text);
}

const SOLUTION =
  /(?<!\p{L})(?:solutions?|sol|answers?|m?cip|optim(?:um|a|al)|opt|witness|common partition)(?!\p{L})/iu;
const RESULT =
  /^(?:parts|partition|results?|expected|best|output|greedy|pieces|cuts|plan|split|transfers|(?:my )?(?:attempt|guess|candidate))$/i;
const FIGURE = new RegExp(
  String.raw`^(?:(?:grand |sub-?|check)?(?:totals?|sums?)|Σ|sizes?|counts?|len(?:gth)?s?|cardinality|min|max|mean|average|` +
    String.raw`seed|id|index|instance|case|year|date|time|seconds|ratio|(?:lower|upper)[ _]?bound|target|version|` +
    String.raw`(?:number|num|no\.?|#)[ _]?(?:of )?\p{L}*|n[_ ]\p{L}+|\|.+\|)$`,
  "iu",
);

/** Whether a label says that its list is an answer to the instance, and so no part of it. */
export function namesSolution(label = ""): boolean {
  return SOLUTION.test(label.replace(/([a-z])([A-Z])/g, "$1 $2"));
}

/** As `namesSolution`, for words that could also be a multiset's own name. */
export function mayNameSolution(label = ""): boolean {
  return RESULT.test(label);
}

/** Whether a label names a figure about the multisets, such as their size or sum. */
export function namesFigure(label = ""): boolean {
  return FIGURE.test(label);
}

/** The paper's letters for counts. They can also name multisets, so they prove nothing alone. */
export function mayNameFigure(label = ""): boolean {
  return /^[kmn]$/i.test(label);
}

const ORDINAL = /^(?:first|second|third|fourth|fifth|sixth|seventh|eighth|ninth|tenth)$/i;

/** S, T, U or A, B, C; S1, S2, S3; "Set A", "Set B"; first, second. */
export function isSeries(labels: readonly string[]): boolean {
  if (labels.every((label) => /^\p{L}$/u.test(label))) {
    const codes = [...new Set(labels)].map((label) => label.toUpperCase().charCodeAt(0));
    return [1, -1].some((step) => codes.every((code, at) => code === codes[0] + step * at));
  }
  const stems = labels.map((label) => label.replace(/\d+|(?<=[ _])\p{L}$|['′]+$/gu, "").toLowerCase());
  return new Set(stems).size === 1 || labels.every((label) => ORDINAL.test(label));
}

/** The headings that R, pandas, MATLAB and Excel make up for columns without names: V1, V2, V3 or 0, 1, 2. */
export function isMadeUpHeader(cells: readonly string[]): boolean {
  const [, before, first, after] =
    /^(|V|X|Var|\[,|\.\.\.|[Cc]ol(?:umn)?[ _]?|[Ff]ield ?)([01])(\]?)$/.exec(cells[0]) ?? [];
  return (
    first !== undefined &&
    cells.length > 1 &&
    cells.every((cell, at) => cell === `${before}${Number(first) + at}${after}`)
  );
}

/** What pandas and R print where a shorter column has ended. */
export function isPadding(cell: string): boolean {
  return /^(?:NA|NaN|nan|<NA>|None|null)$/.test(cell);
}
