// Every format is first read into drafts. Finding where one instance ends, and checking it, is then shared.
import { InputError, describeValue } from "../core/errors";
import { type Instance, integerCount, multisetName } from "../core/instance";
import { distance, sum } from "../core/integers";
import { requireWithin } from "./limits";
import { errorAt, placeAt } from "./place";

/** An instance with the names that its file gives. */
export interface LabelledInstance {
  readonly kind: "instance";
  readonly multisets: Instance;
  /** One for each multiset, if the file names them all. */
  readonly labels?: readonly string[];
  /** The instance's title, if it has one. */
  readonly name?: string;
  /** What the file holds that is no part of the instance, a sentence for each. Missing if there is nothing. */
  readonly notes?: readonly string[];
}

export interface DraftMultiset {
  readonly values: bigint[];
  readonly offset: number;
  readonly label?: string;
  /** Whether an empty line or column comes before it. */
  readonly afterGap?: boolean;
}

export interface Draft {
  readonly multisets: readonly DraftMultiset[];
  readonly offset: number;
  readonly name?: string;
  /** What to try if this is no instance. It is worked out only then. */
  readonly advice?: () => string | undefined;
}

export function toDraft(multisets: readonly DraftMultiset[], name?: string): Draft {
  return { multisets, offset: multisets[0]?.offset ?? 0, name };
}

export function isBalanced(multisets: readonly DraftMultiset[]): boolean {
  if (multisets.length < 2) return false;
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
export function splitIntoInstances(multisets: readonly DraftMultiset[], name?: string): Draft[] {
  const first = multisets[0]?.label;
  const byLabel = runs(multisets, ({ label }) => label !== undefined && label === first);
  const byGap = runs(multisets, ({ afterGap }) => afterGap);
  const groups = [byLabel, ...(isOneSeries(multisets) ? [] : [byGap])].find(
    (each) => each.length > 1 && each.every((group) => group.length > 1),
  );
  return groups ? groups.map((group) => toDraft(group)) : [toDraft(multisets, name)];
}

/** S1, S2, S3, S4 or A, B, C, D with equal sums belong together across a gap. S1, T1, S2, T2 may not. */
function isOneSeries(multisets: readonly DraftMultiset[]): boolean {
  if (multisets.some(({ label }) => label === undefined) || !isBalanced(multisets)) return false;
  const stems = new Set(multisets.map(({ label }) => label!.replace(/\d/g, "")));
  return stems.size === 1 || stems.size === multisets.length;
}

export function checkDraft(text: string, { multisets, offset, name, advice }: Draft): LabelledInstance {
  const k = multisets.length;
  const nameOf = (index: number): string => shortLabel(multisets[index].label ?? multisetName(index, k));
  function fault(at: number, cause: string): InputError {
    return errorAt(text, at, [cause, advice?.()].filter(Boolean).join(" "));
  }

  if (k < 2) {
    throw fault(
      offset,
      `an instance needs at least two multisets, but there ${k ? "is only 1" : "are none"}.`,
    );
  }
  const empty = multisets.findIndex(({ values }) => values.length === 0);
  if (empty >= 0) {
    throw fault(multisets[empty].offset, `${nameOf(empty)} is empty, but it needs at least one integer.`);
  }
  const instance = multisets.map(({ values }) => values);
  requireWithin("integers", integerCount(instance));

  const sums = instance.map(sum);
  if (sums.some((total) => total !== sums[0])) {
    // With three or more, the one to blame is the one that the others outvote.
    const usual = k > 2 && sums[1] === sums[2] ? 1 : 0;
    const odd = sums.findIndex((total) => total !== sums[usual]);
    const difference = distance(sums[odd], sums[usual]);
    throw fault(
      multisets[odd].offset,
      `the multisets must have equal sums, but ${nameOf(usual)} (line ${placeAt(text, multisets[usual].offset).line}) ` +
        `sums to ${describeValue(sums[usual])} and ${nameOf(odd)} to ${describeValue(sums[odd])}: ` +
        `a difference of ${describeValue(difference)}.`,
    );
  }
  const labels = multisets.flatMap(({ label }) => label || []);
  return {
    kind: "instance",
    multisets: instance,
    ...(labels.length === k && { labels }),
    ...(name && { name }),
  };
}

/** A plain name as it is, and any other in quotes and cut short. */
function shortLabel(label: string): string {
  return /^[\p{L}\p{N}_]{1,30}$/u.test(label) ? label : describeValue(label);
}
