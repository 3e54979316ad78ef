// Finds answers that are nearly the same, by the share of runs of words that they have in common (Broder's shingles).
import type { Exercise } from "../exercise/types";
import type { Standing } from "./standings";

export interface LookAlikes {
  readonly exercise: Exercise;
  readonly students: readonly Standing[];
  readonly what: "text" | "code" | "file";
}

/** Words in a run, and the fewest runs that say anything: short answers are alike because there is one way to write them. */
const SIZES = { text: { run: 4, fewest: 25 }, code: { run: 7, fewest: 60 } };
const LEAST_SHARE = 0.8;
const LONGEST_TEXT = 20_000;
const KEYWORDS = new Set(
  "const let var function return if else for while do of in new break continue switch case throw true false undefined".split(
    " ",
  ),
);

export function lookAlikes(exercises: readonly Exercise[], all: readonly Standing[]): LookAlikes[] {
  // A group's members share their work by right.
  const authors = [...new Map(all.map((standing) => [standing.work, standing])).values()];
  return exercises.flatMap((exercise, at) => {
    const what = exercise.kind === "written" ? "text" : "code";
    const grades = authors.map(({ exercises: own }) => own[at].grade);
    const texts = grades.map((grade) => (exercise.kind === "implement" ? grade?.code : grade?.answer) ?? "");
    const files = grades.map((grade) => (grade?.attached ?? []).map(({ file }) => file!));
    const found = (kind: LookAlikes["what"], groups: number[][]): LookAlikes[] =>
      groups.map((group) => ({ exercise, what: kind, students: group.map((author) => authors[author]) }));
    const isFirstWritten = exercise === exercises.find(({ kind }) => kind === "written");
    // A scan that names no exercise is offered for all of them, and is reported once.
    if (isFirstWritten)
      grades.forEach((grade, author) =>
        files[author].push(...(grade?.unplaced ?? []).flatMap(({ file }) => file ?? [])),
      );
    const sharingAFile = [...holdersOf(files).values()].filter(({ length }) => length > 1);
    return [
      ...found(
        what,
        alikeGroups(texts, what, `${exercise.stub}\n${what === "text" ? exercise.statement : ""}`),
      ),
      ...found("file", [...new Map(sharingAFile.map((group) => [group.join(), group])).values()]),
    ];
  });
}

/** Groups the texts, by their positions. What was `given` to everyone does not count. */
export function alikeGroups(texts: readonly string[], what: "text" | "code", given: string): number[][] {
  const { run, fewest } = SIZES[what];
  const numbering = new Map<string, number>();
  const runsOf = (text: string): Set<number> =>
    shingles(wordsOf(text.slice(0, LONGEST_TEXT), what), run, numbering);
  const known = runsOf(given);
  const runs = texts.map((text) => [...runsOf(text)].filter((each) => !known.has(each)));
  const holders = holdersOf(runs);
  // Code that many arrive at is the natural way to write it. No two people word a proof alike.
  const most = what === "code" ? Math.max(6, texts.length / 20) : Infinity;

  const leader = texts.map((_, at) => at);
  const leaderOf = (at: number): number => (leader[at] === at ? at : (leader[at] = leaderOf(leader[at])));
  runs.forEach((own, at) => {
    if (own.length < fewest) return;
    const [shared, rare] = [new Int32Array(at), new Int32Array(at)];
    for (const each of own) {
      const others = holders.get(each)!;
      for (let next = 0; others[next] < at; next++) {
        shared[others[next]]++;
        if (others.length <= most) rare[others[next]]++;
      }
    }
    shared.forEach((count, other) => {
      const share = count / (own.length + runs[other].length - count);
      if (share >= LEAST_SHARE && rare[other] >= fewest / 2) leader[leaderOf(at)] = leaderOf(other);
    });
  });
  return [...holdersOf(leader.map((_, at) => [leaderOf(at)])).values()].filter(({ length }) => length > 1);
}

/** In code, comments are dropped and the student's own names all count as one, so that renaming changes nothing. */
function wordsOf(text: string, what: "text" | "code"): string[] {
  if (what === "text") return text.toLowerCase().match(/\p{Script=Han}|[\p{L}\p{N}]+/gu) ?? [];
  const tokens =
    text
      .replace(/\/\/.*|\/\*[^]*?\*\/|^import .*|^export /gm, "")
      .match(/\.?[a-zA-Z_$][\w$]*|\d+|[^\s\w;]/g) ?? [];
  return tokens.map((token) => (/^[a-zA-Z_$]/.test(token) && !KEYWORDS.has(token) ? "name" : token));
}

/** Each run as a 30-bit hash of its words' numbers. */
function shingles(words: readonly string[], run: number, numbering: Map<string, number>): Set<number> {
  const numbers = words.map((word) => numbering.get(word) ?? numbering.set(word, numbering.size + 1).size);
  const hashes = new Set<number>();
  for (let start = 0; start + run <= numbers.length; start++) {
    let hash = 0;
    for (let at = start; at < start + run; at++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ numbers[at], 0x9e3779b1);
    hashes.add(hash >>> 2);
  }
  return hashes;
}

/** For each item, the positions of the lists that hold it, in order. */
function holdersOf<Item>(lists: readonly (readonly Item[])[]): Map<Item, number[]> {
  const holders = new Map<Item, number[]>();
  lists.forEach((list, at) => {
    for (const item of list) {
      const found = holders.get(item);
      if (!found) holders.set(item, [at]);
      else if (found.at(-1) !== at) found.push(at);
    }
  });
  return holders;
}
