// Multisets written as sums: 3 + 3 + 4 = 10, or 3 + 3 + 4 = 2 + 2 + 6.
import { describeValue } from "../../core/errors";
import { sum } from "../../core/integers";
import { wordSpans } from "../account";
import { withoutLatex } from "../latex";
import { isName } from "../names";
import { errorAt } from "../place";
import { isTitle } from "../table";
import { type Draft, type DraftMultiset, splitIntoInstances, toDraft } from "./drafts";
import { type Line, TERMS_OF_SUM, filledLines, listedIntegers } from "./listed-integers";

const LABEL = /^\p{L}[^:=+]*(?::=?|=)/u;
const SIDE = /^\s*\d\w*(?: *\+ *\d\w*)*\.?\s*$/;

/** Undefined unless every line is a title or is made of sums. */
export function sumDrafts(original: string): Draft[] | undefined {
  if (!/\d *\+ *\d/.test(original.slice(0, 4000))) return undefined;
  const text = withoutLatex(original);
  const lines = filledLines(text).filter(({ content }) => /\d *\+/.test(content) || !isTitle(content));
  const sides = ({ content }: Line): string[] => content.replace(LABEL, "").split("=");
  const readable = (line: Line): boolean =>
    sides(line).every((side) => SIDE.test(side)) && isName(LABEL.exec(line.content)?.[0] ?? "");
  if (!lines.every(readable)) return undefined;

  const found = lines.map((line) => multisetsOn(text, line));
  const oneEachLine = found.every(({ length }) => length > 1);
  return oneEachLine ? found.map((multisets) => toDraft(multisets)) : splitIntoInstances(found.flat());
}

function multisetsOn(text: string, { content, start, afterGap }: Line): DraftMultiset[] {
  const label = LABEL.exec(content)?.[0] ?? "";
  let offset = start + label.length;
  const sides = content
    .slice(label.length)
    .split("=")
    .map((side): DraftMultiset => {
      const integers = listedIntegers(text, offset, offset + side.length, TERMS_OF_SUM);
      offset += side.length + 1;
      return { ...integers, offset: integers.spans[0] };
    });
  // Beside a sum, a number alone is its total.
  const sums = sides.filter(({ spans }) => spans.length > 2);
  const [first, ...others] = sums.length > 0 ? sums : [sides[0]];
  const wrong = sides.find((side) => !sums.includes(side) && sum(side.values) !== sum(first.values));
  const cause = `the integers on this line add up to ${describeValue(sum(first.values))}, not to this total.`;
  const fault = first.fault ?? (wrong && (wrong.fault ?? (() => errorAt(text, wrong.offset, cause))));
  const labelSpans = wordSpans(text, start, start + label.length);
  return [
    { ...first, fault, afterGap, label: label.replace(/[\s:=]+$/, "") || undefined, labelSpans },
    ...others,
  ];
}
