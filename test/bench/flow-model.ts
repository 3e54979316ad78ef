import loadHighs from "highs";
import type { Instance } from "../../lib/core/instance";

export interface FlowResult {
  readonly seconds: number;
  /** HiGHS's own word, such as "Optimal" or "Time limit reached". */
  readonly status: string;
  readonly size: number;
}

/** The textbook model: x_i_j is the part that integer i of S shares with integer j of T, and y_i_j says if there is one. */
function flowModel([S, T]: Instance): string {
  const cells = S.flatMap((s, i) => T.map((t, j) => ({ name: `${i}_${j}`, most: s < t ? s : t })));
  return [
    "Minimize",
    cells.map(({ name }) => `y_${name}`).join(" + "),
    "Subject To",
    ...S.map((s, i) => `${T.map((_, j) => `x_${i}_${j}`).join(" + ")} = ${s}`),
    ...T.map((t, j) => `${S.map((_, i) => `x_${i}_${j}`).join(" + ")} = ${t}`),
    ...cells.map(({ name, most }) => `x_${name} - ${most} y_${name} <= 0`),
    "Binary",
    ...cells.map(({ name }) => `y_${name}`),
    "End",
  ].join("\n");
}

export async function solveFlowModel(instance: Instance, timeLimit: number): Promise<FlowResult> {
  const highs = await loadHighs();
  const started = performance.now();
  const seconds = (): number => (performance.now() - started) / 1000;
  try {
    const { Status, ObjectiveValue } = highs.solve(flowModel(instance), { time_limit: timeLimit });
    return { seconds: seconds(), status: Status, size: Math.round(ObjectiveValue) };
  } catch {
    return { seconds: seconds(), status: "Error", size: NaN };
  }
}
