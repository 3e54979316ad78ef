import { components } from "../core/components";
import { type Selection, selectedValues } from "../core/selection";
import { describeValue } from "../core/errors";
import { integerCount } from "../core/instance";
import type { Hypothesis } from "./claim";
import { type Evidence, withinLimits } from "./evidence";
import { commonIntegers } from "./quantities/general";
import { optimum, smallestRelatedPair } from "./quantities/optimum";
import { instanceText } from "./witnesses";

export const TWO_MULTISETS: Hypothesis = {
  text: "exactly two multisets",
  objection: ({ multisets: { length } }) => (length === 2 ? undefined : `there are ${length}`),
  essential: true,
};

export const FROM_TRIPLES: Hypothesis = {
  text: "a set of triples (MAX 3DM-3)",
  objection: ({ given }) => (given.reduction ? undefined : "this is an MCIP instance"),
  essential: true,
};

export const A_COMMON_INTEGER: Hypothesis = {
  text: "an integer common to all the multisets",
  objection: (evidence) => (commonIntegers(evidence).common.length > 0 ? undefined : "there is none"),
  essential: true,
};

export const NO_COMMON_INTEGER: Hypothesis = {
  text: "no integer common to all the multisets",
  objection(evidence) {
    const [first] = commonIntegers(evidence).common;
    return first && `${describeValue(first.value)} is one`;
  },
};

export const BASIC: Hypothesis = {
  text: "S and T to be basic",
  objection(evidence) {
    const pair = someRelatedPair(evidence);
    if (integerCount(pair) === evidence.size) return undefined;
    return `${instanceText(selectedValues(evidence.multisets, pair))} is a smaller related pair`;
  },
};

/** Only trying every subset can show that there is no smaller pair, but one that turns up settles it at any size. */
function someRelatedPair(evidence: Evidence): Selection {
  const smallest = withinLimits(() => smallestRelatedPair(evidence));
  if (!(smallest instanceof Error)) return smallest;
  const [common] = commonIntegers(evidence).common;
  if (common) return common.from.map((position) => [position]);
  const groups = components(optimum(evidence).partition).map(({ positions }) => positions);
  if (groups.length === 1) throw smallest;
  return groups.reduce((a, b) => (integerCount(b) < integerCount(a) ? b : a));
}
