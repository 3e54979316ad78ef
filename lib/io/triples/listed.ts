// Triples in JSON, and in brackets as the paper and programs write them.
import { describeValue } from "../../core/errors";
import { wordSpans } from "../account";
import { withoutCode } from "../code";
import { requireKnownVersion, scalarSpan } from "../instances/json";
import { type JsonBranch, describeNode, member, parseJsonTree, requireList } from "../json-tree";
import { withoutLatex } from "../latex";
import { errorAt } from "../place";
import { blank } from "../source";
import { NOTE_ADVICE, toName } from "../table";
import type { Entries, Entry } from "./tabled";

export function jsonEntries(text: string): Entries {
  const [root, second] = parseJsonTree(text);
  if (second) throw errorAt(text, second.offset, "expected nothing more after the triples.");
  const spans = requireKnownVersion(text, root);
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
  const entries = list.items.map((node, index) => {
    const { items, offset, offsets } =
      (typeof node !== "string" && bySides(node)) ||
      requireList(text, node, list.offsets[index], "a list of three names");
    const names = items.map((item, side) => {
      const bare = !`"'`.includes(text[offsets[side]]);
      if (typeof item === "string" && (!bare || /^-?\d+$/.test(item))) return toName(item);
      throw errorAt(
        text,
        offsets[side],
        `expected a name in quotes or an integer, but found ${describeNode(item)}.`,
      );
    });
    return { names, offset, offsets, spans: offsets.flatMap((at) => scalarSpan(text, at)) };
  });
  return { entries, spans, headless: !root.keys && !(list.items[0] as JsonBranch | undefined)?.keys };
}

/** {"x": "x1", "y": "y1", "z": "z1"} as a list. */
function bySides(node: JsonBranch): JsonBranch | undefined {
  const sides = [..."xyz"].flatMap((side) => member(node, side) ?? member(node, side.toUpperCase()) ?? []);
  if (sides.length < 3) return undefined;
  return {
    offset: node.offset,
    items: sides.map(({ node }) => node),
    offsets: sides.map(({ offset }) => offset),
  };
}

/** A bracket with no other inside it. */
const INNERMOST = /(?<![\p{L}\d])[(⟨[{]([^()⟨⟩{}[\]]*)[)⟩\]}]/gu;
const OPENS_TRIPLE = /(?:^|[{=[(])[ \t"]*[(⟨[{][^(){}[\]\n]*[^\s(){}[\]][, ]+[^\s(){}[\]]/m;
/** X = {x1, x2} only lists a side, and d1 = (…) only names a triple. */
const SIDE = /(?<![\p{L}\d])[WXYZ] *= *\{[^(){}[\]⟨]*\}/gu;
const TRIPLE_NAME = /(?<![\p{L}\d])\p{L}_*\d+ *[=:](?= *[(⟨][^(⟨])/gu;

/** Undefined if the text has no triples in brackets. All else in it must be punctuation, "D =", or a title above. */
export function bracketedEntries(original: string): Entries | undefined {
  const text = withoutCode(withoutLatex(original)).replace(SIDE, blank).replace(TRIPLE_NAME, blank);
  // {3, 3, 4} is a multiset, unless it stands in a list as Mathematica writes one.
  if (!OPENS_TRIPLE.test(text) || (/\{ *\d/.test(text) && !/\{\s*\{/.test(text))) return undefined;
  const entries = [...text.matchAll(INNERMOST)].flatMap(({ index, 1: inside }) =>
    // MATLAB has all the triples in one bracket, parted by semicolons.
    [...inside.matchAll(inside.includes(";") ? /[^;\s][^;]*/g : /\S[^]*/g)].map((row): Entry => {
      const start = index + 1 + row.index;
      const words = row[0].includes(",") ? row[0].split(",") : (row[0].match(/'[^']*'|"[^"]*"|\S+/g) ?? []);
      return {
        names: words.map((name) => toName(name.replace(/_+(?=\d)|["']/g, ""))),
        offset: inside.includes(";") ? start : index,
        spans: wordSpans(text, start, start + row[0].length),
      };
    }),
  );
  const above = /^[^(),]*[=:\n]/.exec(text.slice(0, entries[0]?.offset ?? 0))?.[0] ?? "";
  const head = /\d +\p{L}+\d/u.test(above) ? 0 : above.length;
  const stray = /[^\s,;.{}[\]()"]+/.exec(text.replace(INNERMOST, blank).slice(head));
  if (!stray) return { entries };
  const cause = `${describeValue(stray[0])} is not part of a triple such as (x1, y1, z1). ${NOTE_ADVICE}`;
  throw errorAt(text, head + stray.index, cause);
}
