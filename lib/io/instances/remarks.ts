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

/**
 * Whether the last list is named unlike the others and is a common partition of them. That is `likely` an answer
 * if the others are named alike, as S and T are. Among names such as left and right, it is only `possibly` one.
 */
export function endsInSolution(multisets: readonly DraftMultiset[]): "likely" | "possibly" | undefined {
  const labels = multisets.map(({ label }) => label ?? "");
  if (multisets.length < 3 || isSeries(labels)) return undefined;
  const { values: parts, label } = multisets.at(-1)!;
  const others = multisets.slice(0, -1).map(({ values }) => values);
  if (parts.length > MOST_PARTS_TRIED || others.some(({ length }) => length >= parts.length))
    return undefined;
  try {
    if (!others.every((values) => isIntegerPartition(parts, values, { timeLimit: 0.5 }))) return undefined;
  } catch (error) {
    if (error instanceof OutOfTime) return undefined;
    throw error;
  }
  return !label || mayNameSolution(label) || isSeries(labels.slice(0, -1)) ? "likely" : "possibly";
}

/** A list whose name repeats another's, or breaks the series of the others, may fit their sum by chance. */
export function oddOneOut(multisets: readonly DraftMultiset[]): DraftMultiset | undefined {
  const labels = multisets.map(({ label }) => label ?? "");
  if (multisets.length < 3 || labels.includes("")) return undefined;
  if (labels.slice(0, -1).includes(labels.at(-1)!) && new Set(labels).size > 1) return multisets.at(-1);
  if (isSeries(labels)) return undefined;
  if (isSeries(labels.slice(0, -1))) return multisets.at(-1);
  return isSeries(labels.slice(1)) ? multisets[0] : undefined;
}
