import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

/** Suites that need more than Node (Chromium, Python's Jupyter, the npm registry) have their own scripts. */
const OUTSIDE_SUITES = ["browser", "interop", "package"];

export default defineConfig({
  resolve: { alias: { "mcip-kit": fileURLToPath(new URL("lib/index.ts", import.meta.url)) } },
  test: {
    setupFiles: ["test/support/seed.ts"],
    // The default leaves one core free, which on two cores is half of them.
    maxWorkers: "100%",
    // These only catch a hang. Speed is measured in test/bench.
    testTimeout: 300_000,
    hookTimeout: 600_000,
    // Code that only runs in a spawned command, a kernel or a browser is not counted.
    coverage: { include: ["lib/**/*.ts"], reporter: ["text", "html"], reportsDirectory: "coverage" },
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: OUTSIDE_SUITES.map((suite) => `test/${suite}/**`),
        },
      },
      ...OUTSIDE_SUITES.map((name) => ({
        extends: true as const,
        test: { name, include: [`test/${name}/**/*.test.ts`], fileParallelism: false },
      })),
    ],
  },
});
