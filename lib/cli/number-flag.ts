import { InvalidArgumentError } from "commander";

/** Reads a flag's value as a number. The lib checks its range, and names it in the error. */
export function numberFlag(text: string): number {
  if (text.trim() !== "" && !Number.isNaN(Number(text))) return Number(text);
  throw new InvalidArgumentError("It must be a number.");
}
