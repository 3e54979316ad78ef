// What an explorable is about. It is stored in notebooks, so the kernel and the page both check it here.
import { toArranger } from "../approx/packing-rules";
import { toPieces } from "../approx/pieces";
import { plainBasicSets } from "../approx/plain/basic-sets";
import { InputError, describeValue } from "../core/errors";
import { type Instance, type InstanceLike, requirePair, toInstance } from "../core/instance";
import { isRecord } from "../core/options";
import type { Selection } from "../core/selection";
import { type TripleReduction, reduceTriples } from "../reductions/reduce-triples";
import type { TriplesLike } from "../reductions/triples";

export const EXPLORABLE_NAMES = ["planks", "groups", "greedy", "triples", "packing", "lemma"] as const;
/** The name of an explorable. */
export type ExplorableName = (typeof EXPLORABLE_NAMES)[number];

export interface LemmaSubject {
  readonly name: "lemma";
  readonly multisets: Instance;
  /** Set when the subject is triples. `multisets` is then what f makes of them. */
  readonly reduction?: TripleReduction;
  readonly claim: string;
  readonly asPrinted: boolean;
  readonly ignoreHypotheses: boolean;
}

export type Subject =
  /** With no multisets, the levels. */
  | { readonly name: "planks"; readonly multisets?: Instance }
  | { readonly name: "groups" | "greedy"; readonly multisets: Instance }
  | { readonly name: "triples"; readonly reduction: TripleReduction }
  | { readonly name: "packing"; readonly multisets: Instance; readonly start: readonly Selection[] }
  | LemmaSubject;

const VERSION = 1;
/** Past these sizes nothing could be read or grabbed on a screen. */
export const MOST = {
  multisets: 8,
  integers: 24,
  digits: 30,
  triples: 24,
  letters: 12,
  claimLetters: 500,
  sets: 200,
} as const;

/** Plain JSON, with each integer as its digits. */
export function subjectToJson(subject: Subject): Record<string, unknown> {
  const { multisets, reduction, ...rest } = subject as Partial<LemmaSubject>;
  if (reduction) return { version: VERSION, ...rest, triples: reduction.triples, base: reduction.base };
  return {
    version: VERSION,
    ...rest,
    ...(multisets && { multisets: multisets.map((row) => row.map(String)) }),
  };
}

/** Reads what `subjectToJson` wrote. Anyone may have written it, so nothing is taken on trust. */
export function subjectFromJson(json: unknown): Subject {
  if (!isRecord(json)) throw new InputError(`An explorable's data is ${describeValue(json)}, not an object.`);
  if (json.version !== VERSION) {
    throw new InputError(
      `This explorable has version ${describeValue(json.version)}, but this mcip-kit knows only version ${VERSION}.`,
    );
  }
  return toSubject(json);
}

export function toExplorableName(name: unknown): ExplorableName {
  const known = EXPLORABLE_NAMES.find((each) => each === name);
  if (known) return known;
  throw new InputError(
    `There is no explorable ${describeValue(name)}. The explorables are ${EXPLORABLE_NAMES.join(", ")}.`,
  );
}

export function toSubject(fields: Record<string, unknown>): Subject {
  const name = toExplorableName(fields.name);
  if (name === "planks" && fields.multisets === undefined) return { name };
  if (name === "triples") return { name, reduction: smallReduction(fields) };
  if (name === "lemma") return lemmaSubject(fields);
  const multisets = smallInstance(fields.multisets);
  if (name === "greedy") requirePair(multisets, "The greedy explorable");
  if (name !== "packing") return { name, multisets };
  const { start } = toArranger({ start: fields.start as Selection[] })(basicSets(multisets));
  return { name, multisets, start };
}

/** Every three and four of a pair. */
export function basicSets(multisets: Instance): Selection[] {
  const [S, T] = toPieces(requirePair(multisets, "The packing explorable"));
  const sets = plainBasicSets(S, T);
  requireAtMost(sets.length, MOST.sets, "threes and fours");
  return sets;
}

function lemmaSubject(fields: Record<string, unknown>): LemmaSubject {
  const { claim, asPrinted, ignoreHypotheses } = fields;
  if (typeof claim !== "string") {
    throw new InputError(
      `The claim is ${describeValue(claim)}, but it must be text, as in { claim: "2.6" }.`,
    );
  }
  requireAtMost(claim.length, MOST.claimLetters, "letters in a claim");
  if (fields.triples === undefined && fields.base !== undefined)
    throw new InputError("A base is for triples, but this is an MCIP instance.");
  const reduction = fields.triples === undefined ? undefined : smallReduction(fields);
  return {
    name: "lemma",
    multisets: reduction?.multisets ?? smallInstance(fields.multisets),
    reduction,
    claim,
    asPrinted: asPrinted === true,
    ignoreHypotheses: ignoreHypotheses === true,
  };
}

function smallInstance(given: unknown): Instance {
  // The sizes are checked first, so that a huge input costs nothing.
  const rows: unknown[] = Array.isArray(given) ? given : [];
  requireAtMost(rows.filter(Array.isArray).length, MOST.multisets, "multisets");
  for (const row of rows.filter(Array.isArray)) {
    requireAtMost(row.length, MOST.integers, "integers in a multiset");
    for (const value of row) requireAtMost(lengthOf(value), MOST.digits, "digits in an integer");
  }
  return toInstance(given as InstanceLike);
}

function smallReduction({ triples, base }: Record<string, unknown>): TripleReduction {
  if (Array.isArray(triples)) requireAtMost(triples.length, MOST.triples, "triples");
  const reduction = reduceTriples(triples as TriplesLike, { base: base as number | undefined });
  for (const { name } of reduction.elements) requireAtMost(name.length, MOST.letters, "letters in a name");
  return reduction;
}

function lengthOf(value: unknown): number {
  return typeof value === "string" || typeof value === "bigint" ? String(value).length : 0;
}

function requireAtMost(count: number, most: number, things: string): void {
  if (count > most)
    throw new InputError(`An explorable takes at most ${most} ${things}, but there are ${count}.`);
}
