import { InputError, describeValue } from "../../core/errors";
import { type Instance, multisetName } from "../../core/instance";
import { claimResultText, wrap } from "../report";
import type { HuntResult } from "./counterexample";
import type { WorstRatio } from "./worst-ratio";

/**
 * What a hunt found, as plain text. Every line but the instance's is a comment, so the text reads back as input.
 * @param found What `hunt` returned.
 * @returns The text that `mcip hunt` prints.
 * @example
 * readInstance(huntText(hunt("4.3", { asPrinted: true }))); // → [ [ 2n ], [ 1n, 1n ] ]
 */
export function huntText(found: HuntResult | WorstRatio): string {
  if (found?.kind !== "hunt" && found?.kind !== "worst-ratio") {
    throw new InputError(`Expected what hunt returns, but found ${describeValue(found)}.`);
  }
  const effort = [
    ...wrap(
      `Tried ${found.tried}, ${found.covered ? `among them ${found.covered}` : `within the limits (${found.limits})`}.`,
    ),
    ...(found.outOfTime
      ? [`${found.stopped === "interrupted" ? "An interrupt" : "The time limit"} cut the hunt short.`]
      : []),
  ];
  if (found.kind === "worst-ratio") {
    const { algorithm, ratio, size, optimum, guarantee, instance } = found;
    const headline = `Worst ratio found for ${algorithm}: ${ratio}, with ${size} parts where ${optimum} will do.`;
    return [
      ...comments(headline, ...(guarantee ? [`Its guarantee is ${guarantee}.`] : []), ...effort),
      ...instanceLines(instance),
    ].join("\n");
  }
  const { target, counterexample, triples, smallest, verdicts, result } = found;
  if (!counterexample) {
    const tally = `It held for ${verdicts.holds}, was not applicable to ${verdicts["not-applicable"]} and undecided for ${verdicts.undecided}.`;
    return comments(
      `No counterexample to ${target} was found. Nothing past the limits was tried.`,
      ...effort,
      tally,
    ).join("\n");
  }
  const how = smallest
    ? `none has ${triples ? "fewer triples" : "a smaller sum"} within the limits`
    : "it may not be the smallest";
  return [
    ...comments(`A counterexample to ${target}; ${how}.`, ...effort),
    ...(triples?.map((triple) => triple.join(" ")) ?? instanceLines(counterexample)),
    ...(result ? comments("", ...claimResultText(result).split("\n")) : []),
  ].join("\n");
}

function comments(...lines: string[]): string[] {
  return lines.map((line) => `# ${line}`.trimEnd());
}

function instanceLines(instance: Instance): string[] {
  return instance.map(
    (multiset, side) => `${multisetName(side, instance.length)} = {${multiset.join(", ")}}`,
  );
}
