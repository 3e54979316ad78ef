import { expect, test } from "vitest";
import { Budget, OutOfTime } from "../../../lib/core/budget";
import { Effort } from "../../../lib/exact/pair/effort";
import { SumTable } from "../../../lib/exact/pair/sum-table";
import { unlimited } from "./support";

test("within abandons work past its steps, and an inner share cannot outlast the outer one", () => {
  const effort = unlimited();
  const spend = (steps) => () => (effort.spend(steps), "done");
  expect(effort.within(10, spend(10))).toBe("done");
  expect(effort.within(10, spend(11))).toBeUndefined();
  expect(effort.within(10, () => effort.within(1000, spend(11)))).toBeUndefined();
});

test("a table larger than the free memory is never made, and held memory is free again after within", () => {
  const effort = unlimited(10_000);
  const table = (held) => effort.within(1, () => (effort.hold(held), new SumTable(100, 2, effort)));
  expect(table(9000)).toBeUndefined();
  expect(table(0)).toBeInstanceOf(SumTable);
});

test("OutOfTime passes through within", () => {
  const effort = new Effort(new Budget({ timeLimit: 0 }), 0);
  expect(() => effort.within(10, () => effort.spend(1))).toThrow(OutOfTime);
});
