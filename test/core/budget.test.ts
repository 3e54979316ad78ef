import { afterEach, expect, test, vi } from "vitest";
import { Budget, OutOfTime } from "../../lib/core/budget";

afterEach(() => vi.useRealTimers());

test("a Budget reports after its first second and throws once it is spent", () => {
  vi.useFakeTimers();
  const onProgress = vi.fn();
  const budget = new Budget({ timeLimit: 2, onProgress });
  budget.check();
  budget.status = "halfway";
  vi.advanceTimersByTime(1000);
  budget.check();
  budget.check();
  expect(onProgress.mock.calls).toEqual([[{ seconds: 1, message: "halfway" }]]);
  vi.advanceTimersByTime(1000);
  expect(() => budget.check()).toThrow(OutOfTime);
});

test.each([-1, NaN, "3"])("a Budget refuses the time limit %j", (timeLimit) => {
  expect(() => new Budget({ timeLimit })).toThrow("The time limit is");
});
