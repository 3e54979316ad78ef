// Tells which form the instances in a text are written in, and hands the text to that form's reader.
import { InputError } from "../../core/errors";
import { sum } from "../../core/integers";
import { looksLikeJson } from "../json-tree";
import { attempt } from "../place";
import { printedTable } from "../printed-tables";
import { readSession } from "../session";
import { blank } from "../source";
import { type Table, readTable } from "../table";
import { countedDrafts } from "./counted";
import { type Draft, isBalanced, toDraft } from "./drafts";
import { jsonDrafts } from "./json";
import { looksLikeNotation, notationDrafts } from "./notation";
import { printedDrafts } from "./printed-vectors";
import { readForgivingly } from "./second-readings";
import { sumDrafts } from "./sums";
import { DIRECTION_FLAGS, type Direction } from "./table-multisets";
import { tableDrafts } from "./table-sections";

export interface Reading {
  readonly drafts: readonly Draft[];
  /** The table that they were found in, if any. */
  readonly table?: Table;
}

export function readDrafts(text: string, direction: Direction | undefined): Reading {
  const holdsInstance = ({ drafts }: Reading): boolean =>
    drafts.some(({ multisets }) => multisets.length > 1);
  return readForgivingly(text, (whole) =>
    readSession(whole, (part) => readForm(part, direction), holdsInstance),
  );
}

function readForm(text: string, direction: Direction | undefined): Reading {
  const printed = printedTable(text);
  if (printed) return tableDrafts(printed, direction);
  const listed = printedDrafts(text) ?? bracketedDrafts(text) ?? sumDrafts(text);
  if (listed) return { drafts: listed.map((draft) => asMatrix(draft, direction)) };

  const plain = attempt(() => tableDrafts(readTable(withoutBullets(text)), direction));
  const fits = !(plain instanceof InputError) && plain.drafts.every(({ multisets }) => isBalanced(multisets));
  // The counts of a contest's input come first, so a long text that is fine as it stands is not read twice.
  const counted = direction || (fits && text.length > 10_000) ? undefined : countedDrafts(text);
  if (counted && !fits) return { drafts: counted };
  if (plain instanceof InputError) throw plain;
  return {
    ...plain,
    drafts: plain.drafts.map((draft) => ({ ...draft, note: doubtAbout(draft, counted !== undefined) })),
  };
}

/** Counts and totals without a heading keep the sums equal, so only the user can know. */
function doubtAbout({ multisets }: Draft, couldBeCounted: boolean): string | undefined {
  const each = (test: (values: readonly bigint[]) => boolean): boolean =>
    multisets.length > 1 && multisets.every(({ values }) => values.length > 2 && test(values));
  if (couldBeCounted || each((values) => values[0] === BigInt(values.length - 1))) {
    return "The first numbers could be counts of the others, but were read as integers. If they are counts, remove them.";
  }
  if (each((values) => sum(values) === 2n * values.at(-1)!)) {
    return "The last integer of each multiset is the sum of the others. If these are totals, remove them.";
  }
  return undefined;
}

function bracketedDrafts(text: string): Draft[] | undefined {
  if (!looksLikeJson(text)) return looksLikeNotation(text) ? notationDrafts(text) : undefined;
  // Python nests tuples and arrays in its lists, MATLAB has semicolons, and numpy prints no commas.
  if (/[(;]/.test(text) && /[(;]/.test(text.replace(/"[^"\n]*"|'[^'\n]*'/g, ""))) return notationDrafts(text);
  const drafts = attempt(() => jsonDrafts(text));
  if (!(drafts instanceof InputError)) return drafts;
  if (text.includes(",")) throw drafts;
  return notationDrafts(text);
}

/** "1. 3 3 4" and "- 3 3 4", where every line is so marked. */
function withoutBullets(text: string): string {
  const bullet = /^ *(?:[-*•]|\d\d?[.)]) +(?!\d+\.(?!\d))/gm;
  return text.search(bullet) >= 0 && !/\d/.test(text.replace(new RegExp(`${bullet.source}.*`, "gm"), ""))
    ? text.replace(bullet, blank)
    : text;
}

/** Lists of one length without labels are the rows of a matrix, whose columns may be what is meant. */
function asMatrix(draft: Draft, direction: Direction | undefined): Draft {
  const { multisets: rows } = draft;
  const isMatrix = rows.every(
    ({ label, fault, values }) => !label && !fault && values.length === rows[0].values.length,
  );
  if (rows.length < 2 || !isMatrix || isBalanced(rows)) return draft;
  const columns = rows[0].values.map((_, at) => ({
    values: rows.map(({ values }) => values[at]),
    spans: at === 0 ? rows.flatMap(({ spans }) => spans) : [],
    offset: rows[0].offset,
  }));
  if (direction === "columns") return { ...draft, ...toDraft(columns, draft) };
  const advice = isBalanced(columns)
    ? `The columns do have equal sums: to read them as the multisets, add ${DIRECTION_FLAGS.columns}.`
    : columns.length === 3
      ? 'If these are triples, put "triples =" before them.'
      : undefined;
  return { ...draft, advice: () => advice };
}
