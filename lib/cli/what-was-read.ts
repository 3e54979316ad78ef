// Every command starts by saying what it read, so that a misreading is seen before its result is believed.
import { describeValue, printable } from "../core/errors";
import { multisetName } from "../core/instance";
import { sum } from "../core/integers";
import type { LabelledInstance, TripleList } from "../io/read-instance";

export interface OutputFlags {
  readonly json?: boolean;
  readonly csv?: boolean;
}

const MOST_NAMED = 6;

/** Says what was read, and returns the same as the field `read` for --json. */
export function sayWhatWasRead(problem: LabelledInstance | TripleList, flags: OutputFlags): object {
  const notes = problem.notes ?? [];
  sayRead(summaryOf(problem), notes, flags);
  return { ...readField(problem), notes };
}

/** Text starts with the summary. Output for a program stays as it is, and the person watching gets stderr. */
export function sayRead(summary: string, notes: readonly string[], { json, csv }: OutputFlags): void {
  const lines = (json ? notes : [summary, ...notes]).map(printable);
  if (json || csv) lines.forEach((line) => console.error(`mcip: ${line}`));
  else console.log(`${lines.join("\n")}\n`);
}

export function readField(problem: LabelledInstance | TripleList): object {
  if (problem.kind === "triples") return { triples: problem.triples.length };
  const { multisets, labels } = problem;
  const sizes = multisets.map(({ length }) => length);
  return { k: multisets.length, sizes, sum: sum(multisets[0]), labels };
}

const shortened = (label?: string): string | undefined => label?.replace(/(?<=^.{40}).+/su, "…");

export function summaryOf(problem: LabelledInstance | TripleList): string {
  if (problem.kind === "triples") {
    const { triples } = problem;
    const [x, y, z] = [0, 1, 2].map((side) => new Set(triples.map((triple) => triple[side])).size);
    return `Read ${triples.length} triple${triples.length === 1 ? "" : "s"}, with |X| = ${x}, |Y| = ${y}, |Z| = ${z}.`;
  }
  const { multisets, labels, name } = problem;
  const k = multisets.length;
  const sizes = multisets
    .slice(0, MOST_NAMED)
    .map(({ length }, side) => `|${shortened(labels?.[side]) ?? multisetName(side, k)}| = ${length}`);
  if (k > MOST_NAMED) sizes.push("…");
  const title = name ? ` ${describeValue(name)}:` : "";
  return `Read${title} k = ${k}, ${sizes.join(", ")}, sum ${describeValue(sum(multisets[0]))}.`;
}
