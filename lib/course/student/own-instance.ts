import { createHash } from "node:crypto";
import { distance } from "../../core/integers";
import { Random } from "../../core/random";
import { literal } from "../exercise/literal";
import type { Exercise, GradeOptions } from "../exercise/types";
import { normalStudentId } from "./identity";

export const DEFAULT_COURSE_SEED = "mcip-kit";

/** Hashing first means that the draws for one purpose tell nothing about a seed, or about other draws. */
export function randomFor(...purpose: (string | number)[]): Random {
  return new Random(createHash("sha256").update(JSON.stringify(purpose)).digest("hex"));
}

export function ownInstanceOf(
  exercise: Exercise,
  { studentId = "", courseSeed = DEFAULT_COURSE_SEED }: GradeOptions,
): object | undefined {
  return exercise.ownInstance?.(randomFor("instance", exercise.id, courseSeed, normalStudentId(studentId)));
}

/** Answers are plain numbers, so an instance's integers are too, up to the 15 digits that a number holds exactly. */
function plainly(integer: bigint): string {
  return distance(integer, 0n) < 10n ** 15n ? String(integer) : `${integer}n`;
}

/** A long list of records gets a line for each, so that it reads as a table. */
function laidOut(value: unknown): string {
  const isTable = Array.isArray(value) && typeof value[0] === "object" && literal(value).length > 80;
  return isTable
    ? `[\n${value.map((row) => `  ${literal(row, plainly)},\n`).join("")}]`
    : literal(value, plainly);
}

/** As lines of code, which the student can paste into a cell. */
export function instanceText(instance: object): string {
  return Object.entries(instance)
    .map(([name, value]) => `const ${name} = ${laidOut(value)};`)
    .join("\n");
}
