// What to do about the type errors that a newcomer meets first.
import type { Problem } from "./errors";

/** Its other names, such as `count` and `size`, are more likely to be a reader's own. */
const MATHJS_NAMES = "fraction Fraction bignumber gcd lcm factorial combinations evaluate format".split(" ");
/** A notebook opens with its stored outputs, so it looks as if its cells had run. */
const RUN_ABOVE = "If a cell above declares the name, run that first: Run > Run All Above Selected Cell.";

/** By TypeScript's numbers. */
const UNKNOWN_NAME = [2304, 2552, 18004];
const UNTYPED_PARAMETER = 7006;

export function adviceOn(problems: readonly Problem[], isInKit: (name: string) => boolean): string[] {
  const unknown = problems.filter(({ code }) => UNKNOWN_NAME.includes(code));
  const names = [...new Set(unknown.map(textOf))];
  const fromKit = names.filter(isInKit);
  const fromMathjs = names.filter((name) => !isInKit(name) && MATHJS_NAMES.includes(name));
  const imports = [
    ...(fromKit.length > 0 ? [`import { ${fromKit.join(", ")} } from "mcip-kit";`] : []),
    ...(fromMathjs.length > 0 ? [`import { ${fromMathjs.join(", ")} } from "mathjs";`] : []),
    ...(names.includes("math") ? ['import * as math from "mathjs";'] : []),
  ];
  const imported = [...fromKit, ...fromMathjs, "math"];
  const isOwn = (problem: Problem): boolean => !problem.path && !imported.includes(textOf(problem));
  return [
    ...(imports.length > 0 ? ["Add this import, or run the cell that has it:"] : []),
    ...imports.map((line) => `  ${line}`),
    ...(unknown.some(isOwn) ? [RUN_ABOVE] : []),
    ...new Set(problems.flatMap((problem) => adviceOnType(problem) ?? [])),
  ];
}

function textOf({ source, start, length }: Problem): string {
  return source.slice(start, start + length);
}

function adviceOnType(problem: Problem): string | undefined {
  const { code, message, reason } = problem;
  const name = /'([^']+)'/.exec(message)?.[1];
  if (code === UNTYPED_PARAMETER) return `Give each parameter a type, as in (${name}: number).`;
  if (/\btype 'never'/.test(message))
    return "An empty list needs to be told what it will hold, as in: [] as number[]";
  if (/'(bigint|\d+n)'/.test(message + reason) && /'(number|\d+)'/.test(message + reason))
    return "A bigint and a number do not mix: write 1n, BigInt(x) or Number(x).";
  return undefined;
}
