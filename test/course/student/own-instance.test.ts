import { expect, test } from "vitest";
import { instanceText } from "../../../lib/course/student/own-instance";

test("instanceText writes small bigints as numbers, and leaves large ones and text as they are", () => {
  expect(instanceText({ S: [5n, -7n, 10n ** 15n], rule: "3n + 1" })).toBe(
    'const S = [5, -7, 1000000000000000n];\nconst rule = "3n + 1";',
  );
});
