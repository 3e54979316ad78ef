import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exerciseCells } from "../../lib/course/exercise/cells";
import { builtInExercises, findExercise } from "../../lib/course/exercise/load";
import { gradeAnswer } from "../../lib/course/sandbox/grade-answer";
import { serializeNotebook } from "../../lib/notebook/format";
import { gradePanel } from "../../lib/jupyter/exercise-panels";
import { oneCheck } from "../course/exercise/examples";
import { sharedKernel } from "../support/kernel";

const { run, folder } = sharedKernel();
const check = (id) => exerciseCells(id)[2].source;
const solution = (id) => findExercise(id).solution.replace(/^export /gm, "");

test("every stub compiles in the kernel, and its check shows a to-do", async () => {
  const autograded = builtInExercises().filter(({ kind }) => kind !== "written");
  const stubs = autograded.map(({ id }) => exerciseCells(id)[1].source);
  const checks = autograded.map(({ id }) => `await checkExercise("${id}");`).join("\n");
  const shown = await run(...stubs, `import { checkExercise } from "mcip-kit";\n${checks}`);
  expect(shown.match(/○ to do/g)).toHaveLength(autograded.length);
  expect(await run(check("no-ptas"))).toContain("for your teacher to mark");
});

test("an endless loop ends with a message, and the mended answer then passes with a helper from another cell", async () => {
  expect(await run("function myGreedy(): never { for (;;) {} }", check("greedy"))).toContain(
    "Stopped after 1,000,000 steps",
  );
  const helper = "const least = (a: bigint, b: bigint) => (a < b ? a : b);";
  const answer = solution("greedy").replace(
    /const value = .*/,
    "const value = least(leftOfS[i], leftOfT[j]);",
  );
  expect(await run(helper, answer, "myGreedy([1n], [1n]).length", check("greedy"))).toContain(
    "✓ passed: Cut greedily (3/3)",
  );
});

test("showHint gives one more hint each time", async () => {
  const [first, second] = findExercise("greedy").hints;
  const once = await run('showHint("greedy")');
  expect(once).toContain(first);
  expect(once).not.toContain(second);
  expect(await run('showHint("greedy")')).toContain(second);
});

test("in a hand-out, the check uses its seed, and progress covers its exercises, saved ones included", async () => {
  const assignment = { format: "mcip-assignment", version: 1, title: "Week 1", courseSeed: "autumn" };
  writeFileSync(
    join(folder, "assignment.json"),
    JSON.stringify({ ...assignment, exercises: ["own-cut", "greedy", "map-f"] }),
  );
  const cells = [{ ...exerciseCells("map-f")[1], source: solution("map-f") }];
  writeFileSync(
    join(folder, "other.ipynb"),
    serializeNotebook({ nbformat: 4, nbformat_minor: 5, metadata: {}, cells }),
  );
  writeFileSync(join(folder, "damaged.ipynb"), "{");

  const { instance } = await gradeAnswer(
    findExercise("own-cut"),
    {},
    { studentId: "s17", courseSeed: "autumn" },
  );
  expect(await run(exerciseCells("own-cut")[1].source.replace('""', '"s17"'), check("own-cut"))).toContain(
    instance.split("\n")[0],
  );
  const progress = await run(
    solution("greedy"),
    'import { showProgress } from "mcip-kit"; await showProgress();',
  );
  expect(progress).toMatch(
    /^Week 1\nown-cut.*to do\ngreedy.*passed\nmap-f.*passed\n6 of 8 autograded points; 1 exercise left/,
  );
});

test("gradePanel keeps what an answer prints, returns or is titled as text", async () => {
  const source = 'function myDouble() { console.log("<img src=x>"); return "<script>"; }';
  const { html } = gradePanel(oneCheck(), await gradeAnswer(oneCheck(), { source }));
  expect(html).not.toMatch(/<img|<script|<it>/);
  expect(html).toContain("&lt;img src=x&gt;");
});
