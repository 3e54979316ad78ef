// Lists that stand beside an instance and are no part of it. A solution or a total has the same sum as the
// multisets, so nothing later would notice it: the answer to the larger instance would just be wrong.
import { isIntegerPartition } from "../../core/assign-parts";
import { OutOfTime } from "../../core/budget";
import { sum } from "../../core/integers";
import { isSeries, mayNameFigure, mayNameSolution, namesFigure, namesSolution } from "../names";
import type { DraftMultiset } from "./drafts";

/** Without the lists whose labels say that they are something else, provided that two multisets remain. */
export function withoutRemarks(found: readonly DraftMultiset[]): readonly DraftMultiset[] {
  if (found.length < 3) return found;
  const tests = [namesSolution, mayNameSolution, namesFigure, mayNameFigure];
  const plain = found.filter(({ label }) => !label || !tests.some((names) => names(label)));
  if (plain.length < 2 || plain.length === found.length) return found;

  const sums = new Set(plain.map(({ values }) => sum(values)));
  const inSeries = isSeries([...new Set(plain.map(({ label }) => label ?? ""))]);
  function isRemark({ label, values }: DraftMultiset): boolean {
    const fits = sums.has(sum(values));
    if (namesSolution(label)) return true;
    if (mayNameSolution(label)) return inSeries || !fits;
    if (namesFigure(label)) return values.length === 1 || !fits;
    return mayNameFigure(label) && values.length === 1 && !fits;
  }

  let afterGap = false;
  return found.flatMap((multiset) => {
    afterGap ||= multiset.afterGap ?? false;
    if (isRemark(multiset)) return [];
    const kept = { ...multiset, afterGap };
    afterGap = false;
    return kept;
  });
}

/** Deciding whether a list partitions another is NP-hard, and answers that people paste are short. */
const MOST_PARTS_TRIED = 60;

/** A list that is named unlike the others, and is a common partition of them. */
export function likelySolution(multisets: readonly DraftMultiset[]): DraftMultiset | undefined {
  if (multisets.length < 3 || isSeries(multisets.map(({ label }) => label ?? ""))) return undefined;
  const longest = multisets.reduce((a, b) => (b.values.length > a.values.length ? b : a));
  const others = multisets.filter((multiset) => multiset !== longest);
  const { length } = longest.values;
  if (length > MOST_PARTS_TRIED || others.some(({ values }) => values.length === length)) return undefined;
  try {
    const partitions = ({ values }: DraftMultiset): boolean =>
      isIntegerPartition(longest.values, values, { timeLimit: 0.5 });
    return others.every(partitions) ? longest : undefined;
  } catch (error) {
    if (error instanceof OutOfTime) return undefined;
    throw error;
  }
}
