import { expect, test } from "vitest";
import { Budget, OutOfTime } from "../../lib/core/budget";
import { Effort } from "../../lib/exact/effort";
import { unlimited } from "./pair/support";

test("within abandons work past its steps, and an inner share cannot outlast the outer one", () => {
  const effort = unlimited();
  const spend = (steps) => () => (effort.spend(steps), "done");
  expect(effort.within(10, spend(10))).toBe("done");
  expect(effort.within(10, spend(11))).toBeUndefined();
  expect(effort.within(10, () => effort.within(1000, spend(11)))).toBeUndefined();
});

test("work that needs more than the free memory is never started, and held memory is free again after within", () => {
  const effort = unlimited(10_000);
  const table = (held) => effort.within(1, () => (effort.hold(held), effort.require(0, 2000), "made"));
  expect(table(9000)).toBeUndefined();
  expect(table(0)).toBe("made");
});

test("OutOfTime passes through within", () => {
  const effort = new Effort(new Budget({ timeLimit: 0 }));
  expect(() => effort.within(10, () => effort.spend(1))).toThrow(OutOfTime);
});
