import { Budget, type BudgetOptions, OutOfTime, type StopReason } from "../core/budget";
import { InputError, describeValue } from "../core/errors";
import { BUDGET_OPTIONS, requireOptions } from "../core/options";

/** A substring that both strings hold. */
export interface StringBlock {
  readonly text: string;
  /** Where it starts in each string, counted in symbols from 0. */
  readonly from: readonly [number, number];
}

/** Two strings cut into the same blocks: a solution to Minimum Common String Partition (MCSP). */
export interface StringPartition {
  readonly kind: "string-partition";
  readonly strings: readonly [string, string];
  /** In the order of the first string. */
  readonly blocks: readonly StringBlock[];
  readonly size: number;
  readonly lowerBound: number;
  readonly optimal: boolean;
  /** Why the search ended. It is `out-of-reach` for a partition that came from no search, and is not optimal. */
  readonly stopped: StopReason;
}

const MOST_SYMBOLS = 200;
const MOST_REMEMBERED = 500_000;

/** Both strings as lists of symbols. Only anagrams have a common partition. */
export function toAnagrams(first: string, second: string): [string[], string[]] {
  const [a, b] = [first, second].map((text, side) => {
    if (typeof text === "string" && text !== "") return [...text.normalize("NFC")];
    throw new InputError(
      `String ${side + 1} is ${describeValue(text)}, but it must hold at least one symbol.`,
    );
  });
  const [inA, inB] = [symbolCounts(a), symbolCounts(b)];
  const odd = [...inA.keys(), ...inB.keys()].find((symbol) => inA.get(symbol) !== inB.get(symbol));
  if (odd === undefined) return [a, b];
  throw new InputError(
    `The strings must hold the same symbols, but the first has ${inA.get(odd) ?? 0} of ${describeValue(odd)} and the second ${inB.get(odd) ?? 0}.`,
  );
}

export function symbolCounts(symbols: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const symbol of symbols) counts.set(symbol, (counts.get(symbol) ?? 0) + 1);
  return counts;
}

/** A stretch of the second string that no block covers yet. */
interface Gap {
  readonly start: number;
  readonly text: string;
}
interface Cut {
  readonly from: readonly [number, number];
  readonly length: number;
}

/**
 * Cuts two anagrams into the same blocks, as few as possible, without MCIP. It asks whether 1 block is enough,
 * then 2, and so on. If time runs out, the answer is a greedy one, with the bound reached.
 * @param first A string of up to 200 symbols.
 * @param second The same symbols in another order.
 * @param options `timeLimit` in seconds (default 10).
 * @returns The `blocks` and their number `size`, with a proven `lowerBound` and whether they are `optimal`.
 * @example
 * solveStringPartition("abcd", "cdab").size; // → 2
 */
export function solveStringPartition(
  first: string,
  second: string,
  options: BudgetOptions = {},
): StringPartition {
  const [a, b] = toAnagrams(first, second);
  if (a.length > MOST_SYMBOLS) {
    throw new InputError(
      `The strings have ${a.length} symbols, but the exact solver takes at most ${MOST_SYMBOLS}.`,
    );
  }
  const budget = new Budget(requireOptions(options, BUDGET_OPTIONS));
  // One code unit for each symbol, so that the string methods can do the matching.
  const [source, target] = [a, b].map((each) =>
    String.fromCharCode(...each.map((symbol) => 48 + a.indexOf(symbol))),
  );
  const whole = [{ start: 0, text: target }];
  /** For the gaps left, the most blocks that are known not to be enough. The gaps' order makes no difference. */
  const tooFew = new Map<string, number>();

  /** The ways to place the block that starts at `at`, longest first. */
  function* moves(at: number, gaps: readonly Gap[]): Generator<[Cut, Gap[]]> {
    for (let length = longestMatch(at, gaps); length > 0; length--) {
      const block = source.slice(at, at + length);
      for (const gap of gaps) {
        for (let index = gap.text.indexOf(block); index >= 0; index = gap.text.indexOf(block, index + 1)) {
          const before = { start: gap.start, text: gap.text.slice(0, index) };
          const after = { start: gap.start + index + length, text: gap.text.slice(index + length) };
          const left = [...gaps, before, after].filter((each) => each !== gap && each.text !== "");
          yield [{ from: [at, gap.start + index], length }, left];
        }
      }
    }
  }

  function longestMatch(at: number, gaps: readonly Gap[]): number {
    let length = 1;
    while (
      at + length < source.length &&
      gaps.some(({ text }) => text.includes(source.slice(at, at + length + 1)))
    ) {
      length++;
    }
    return length;
  }

  /** Each gap needs a block; and even if blocks could overlap in the second string, the longest would be best. */
  function blocksNeeded(at: number, gaps: readonly Gap[]): number {
    let count = 0;
    for (; at < source.length; at += longestMatch(at, gaps)) count++;
    return Math.max(count, gaps.length);
  }

  function search(at: number, gaps: readonly Gap[], allowed: number): Cut[] | undefined {
    if (at === source.length) return [];
    budget.check();
    const key = gaps
      .map(({ text }) => text)
      .sort()
      .join();
    if (allowed <= (tooFew.get(key) ?? 0) || allowed < blocksNeeded(at, gaps)) return undefined;
    for (const [cut, left] of moves(at, gaps)) {
      const rest = search(at + cut.length, left, allowed - 1);
      if (rest) return [cut, ...rest];
    }
    if (tooFew.size < MOST_REMEMBERED) tooFew.set(key, allowed);
    return undefined;
  }

  function greedily(at: number, gaps: readonly Gap[]): Cut[] {
    if (at === source.length) return [];
    const [[cut, left]] = moves(at, gaps);
    return [cut, ...greedily(at + cut.length, left)];
  }

  let best = greedily(0, whole);
  let lowerBound = blocksNeeded(0, whole);
  try {
    while (lowerBound < best.length) {
      budget.status = `between ${lowerBound} and ${best.length} blocks`;
      const found = search(0, whole, lowerBound);
      if (found) best = found;
      else lowerBound++;
    }
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error;
  }
  const blocks = best.map(({ from, length }) => ({
    text: a.slice(from[0], from[0] + length).join(""),
    from,
  }));
  return toStringPartition([a, b], blocks, lowerBound, budget.stopReason());
}

export function toStringPartition(
  [a, b]: readonly (readonly string[])[],
  blocks: readonly StringBlock[],
  lowerBound: number,
  cutShort?: StopReason,
): StringPartition {
  const size = blocks.length;
  const strings = [a.join(""), b.join("")] as const;
  const optimal = size === lowerBound;
  const stopped = optimal ? "proven" : (cutShort ?? "out-of-reach");
  return { kind: "string-partition", strings, blocks, size, lowerBound, optimal, stopped };
}
