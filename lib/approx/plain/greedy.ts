import type { Part } from "../../core/common-partition";
import type { Picker } from "../pick-rules";
import type { Pieces } from "../pieces";
import type { CutStep, StepOptions } from "../steps";

export interface GreedyChoices extends StepOptions<CutStep> {
  readonly pick: Picker;
}

/** Figure 1, 2-Approx-MCIP: pick an integer from each side, and cut the smaller out of the larger. */
export function plainGreedy(S: Pieces, T: Pieces, { pick, onStep }: GreedyChoices): Part[] {
  const cip: Part[] = [];
  while (S.length > 0) {
    const [i, j] = pick(S, T);
    const [x, y] = [S[i], T[j]];
    const part = { value: x.value < y.value ? x.value : y.value, from: [...x.from, ...y.from] };
    cip.push(part);
    S = subtract(S, i, part.value);
    T = subtract(T, j, part.value);
    onStep?.({ kind: "cut", x, y, part, S, T, parts: [...cip] });
  }
  return cip;
}

/** Takes an amount off one integer, which disappears if nothing is left of it. */
function subtract(pieces: Pieces, index: number, amount: bigint): Pieces {
  const { value, from } = pieces[index];
  return value > amount ? pieces.with(index, { value: value - amount, from }) : pieces.toSpliced(index, 1);
}
