import { InvalidArgumentError } from "commander";

/** Reads a flag's value as a number. The lib checks its range, and names it in the error. */
export function numberFlag(text: string): number {
  if (text.trim() !== "" && !Number.isNaN(Number(text))) return Number(text);
  throw new InvalidArgumentError("It must be a number.");
}

/** As `numberFlag`, but refuses a small value before a long file is read. */
export function atLeast(least: number): (text: string) => number {
  return (text) => {
    if (text.trim() !== "" && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`It must be a number, ${least} or more.`);
  };
}
