// What an explorable cannot work out at once. A worker answers these, so that the page never waits.
import { CLAIMS } from "../claims/registry";
import type { ClaimResult } from "../claims/result";
import { verify } from "../claims/verify";
import { OutOfTime } from "../core/budget";
import { cipToRmp } from "../core/related-partition";
import { optimalSetPacking } from "../exact/packing/optimal-packing";
import { solve } from "../exact/solve";
import { maximumMatching } from "../reductions/maximum-matching";
import type { Answers, Question, Reply } from "./question-types";

/** In megabytes. A phone must survive it. */
const MEMORY_LIMIT = 128;
/** The colours of the lemma's bars are only a help, so they get little of its time. */
const SHARE_FOR_COLOURS = 0.2;

export function answer(question: Question, timeLimit: number): Reply {
  try {
    return attempt(question, timeLimit);
  } catch (error) {
    return { error: (error as Error).message, settled: !(error instanceof OutOfTime) };
  }
}

function attempt(question: Question, timeLimit: number): Reply {
  switch (question.about) {
    case "optimum": {
      const value = solve(question.multisets, { timeLimit, memoryLimit: MEMORY_LIMIT });
      return { value, settled: value.stopped !== "time" };
    }
    case "matching":
      return { value: maximumMatching(question.triples, { timeLimit }).length, settled: true };
    case "packing":
      return { value: optimalSetPacking(question.multisets, { timeLimit }).sets, settled: true };
    case "claim": {
      const value = checked(question, timeLimit);
      return { value, settled: isExact(value.result) };
    }
  }
}

/** A verdict can come from bounds alone, but the reader is watching the two sides themselves. */
function isExact({ verdict, stopped, cases }: ClaimResult): boolean {
  if (verdict === "undecided") return stopped !== "time";
  const own = cases[0]?.comparisons[0];
  return [own?.left, own?.right].every((side) => side?.least === side?.most);
}

function checked({ subject }: Question & { about: "claim" }, timeLimit: number): Answers["claim"] {
  const { multisets, reduction, claim, asPrinted, ignoreHypotheses } = subject;
  const options = { claims: claim, asPrinted, ignoreHypotheses, timeLimit };
  const [result] = verify(reduction ?? { multisets }, options).results;
  const best = reduction
    ? undefined
    : solve(multisets, { timeLimit: SHARE_FOR_COLOURS * timeLimit, memoryLimit: MEMORY_LIMIT });
  return {
    result,
    components: best?.optimal ? cipToRmp(best).groups : [],
    claims: CLAIMS.map(({ id, name, title, printed }) => ({ id, name, title, misprinted: Boolean(printed) })),
  };
}
