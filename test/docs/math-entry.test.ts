import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { PACKAGE_ROOT } from "../../lib/package-root";

test("mcip-kit/math bundles for a browser, and runs with nothing but the language", () => {
  const contents = `
    import { solve, verify, hunt, reduceTriples } from "mcip-kit/math";
    report(
      solve([3, 3, 4], [2, 2, 6], [1, 9]).size,
      solve(reduceTriples([["x", "y", "z"]])).size,
      verify([3, 3, 4], [2, 2, 6], { claims: "2.6" }).results[0].verdict,
      hunt("greedy <= MCIP").counterexample !== undefined,
    );`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: PACKAGE_ROOT },
    tsconfigRaw: "{}",
    bundle: true,
    platform: "browser",
    write: false,
  });
  let reported;
  runInNewContext(outputFiles[0].text, { report: (...values) => (reported = values) });
  expect(reported).toEqual([5, 3, "holds", true]);
});
