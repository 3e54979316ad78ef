import { describeValue } from "../core/errors";
import { integerCount } from "../core/instance";
import { selectedValues } from "../core/selection";
import type { Hypothesis } from "./claim";
import { errorOf } from "./limit";
import { commonIntegers } from "./quantities/general";
import { smallestGroup } from "./quantities/groups";
import { reductionOf } from "./quantities/triples";
import { instanceText } from "./witnesses";

export const TWO_MULTISETS: Hypothesis = {
  text: "exactly two multisets",
  objection: ({ multisets: { length } }) => (length === 2 ? undefined : `there are ${length}`),
  essential: true,
};

export const FROM_TRIPLES: Hypothesis = {
  text: "a set of triples (MAX 3DM-3)",
  objection: (evidence) =>
    evidence.given.reduction && reductionOf(evidence) ? undefined : "this is an MCIP instance",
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
    // Only trying every subset can show that there is no smaller group, but one that turns up settles it at any size.
    const { group, limit } = smallestGroup(evidence);
    if (integerCount(group) < evidence.size) {
      return `${instanceText(selectedValues(evidence.multisets, group))} is a smaller related pair`;
    }
    if (limit) throw errorOf(limit);
    return undefined;
  },
};
