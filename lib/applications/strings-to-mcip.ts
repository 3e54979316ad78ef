// MCSP-1 (only one symbol repeats) as 2-MCIP: each run of that symbol becomes its length.
import { Budget, type BudgetOptions } from "../core/budget";
import type { Part } from "../core/common-partition";
import { InputError, describeValue } from "../core/errors";
import type { Instance } from "../core/instance";
import { range } from "../core/integers";
import { BUDGET_OPTIONS, requireOptions } from "../core/options";
import { Random, type Seed } from "../core/random";
import type { Solution } from "../exact/solution";
import { solve } from "../exact/solve";
import {
  type StringBlock,
  type StringPartition,
  solveStringPartition,
  symbolCounts,
  toAnagrams,
  toStringPartition,
} from "./string-partition";

/** The string partition that MCIP leads to, beside the best one. */
export interface StringComparison {
  readonly kind: "string-comparison";
  readonly strings: readonly [string, string];
  /** The one symbol that repeats. */
  readonly symbol: string;
  /** The common partition of its runs' lengths. */
  readonly solution: Solution;
  /** The runs cut as `solution` says, with blocks joined wherever they are neighbours in both strings. */
  readonly viaMcip: StringPartition;
  readonly exact: StringPartition;
  /** Whether `viaMcip` is a smallest string partition; undefined if the time ran out before that was known. */
  readonly agree: boolean | undefined;
  /** No string partition has fewer blocks. */
  readonly lowerBound: number;
  /** Whether `solution` and `exact` are both proven optimal. */
  readonly optimal: boolean;
}

interface Run {
  readonly start: number;
  length: number;
}

/**
 * The instance of 2-MCIP behind two strings in which only one symbol repeats.
 * @param first A string in which one symbol repeats.
 * @param second The same symbols in another order.
 * @returns The lengths of that symbol's runs in each string.
 * @example
 * stringsToInstance("aaXaaa", "aXaaaa"); // → [ [ 2n, 3n ], [ 1n, 4n ] ]
 */
export function stringsToInstance(first: string, second: string): Instance {
  const strings = toAnagrams(first, second);
  const symbol = repeatedSymbol(strings[0]);
  return strings.map((string) => runsOf(string, symbol).map(({ length }) => BigInt(length)));
}

/**
 * Solves an instance of MCSP-1 both ways: through 2-MCIP, and exactly.
 * @param first A string in which one symbol repeats.
 * @param second The same symbols in another order.
 * @param options `timeLimit` in seconds (default 10), which the two ways share.
 * @returns The integer `solution`, the string partitions `viaMcip` and `exact`, and whether they `agree`.
 * @example
 * compareStringPartitions("aaaaYaaaaaXa", "aaaaaaXaaaYa").agree; // → false
 */
export function compareStringPartitions(
  first: string,
  second: string,
  options: BudgetOptions = {},
): StringComparison {
  const strings = toAnagrams(first, second);
  const symbol = repeatedSymbol(strings[0]);
  const budget = new Budget(requireOptions(options, BUDGET_OPTIONS));
  const searched = solveStringPartition(first, second, { ...options, timeLimit: budget.timeLimit * 0.8 });
  const solution = solve(stringsToInstance(first, second), { ...options, timeLimit: budget.secondsLeft() });

  const { lowerBound } = searched;
  const viaMcip = toStringPartition(strings, blocksFromParts(strings, symbol, solution.parts), lowerBound);
  // A search that was cut short may have been beaten.
  const exact = viaMcip.size < searched.size ? viaMcip : searched;
  const agree = viaMcip.optimal ? true : exact.size < viaMcip.size ? false : undefined;
  const optimal = solution.optimal && exact.optimal;
  return {
    kind: "string-comparison",
    strings: exact.strings,
    symbol,
    solution,
    viaMcip,
    exact,
    agree,
    lowerBound,
    optimal,
  };
}

/**
 * Draws short strings until it finds a case in which MCIP splits a run, and either solves the strings or fails to.
 * @param options `agree: true` asks that all three sizes be equal, and `agree: false` that MCIP lead to a partition that is not a smallest one. Also `seed`.
 * @returns The case, as `compareStringPartitions` gives it.
 * @example
 * findStringCase({ agree: false }).agree; // → false
 */
export function findStringCase(options: { readonly agree: boolean; readonly seed?: Seed }): StringComparison {
  const { agree, seed = 1 } = requireOptions(options, ["agree", "seed"]);
  if (typeof agree !== "boolean")
    throw new InputError(`agree is ${describeValue(agree)}, but it must be true or false.`);
  const random = new Random(seed);
  for (;;) {
    const symbols = [..."a".repeat(random.integer(6, 10)), ..."XYZ".slice(0, random.integer(2, 3))];
    const found = compareStringPartitions(
      random.shuffled(symbols).join(""),
      random.shuffled(symbols).join(""),
    );
    const { multisets, size } = found.solution;
    const splits = multisets.every(({ length }) => length < size);
    if (splits && found.agree === agree && (!agree || size === found.exact.size)) return found;
  }
}

function repeatedSymbol(string: readonly string[]): string {
  const repeated = [...symbolCounts(string)].filter(([, count]) => count > 1).map(([symbol]) => symbol);
  if (repeated.length === 1) return repeated[0];
  const found =
    repeated.length === 0 ? "none does" : `${repeated.slice(0, 2).map(describeValue).join(" and ")} both do`;
  throw new InputError(
    `In MCSP-1 exactly one symbol repeats, but here ${found}. solveStringPartition takes any anagrams.`,
  );
}

function runsOf(string: readonly string[], symbol: string): Run[] {
  const runs: Run[] = [];
  string.forEach((each, start) => {
    if (each !== symbol) return;
    if (string[start - 1] === symbol) runs[runs.length - 1].length++;
    else runs.push({ start, length: 1 });
  });
  return runs;
}

function blocksFromParts(
  strings: readonly string[][],
  symbol: string,
  parts: readonly Part[],
): StringBlock[] {
  const [a, b] = strings;
  const runs = strings.map((string) => runsOf(string, symbol));
  /** A part goes first or last in its runs if the same single symbol lies there in both strings. */
  function rank({ from }: Part): number {
    const [x, y] = [runs[0][from[0]], runs[1][from[1]]];
    if (x.start > 0 && a[x.start - 1] === b[y.start - 1]) return -1;
    return x.start + x.length < a.length && a[x.start + x.length] === b[y.start + y.length] ? 1 : 0;
  }

  // For each place in the first string, its place in the second. The single symbols have no choice.
  const partner = a.map((each) => b.indexOf(each));
  const next = runs.map((each) => each.map(({ start }) => start));
  for (const { value, from } of [...parts].sort((p, q) => rank(p) - rank(q))) {
    for (let left = value; left > 0n; left--) partner[next[0][from[0]]++] = next[1][from[1]]++;
  }
  const starts = range(a.length).filter((at) => at === 0 || partner[at] !== partner[at - 1] + 1);
  return starts.map((start, index) => ({
    text: a.slice(start, starts[index + 1]).join(""),
    from: [start, partner[start]],
  }));
}
