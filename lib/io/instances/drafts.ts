// Every format is first read into drafts. Finding where one instance ends, and checking it, is then shared.
import { InputError, describeValue } from "../../core/errors";
import { type Instance, integerCount, multisetName } from "../../core/instance";
import { distance, sum } from "../../core/integers";
import type { Spans } from "../account";
import { requireWithin } from "../limits";
import { type Fault, errorAt, placeAt } from "../place";
import { endsInSolution, oddOneOut, withoutRemarks } from "./remarks";

/** An instance with the names that its file gives. */
export interface LabelledInstance {
  readonly kind: "instance";
  readonly multisets: Instance;
  /** One for each multiset, if the file names them all. */
  readonly labels?: readonly string[];
  /** The instance's title, if it has one. */
  readonly name?: string;
  /** What the file holds that is no part of any instance, a sentence for each. Missing if there is nothing. */
  readonly notes?: readonly string[];
}

/** Integers, with where they stand. */
export interface Integers {
  readonly values: bigint[];
  readonly spans: number[];
  /** About the first that is no positive integer. It is kept for later, so that it spoils only its own instance. */
  fault?: Fault;
}

export interface DraftMultiset extends Integers {
  readonly offset: number;
  readonly label?: string;
  readonly labelSpans?: Spans;
  /** Whether an empty line or column comes before it. */
  readonly afterGap?: boolean;
}

export interface Title {
  readonly name?: string;
  readonly nameSpans?: Spans;
}

export interface Draft extends Title {
  readonly multisets: readonly DraftMultiset[];
  readonly offset: number;
  readonly fault?: Fault;
  /** Whether the file says in so many words that these are the multisets. */
  readonly declared?: boolean;
  /** What else was used to read it, such as the version of the format. */
  readonly spans?: Spans;
  /** What the user should know about how it was read. */
  readonly note?: string;
  /** What to try if this is no instance. It is worked out only then. */
  readonly advice?: () => string | undefined;
}

export function toDraft(multisets: readonly DraftMultiset[], title?: Title): Draft {
  const { name, nameSpans } = title ?? {};
  return { multisets: withoutRemarks(multisets), offset: multisets[0]?.offset ?? 0, name, nameSpans };
}

export function faultyDraft(offset: number, fault: Fault, title?: Title): Draft {
  return { ...toDraft([], title), offset, fault };
}

export function isBalanced(multisets: readonly DraftMultiset[]): boolean {
  if (multisets.length < 2 || multisets.some(({ fault }) => fault)) return false;
  const total = sum(multisets[0].values);
  return total > 0n && multisets.every(({ values }) => sum(values) === total);
}

/** Cuts a list before each item that `starts` a new run. */
export function runs<Item>(items: readonly Item[], starts: (item: Item, index: number) => unknown): Item[][] {
  const result: Item[][] = [];
  items.forEach((item, index) => {
    if (starts(item, index) || index === 0) result.push([]);
    result[result.length - 1].push(item);
  });
  return result;
}

/** One instance, or several if the labels start over or gaps set apart groups of two or more multisets. */
export function splitIntoInstances(found: readonly DraftMultiset[], title?: Title): Draft[] {
  const multisets = withoutRemarks(found);
  const first = multisets[0]?.label;
  const byLabel = runs(multisets, ({ label }) => label !== undefined && label === first);
  const byGap = runs(multisets, ({ afterGap }) => afterGap);
  const groups = [byLabel, ...(isOneSeries(multisets) ? [] : [byGap])].find(
    (each) => each.length > 1 && (each.every(({ length }) => length > 1) || isMostlyInstances(each)),
  );
  return groups ? groups.map((group) => toDraft(group)) : [toDraft(multisets, title)];
}

/** Among instances with sums of their own, a lone multiset is an instance that has lost the rest. */
function isMostlyInstances(groups: readonly (readonly DraftMultiset[])[]): boolean {
  return 2 * groups.filter(isBalanced).length > groups.length && !isBalanced(groups.flat());
}

/** S1, S2, S3, S4 or A, B, C, D with equal sums belong together across a gap. S1, T1, S2, T2 may not. */
function isOneSeries(multisets: readonly DraftMultiset[]): boolean {
  if (multisets.some(({ label }) => label === undefined) || !isBalanced(multisets)) return false;
  const stems = new Set(multisets.map(({ label }) => label!.replace(/\d/g, "")));
  return stems.size === 1 || stems.size === multisets.length;
}

/** Everything in the text that ends up in the instance: integers, and the labels and name if it keeps them. */
export function usedSpans({ multisets, name, nameSpans = [], spans = [] }: Draft): Spans[] {
  const labelled = multisets.every(({ label }) => label);
  return [
    spans,
    name ? nameSpans : [],
    ...multisets.flatMap((multiset) => [multiset.spans, (labelled && multiset.labelSpans) || []]),
  ];
}

export function faultOf(draft: Draft): Fault | undefined {
  return draft.fault ?? draft.multisets.find(({ fault }) => fault)?.fault;
}

export function checkDraft(text: string, draft: Draft): LabelledInstance {
  const { multisets, offset, name, advice, declared } = draft;
  const k = multisets.length;
  const nameOf = (index: number): string => shortLabel(multisets[index].label ?? multisetName(index, k));
  function refusal(at: number, cause: string): InputError {
    return errorAt(text, at, [cause, advice?.()].filter(Boolean).join(" "));
  }

  const fault = faultOf(draft);
  if (fault) throw fault();
  if (k < 2) {
    throw refusal(
      offset,
      `an instance needs at least two multisets, but there ${k ? "is only 1" : "are none"}.`,
    );
  }
  const empty = multisets.findIndex(({ values }) => values.length === 0);
  if (empty >= 0) {
    throw refusal(multisets[empty].offset, `${nameOf(empty)} is empty, but it needs at least one integer.`);
  }
  const instance = multisets.map(({ values }) => values);
  requireWithin("integers", integerCount(instance));

  const sums = instance.map(sum);
  if (sums.some((total) => total !== sums[0])) {
    // With three or more, the one to blame is the one that the others outvote.
    const usual = k > 2 && sums[1] === sums[2] ? 1 : 0;
    const odd = sums.findIndex((total) => total !== sums[usual]);
    const difference = distance(sums[odd], sums[usual]);
    throw refusal(
      multisets[odd].offset,
      `the multisets must have equal sums, but ${nameOf(usual)} (line ${placeAt(text, multisets[usual].offset).line}) ` +
        `sums to ${describeValue(sums[usual])} and ${nameOf(odd)} to ${describeValue(sums[odd])}: ` +
        `a difference of ${describeValue(difference)}.`,
    );
  }
  const solution = declared ? undefined : endsInSolution(multisets);
  const last = multisets[k - 1];
  const doubt =
    `${last.label ? shortLabel(last.label) : "this list"} is a common partition of the other lists, so it may be an answer and not a multiset. ` +
    'If it is an answer, call it "solution".';
  if (solution === "likely") {
    throw errorAt(text, last.offset, `${doubt} If it is a multiset, name them all alike, as in S1, S2, S3.`);
  }
  const labels = multisets.flatMap(({ label }) => label || []);
  const odd = declared ? undefined : oddOneOut(multisets);
  const note = solution
    ? doubt
    : odd &&
      `${shortLabel(odd.label!)} on line ${placeAt(text, odd.offset).line} was read as one more multiset, though its name does not follow the others'. If it is none, remove it.`;
  return {
    kind: "instance",
    multisets: instance,
    ...(labels.length === k && { labels }),
    ...(name && { name }),
    ...(note && { notes: [note] }),
  };
}

/** A plain name as it is, and any other in quotes and cut short. */
function shortLabel(label: string): string {
  return /^[\p{L}\p{N}_]{1,30}$/u.test(label) ? label : describeValue(label);
}
