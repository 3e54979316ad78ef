// An answer earns its marks just when it gives the right values in the real kernel, and the check says the same.
import { expect, test } from "vitest";
import { Random } from "../../../lib/core/random";
import { exerciseCells } from "../../../lib/course/exercise/cells";
import { gradeAnswer } from "../../../lib/course/sandbox/grade-answer";
import { assignmentFileText } from "../../../lib/course/student/assignment";
import { findAnswer } from "../../../lib/course/submission/find-answers";
import { outputsOf } from "../../../lib/jupyter/run-notebook";
import { COURSE_SEED, DOUBLE, OWN_EXERCISES, newCell } from "../../support/course";
import { sharedKernel } from "../../support/kernel";
import { writeFiles } from "../../support/write-files";
import { ANSWERS, ASIDES, FAILURES, HELPERS, PLACES } from "./styles";

const SAMPLES = Number(process.env.STYLE_SAMPLES ?? 24);
const { kernel, folder, run } = sharedKernel();
const [, answerCell, checkCell] = exerciseCells(DOUBLE);
writeFiles(folder, {
  "assignment.json": assignmentFileText({ title: "Styles", exercises: [DOUBLE], courseSeed: COURSE_SEED }),
  "checks/1.ts": OWN_EXERCISES["1.ts"],
});

function sample(number) {
  const random = new Random(number);
  const own = (text) => text.replace(/(?<=\w)#/g, `${number}`);
  const helper = HELPERS[number % HELPERS.length];
  const place = PLACES[(number + Math.floor(number / 24)) % PLACES.length];
  const { above = [], inside = "", files = {} } = place(helper);
  const spoilt = number % 5 === 4;
  const source = own(
    [random.pick(ASIDES), inside, random.pick(ANSWERS), "console.log(double(3));"].join("\n"),
  );
  const between = [
    FAILURES[(number + Math.floor(number / 5)) % FAILURES.length],
    spoilt ? random.pick(["spoil#();", "[1].forEach(spoil#);"]) : "double(1)",
  ];
  const cellsOf = (texts) => texts.map((text) => newCell(own(text)));
  return {
    spoilt,
    files: Object.entries(files).map(([path, text]) => ({ path: own(path), text: own(text) })),
    upToCheck: [...cellsOf([random.pick(ASIDES), ...above]), { ...answerCell, source }, ...cellsOf(between)],
    later: cellsOf(["for (const n of [1, 2]) { spoil#(); double(n); }"]),
  };
}

test.each(Array.from({ length: SAMPLES }, (_, number) => number))("style %i", async (number) => {
  const { spoilt, files, upToCheck, later } = sample(number);
  const listing = [...files.map(({ text }) => text), ...upToCheck.map(({ source }) => source)].join(
    "\n-----\n",
  );
  writeFiles(folder, Object.fromEntries(files.map(({ path, text }) => [path, text])));
  // As good as a restart, for the checks, and far quicker.
  await run('(globalThis as any)[Symbol.for("mcip-kit.executed-cells")] = [];');
  for (const cell of upToCheck) {
    if (cell === upToCheck.at(-2)) cell.outputs = outputsOf((await kernel.execute(cell.source)).published);
    else await run(cell.source);
  }
  const shown = await run(`console.log("values", [1, 2].map((n) => double(n)).join());\n${checkCell.source}`);
  expect(shown, listing).toContain(spoilt ? "values 3,6" : "values 2,4");

  const notebook = { cells: [...upToCheck, checkCell, ...later] };
  const grade = await gradeAnswer(DOUBLE, findAnswer([{ path: "a.ipynb", notebook }, ...files], DOUBLE));
  expect(grade.score, `${listing}\n${grade.feedback}`).toBe(spoilt ? 0 : 2);
  if (spoilt) expect(grade.checks[0].failure).toMatchObject({ input: "double(1)", returned: "3" });
  expect(shown, listing).toContain(grade.feedback);
});

test.each(HELPERS.map((helper, number) => [number, helper]))(
  "helper %i in a file that is the answer",
  async (number, helper) => {
    const parts = [
      ASIDES[number % ASIDES.length],
      helper,
      "export { scale# as double };",
      "console.log(scale#(1));",
    ];
    const text = parts.join("\n").replace(/(?<=\w)#/g, "File");
    writeFiles(folder, { [`file${number}.ts`]: text });
    expect(await run(`import { double } from "./file${number}";`, "double(21)")).toBe("42");
    const grade = await gradeAnswer(DOUBLE, findAnswer([{ path: "a.ts", text }], DOUBLE));
    expect(grade.score, grade.feedback).toBe(2);
  },
);
