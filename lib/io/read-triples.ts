import { describeValue } from "../core/errors";
import { SIDE_NAMES, type Triple, toTriples } from "../reductions/triples";
import type { TextOrBytes } from "./decode";
import { requireKnownVersion } from "./json-instances";
import { describeNode, looksLikeJson, member, parseJsonTree, requireList } from "./json-tree";
import { withoutLatex } from "./latex";
import { looksLikeNotation } from "./notation";
import { looksNumeric } from "./numerals";
import { errorAt, placeAt } from "./place";
import { fromFile, sourceText } from "./source";
import { NOTE_ADVICE, type Row, isTitle, readTable, splitFirstCell, toName } from "./table";

/** A set of triples, tagged to tell it from an instance. */
export interface TripleList {
  readonly kind: "triples";
  readonly triples: readonly Triple[];
  /** What the file holds that is no part of a triple, a sentence for each. Missing if there is nothing. */
  readonly notes?: readonly string[];
}

interface Entry {
  readonly names: readonly string[];
  readonly offset: number;
  readonly offsets?: readonly number[];
}

/** An instance of MAX 3DM-3: JSON, one triple a line, or D = {(x1, y1, z1), …}. */
export function readTriples(input: TextOrBytes): Triple[] {
  return triplesIn(sourceText(input));
}

/** As `readTriples`, from a file. */
export function loadTriples(path: string): Triple[] {
  return fromFile(path, readTriples);
}

const TUPLE = /(?<![\p{L}\d])[(⟨]([^()⟨⟩{}\n]*,[^()⟨⟩{}\n]*)[)⟩]/gu;

/** Tells triples from an instance by the start of the text: their elements are names, not numbers. */
export function holdsTriples(text: string): boolean {
  if (looksLikeJson(text)) {
    if (/\btriples["']?\s*:/.test(text)) return !text.includes("multisets");
    return /^\s*\[\s*\[(?:\s*["']\p{L}[^"'\n]*["']\s*,?){3}\s*\]/u.test(text);
  }
  const start = withoutLatex(text.slice(0, 4000));
  if (
    looksLikeNotation(
      start.replace(TUPLE, (tuple) => (/\p{L}/u.test(tuple) ? "t" : tuple)).replace(/=\s*\{\s*t/, ""),
    )
  ) {
    return false;
  }
  const lines = start.split("\n").map((line) => line.split(/[\s,;"(){}[\]]+/).filter(Boolean));
  const numeric = lines.some((words) => words.some(looksNumeric) && !isTitle(words.join(" ")));
  const threeNames = /^(?:[^,;\t\n]+[,;\t]){2}[^,;\t\n]+[,;\t]*$|^ *\S+ +\S+ +\S+ *$/m;
  const headsSides = (words: string[]): boolean => SIDE_NAMES.every((side) => words.includes(side));
  // A lone "S, T, U" is a header that lost its table.
  const enough = /\d|\S\s*\n\s*\S/.test(start);
  return (
    !numeric && (start.search(TUPLE) >= 0 || (enough && (threeNames.test(start) || lines.some(headsSides))))
  );
}

export function triplesIn(text: string): Triple[] {
  const entries = looksLikeJson(text) ? jsonEntries(text) : (tupleEntries(text) ?? tableEntries(text));
  for (const { names, offset, offsets } of entries) {
    if (names.length !== 3) {
      const advice = /\{ *\d/.test(text) ? " The input looks like multisets of integers, not triples." : "";
      const cause = `a triple needs three names, but this has ${names.length}.${advice}`;
      throw errorAt(text, offsets?.[3] ?? offset, cause);
    }
    const side = names.indexOf("");
    if (side >= 0)
      throw errorAt(text, offsets?.[side] ?? offset, `name ${side + 1} of this triple is missing.`);
  }
  return toTriples(
    entries.map(({ names }) => names),
    (index) => {
      const { line, column } = placeAt(text, entries[index].offset);
      return `the triple at line ${line}, column ${column}`;
    },
  );
}

function jsonEntries(text: string): Entry[] {
  const [root, second] = parseJsonTree(text);
  if (second) throw errorAt(text, second.offset, "expected nothing more after the triples.");
  requireKnownVersion(text, root);
  const given = root.keys
    ? (member(root, "triples") ?? member(root, "counterexample"))
    : { node: root, offset: root.offset };
  const inner = given && typeof given.node !== "string" ? (member(given.node, "triples") ?? given) : given;
  if (!inner) {
    throw errorAt(
      text,
      root.offset,
      'this object has no "triples". Write {"triples": [["x1", "y1", "z1"]]}.',
    );
  }
  const list = requireList(text, inner.node, inner.offset, "a list of triples");
  return list.items.map((node, index) => {
    const { items, offset, offsets } = requireList(text, node, list.offsets[index], "a list of three names");
    const names = items.map((item, side) => {
      const bare = !`"'`.includes(text[offsets[side]]);
      if (typeof item === "string" && (!bare || /^-?\d+$/.test(item))) return toName(item);
      throw errorAt(
        text,
        offsets[side],
        `expected a name in quotes or an integer, but found ${describeNode(item)}.`,
      );
    });
    return { names, offset, offsets };
  });
}

/** Triples in brackets. Whatever else the text holds must be punctuation, "D =", or a title above them. */
function tupleEntries(original: string): Entry[] | undefined {
  const text = withoutLatex(original);
  if (!/(?:^|[{=])[ \t"]*[(⟨][^()\n]*,/m.test(text)) return undefined;
  const entries = [...text.matchAll(TUPLE)].map((found) => ({
    names: found[1].split(",").map((name) => toName(name.replace(/_(?=\d)|["']/g, ""))),
    offset: found.index,
  }));
  const firstOffset = entries[0]?.offset ?? 0;
  const above = /^[^(),]*[=\n]/.exec(text.slice(0, firstOffset))?.[0] ?? "";
  const head = /\d +\p{L}+\d/u.test(above) ? 0 : above.length;
  const rest = text.replace(TUPLE, (tuple) => " ".repeat(tuple.length)).slice(head);
  const stray = /[^\s,;.{}[\]"]+/.exec(rest);
  if (!stray) return entries;
  throw errorAt(
    text,
    head + stray.index,
    `${describeValue(stray[0])} is not part of a triple such as (x1, y1, z1). ${NOTE_ADVICE}`,
  );
}

function tableEntries(text: string): Entry[] {
  const saved = readTable(text).rows;
  const delimited = saved.some(({ cells }) => cells.length >= 3);
  const rows = saved.map((row) => (delimited || row.cells.length > 1 ? row : splitFirstCell(row, /\S+/g)));
  // Two names are more likely a triple that lost one than a title, and so are numbered names.
  const isHeading = ({ cells }: Row): boolean =>
    cells.length === 1 ||
    (!delimited && cells.length !== 3 && !cells.some((cell) => /^\p{L}?\d{1,3}$/u.test(cell)));
  const [first, ...others] = rows.slice(
    Math.max(
      0,
      rows.findIndex((row) => !isHeading(row)),
    ),
  );
  if (!first) return [];

  const sides = headerColumns(text, first, others);
  const margin = rows.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), Infinity);
  return (sides ? others : [first, ...others]).map(({ cells, offsets }) => {
    const unnamed = cells.flatMap((_, column) =>
      column >= (sides ? first.cells.length : margin) ? column : [],
    );
    const columns = [...(sides ?? []), ...unnamed];
    return {
      names: columns.map((column) => toName(cells[column])),
      offset: offsets[margin],
      offsets: columns.map((column) => offsets[column]),
    };
  });
}

/** The columns of X, Y and Z, if the first row is a header. Its other columns are then left alone. */
function headerColumns(text: string, { cells, offsets }: Row, others: readonly Row[]): number[] | undefined {
  if (others.some((other) => other.cells.some((name, column) => name && name === cells[column])))
    return undefined;
  const numbered = (name: string): boolean => /\d/.test(name);
  const columns = ["x", "y", "z"].map((side) => cells.findIndex((cell) => cell.toLowerCase() === side));
  if (columns.includes(-1)) {
    const standsOut = !cells.some(numbered) && others.every((other) => other.cells.every(numbered));
    if (!standsOut || others.length === 0 || cells.length !== 3) return undefined;
  } else if (cells.includes("X") || others.some((other) => other.cells.some(numbered))) return columns;
  const cause =
    "this line could be a header or a triple. Write a header as X, Y, Z; if it is a triple, put X, Y, Z above it.";
  throw errorAt(text, offsets[0], cause);
}
