import { InputError, describeValue } from "../core/errors";
import { type InstanceArguments, multisetName, readArguments } from "../core/instance";
import { warn } from "../core/warnings";
import { writeCsv } from "./csv";
import { INSTANCE_FORMAT_VERSION } from "./instances/json";
import { LINKING_WORDS } from "./instances/notation";
import { mayNameSolution, namesSolution } from "./names";

/** How `writeInstance` writes. */
export interface WriteOptions {
  /** Default `notation`, the paper's `S = {3, 3, 4}`. CSV has a labelled row for each multiset. */
  readonly format?: "notation" | "latex" | "json" | "csv";
  /** One for each multiset. Default: S and T, or S1, S2, … for more than two. */
  readonly labels?: readonly string[];
}

/** A label that every format can hold and that no reader takes for something else. */
const PLAIN_LABEL = new RegExp(
  String.raw`^(?!(?:${LINKING_WORDS}) )\p{L}(?:[\p{L}\p{M}\d '-]*[\p{L}\p{M}\d'])?$`,
  "iu",
);

/**
 * Writes an instance as text that `readInstance` reads back.
 * @param input The multisets, as `S, T`, `[S, T]` or anything with `multisets`. Then perhaps `{ format, labels }`,
 * where `format` is "notation", "latex", "json" or "csv".
 * @returns The text, with a line break at its end.
 * @example
 * writeInstance([3, 3, 4], [2, 2, 6]).split("\n")[0]; // → S = {3, 3, 4}
 */
export function writeInstance(...input: InstanceArguments<WriteOptions>): string {
  const { instance, options } = readArguments(input, ["format", "labels"]);
  const { format = "notation", labels: given } = options;
  const labels = given ?? instance.map((_, index) => multisetName(index, instance.length));
  if (!Array.isArray(labels) || labels.length !== instance.length || new Set(labels).size < labels.length) {
    throw new InputError(`The labels must be ${instance.length} different names, one for each multiset.`);
  }
  if (format === "json") {
    // Strings, because most JSON readers round integers past 2^53.
    const multisets = instance.map((multiset) => multiset.map(String));
    return JSON.stringify({ version: INSTANCE_FORMAT_VERSION, labels: given, multisets }) + "\n";
  }

  const odd = labels.findIndex((label) => typeof label !== "string" || !PLAIN_LABEL.test(label));
  if (odd >= 0) {
    throw new InputError(
      `The label ${describeValue(labels[odd])} must start with a letter and hold only letters, digits, spaces and hyphens. JSON takes any label.`,
    );
  }
  const answer = labels.length > 2 && labels.find((label) => namesSolution(label) || mayNameSolution(label));
  if (answer)
    warn(
      `A list called ${describeValue(answer)} may be read back as an answer, not a multiset. JSON takes any label.`,
    );
  if (format === "csv") {
    // The colon says that the 1 of "Run 1" is no integer of the multiset.
    const cells = labels.map((label) => (/ \d+$/.test(label) ? `${label}:` : label));
    return writeCsv(instance.map((multiset, index) => [cells[index], ...multiset]));
  }
  if (format !== "notation" && format !== "latex") {
    throw new InputError(
      `The format is ${describeValue(format)}, but it must be notation, latex, json or csv.`,
    );
  }
  const lines = instance.map((multiset, index) =>
    format === "latex"
      ? `$${latexLabel(labels[index])} = \\{${multiset.join(", ")}\\}$\n`
      : `${labels[index]} = {${multiset.join(", ")}}\n`,
  );
  return lines.join("");
}

function latexLabel(label: string): string {
  const [, letter, index] = /^([A-Za-z])(\d*)$/.exec(label) ?? [];
  return letter ? letter + (index && `_{${index}}`) : `\\text{${label}}`;
}
