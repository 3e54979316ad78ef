import { requireLists } from "../core/errors";
import { requireOptions } from "../core/options";
import { sidesText } from "./summary";
import { COUNTED } from "./quantities/quantity";
import type {
  ClaimCase,
  ClaimComparison,
  ClaimQuantity,
  ClaimResult,
  OwnPartitionReport,
  Verdict,
  Verification,
} from "./result";
import { instanceText, triplesWitness } from "./witnesses";

const LABELS: Record<Verdict, string> = {
  holds: "holds",
  fails: "FAILS",
  "not-applicable": "not applicable",
  undecided: "undecided",
};
const MARKS: Record<Verdict, string> = { holds: "✓", fails: "✗", "not-applicable": "–", undecided: "?" };

const indent = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);

/**
 * A verification as plain text: a line for each claim, and the full working for each one that fails.
 * With `details`, which is the default for up to three claims, the full working for all.
 * @param verification What `verify` returned.
 * @param options `{ details: true }` for the working of every claim.
 * @returns The text that `mcip verify` prints.
 * @example
 * verificationText(verify([3, 3, 4], [2, 2, 6])).split("\n").at(-1); // → holds: 16, not applicable: 7
 */
export function verificationText(
  verification: Verification,
  options: { readonly details?: boolean } = {},
): string {
  const { multisets, triples, asPrinted, ownPartition, stopped, results } = requireLists(
    verification,
    ["results"],
    "what verify returns",
  );
  const { details = results.length <= 3 } = requireOptions(options, ["details"]);
  const heading = [
    ...(ownPartition ? [ownPartitionText(ownPartition)] : []),
    ...(triples ? [`Triples: ${triplesWitness(triples).text}`] : []),
    `${triples ? "After f" : "Instance"}: ${instanceText(multisets)}`,
    ...(asPrinted ? ["Checking the text as printed."] : []),
  ];
  const counts = Object.entries(LABELS).flatMap(([verdict, label]) => {
    const count = results.filter((result) => result.verdict === verdict).length;
    return count === 0 ? [] : [`${label.toLowerCase()}: ${count}`];
  });
  const explained = results.filter(({ verdict }) => details || verdict === "fails").map(claimResultText);
  const table = details ? [] : [results.flatMap(briefLines).join("\n")];
  return [
    heading.join("\n"),
    ...table,
    ...explained,
    ...(results.length > 1 ? [counts.join(", ")] : []),
    ...(stopped === "interrupted" ? ["Interrupted: this is what had been settled by then."] : []),
  ].join("\n\n");
}

export function ownPartitionText({ size, optimum, optimal }: OwnPartitionReport): string {
  const valid = `Your partition is valid, and has ${size} ${size === 1 ? "part" : "parts"}.`;
  if (optimal) return `${valid} That is the optimum.`;
  if (!optimum) return `${valid} The optimum was not found.`;
  const { least, most } = optimum;
  return `${valid} The optimum ${least === most ? `is ${least}` : `lies between ${least} and ${most}`}.`;
}

export function remainderHeading({ instance }: NonNullable<ClaimResult["remainder"]>): string {
  return `Without the common integers, on ${instance}`;
}

function briefLines({ name, verdict, reason, unmet, cases, remainder, notes }: ClaimResult): string[] {
  const checked = cases.length > 0;
  const brokenSteps = new Set(
    cases.flatMap(({ steps }) =>
      steps.filter((step) => step.verdict === "fails").map(({ formula }) => formula.text),
    ),
  );
  const remarks = [
    ...(checked ? unmet.map((text) => `Hypothesis ignored. ${text}`) : []),
    ...[...brokenSteps].map((formula) => `A step of the proof fails: ${formula}`),
    ...(checked ? notes.map((note) => `Note: ${note}`) : []),
    ...(remainder
      ? [`Without the common integers: ${LABELS[remainder.result.verdict]}. ${remainder.result.reason}`]
      : []),
  ];
  return [
    `${MARKS[verdict]} ${name.padEnd(12)} ${LABELS[verdict].padEnd(15)}${reason}`,
    ...remarks.flatMap((remark) => wrap(remark, 80)).map((line) => " ".repeat(30) + line),
  ];
}

/**
 * One claim's result as plain text: the statement, each comparison and step, and where each number came from.
 * @param result One of the `results` of `verify`.
 * @returns Several lines of text.
 * @example
 * const [result] = verify([1, 4], [2, 3], { claims: "2.6" }).results;
 * claimResultText(result).split("\n")[0]; // → ✓ Lemma 2.6 (Fewest parts, most groups): holds
 */
export function claimResultText(result: ClaimResult): string {
  const { name, title, statement, verdict, reason, unmet, cases, remainder, notes } = requireLists(
    result,
    ["cases"],
    "one of a verification's results",
  );
  // A number that is the same in every case is explained in the first.
  const [first = [], ...later] = cases.map(({ quantities }) => quantities.map(quantityLine));
  const repeated = first.filter((line) => later.every((lines) => lines.includes(line)));
  const body = [
    ...wrap(statement.text),
    ...(cases.length === 0 ? wrap(reason) : unmet.map((text) => `Hypothesis ignored. ${text}`)),
    ...cases.flatMap((each, index) => {
      const lines = caseLines(each, index === 0 ? [] : repeated);
      return each.label ? [`Case: ${each.label}`, ...indent(lines)] : lines;
    }),
    ...(remainder
      ? [`${remainderHeading(remainder)}:`, ...indent(claimResultText(remainder.result).split("\n"))]
      : notes.flatMap((note) => wrap(`Note: ${note}`))),
  ];
  return [`${MARKS[verdict]} ${name} (${title}): ${LABELS[verdict]}`, ...indent(body)].join("\n");
}

function caseLines({ comparisons, steps, quantities }: ClaimCase, explained: readonly string[]): string[] {
  const numbers = quantities.map(quantityLine).filter((line) => !explained.includes(line));
  return [
    ...comparisons.flatMap(comparisonLines),
    ...(steps.length > 0 ? ["Steps of the proof:", ...indent(steps.flatMap(comparisonLines))] : []),
    ...(numbers.length > 0 ? ["Where:", ...indent(numbers.flatMap((line) => line.split("\n")))] : []),
  ];
}

function comparisonLines(comparison: ClaimComparison): string[] {
  const { verdict, formula, filled, because } = comparison;
  const sides = sidesText(comparison);
  const alreadySimple =
    sides === filled.text || [",", " is"].some((next) => sides.startsWith(filled.text + next));
  return [
    `${MARKS[verdict]} ${formula.text}${because ? `   [${because}]` : ""}`,
    `    ${alreadySimple ? sides : `${filled.text}   →   ${sides}`}`,
  ];
}

function quantityLine({ symbol, value, meaning, method, witness }: ClaimQuantity): string {
  const how = method === COUNTED ? "" : `\n    ${value ? "method" : "limit"}: ${method}`;
  return `${symbol.text} = ${value?.text ?? "?"}: ${meaning}${how}${witness ? `\n    witness: ${witness.text}` : ""}`;
}

export function wrap(text: string, width = 104): string[] {
  const lines = [""];
  for (const word of text.split(" ")) {
    const last = lines.length - 1;
    if (lines[last] && lines[last].length + word.length >= width) lines.push(word);
    else lines[last] += lines[last] ? ` ${word}` : word;
  }
  return lines;
}
