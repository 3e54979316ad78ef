import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { gunzipSync } from "node:zlib";
import { unzipSync } from "fflate";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { fromBufferPromise } from "yauzl";
import { tarball } from "../../lib/course/assignment/archives";
import { builtInExercises } from "../../lib/course/exercise/load";
import { PACKAGE_ROOT } from "../../lib/package-root";
import { COURSE_SEED, OWN_EXERCISES, answeredNotebook, rightAnswers } from "../support/course";
import { writeFiles } from "../support/write-files";
import { mcip, scratchFolder } from "../support/mcip";

const BUILT_IN = builtInExercises().find(({ kind }) => kind === "implement");
const readJson = (...path) => JSON.parse(fs.readFileSync(join(...path), "utf8"));
let cwd, secretSeed;

beforeAll(() => {
  cwd = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "mcip é ")));
  writeFiles(join(cwd, "own"), OWN_EXERCISES);
  const choice = [
    "--folder",
    "own",
    "--exercise",
    `double,triple,echo,why,${BUILT_IN.id}`,
    "--course-seed",
    COURSE_SEED,
  ];
  expect(mcip(["assign", "hw1", ...choice, "--gradescope"], { cwd })).toMatchObject({
    status: 0,
    stderr: "",
  });
  ({ secretSeed } = readJson(cwd, "hw1", "teacher.json"));
});
afterAll(() => fs.rmSync(cwd, { recursive: true, force: true }));

const unzipped = (name) => unzipSync(fs.readFileSync(join(cwd, "hw1", name)));

test("the hand-out holds no solution, model answer or secret, not even inside its copy of the kit", () => {
  const contents = Object.entries(unzipped("handout.zip")).map(([name, bytes]) =>
    name.endsWith(".tgz") ? gunzipSync(bytes) : bytes,
  );
  const everything = Buffer.concat(contents);
  const holds = (text) => everything.includes(text) || everything.includes(JSON.stringify(text).slice(1, -1));
  const answers = builtInExercises().map(({ kind, source, solution }) =>
    kind === "written" ? solution.split("\n")[0] : /.*\/\/ BEGIN SOLUTION\n.*/.exec(source)[0],
  );
  expect(secretSeed).toMatch(/^[0-9a-f]{32}$/);
  expect(
    [
      secretSeed,
      "the solution of double",
      "Because of the model answer",
      "package/solutions",
      ...answers,
    ].filter(holds),
  ).toEqual([]);
  expect([COURSE_SEED, "That is not it.", "package/dist/cli"].filter(holds)).toHaveLength(3);
});

test("the hand-out grades its visible cases with the kit that it carries", () => {
  const folder = join(writeFiles(scratchFolder(), unzipped("handout.zip")), "hw1");
  // What npm install does, but with the checkout's packages in place of the registry's.
  execFileSync("tar", ["-xzf", "mcip-kit.tgz"], { cwd: folder });
  fs.mkdirSync(join(folder, "node_modules"));
  const kit = join(folder, "node_modules", "mcip-kit");
  fs.renameSync(join(folder, "package"), kit);
  fs.symlinkSync(join(PACKAGE_ROOT, "node_modules"), join(kit, "node_modules"), "junction");
  writeFiles(folder, {
    "notebooks/mine.ipynb": answeredNotebook(rightAnswers("s1")),
    "exercises/mine.ts": BUILT_IN.solution,
  });

  const { stdout } = spawnSync(process.execPath, [join(kit, "dist/cli/main.js"), "grade", ".", "--json"], {
    cwd: folder,
    encoding: "utf8",
  });
  const points = 5 + BUILT_IN.points;
  expect(JSON.parse(stdout).submissions).toMatchObject([{ score: points, maxScore: points, notes: [] }]);
});

describe.runIf(process.platform === "linux")("the Gradescope autograder", () => {
  const run = (script, env) => spawnSync(script, { encoding: "utf8", cwd: tmpdir(), env });
  let root;

  beforeAll(async () => {
    root = join(cwd, "autograder");
    const source = writeFiles(join(root, "source"), unzipped("gradescope.zip"));
    const zip = await fromBufferPromise(fs.readFileSync(join(cwd, "hw1", "gradescope.zip")));
    for await (const entry of zip.eachEntry())
      fs.chmodSync(join(source, entry.fileName), (entry.externalFileAttributes >>> 16) & 0o777);
    for (const script of ["run_autograder", "setup.sh"])
      fs.copyFileSync(join(source, script), join(root, script));
  });

  /** The PATH of an image whose Node is too old, and on which the test can install nothing. */
  function oldImage() {
    const stubs = writeFiles(join(cwd, "bin"), {
      node: "#!/bin/sh\nexit 1\n",
      "apt-get": "#!/bin/sh\nexit 1\n",
    });
    for (const name of fs.readdirSync(stubs)) fs.chmodSync(join(stubs, name), 0o755);
    return [stubs, process.env.PATH].join(delimiter);
  }

  test.skipIf(spawnSync("curl", ["--version"]).error).each(["source/setup.sh", "setup.sh"])(
    "%s installs Node where run_autograder looks for it, and checks the download",
    (script) => {
      fs.rmSync(join(root, "source", "node"), { recursive: true, force: true });
      const [, version] = /node-(v[\d.]+)-/.exec(fs.readFileSync(join(root, "source", "setup.sh"), "utf8"));
      const archive = `node-${version}-linux-${process.arch === "arm64" ? "arm64" : "x64"}.tar.gz`;
      const bytes = tarball(new Map([["node/bin/node", `#!/bin/sh\nexec "${process.execPath}" "$@"\n`]]));
      const mirror = (sum) =>
        writeFiles(join(cwd, "mirror"), {
          [`${version}/${archive}`]: bytes,
          [`${version}/SHASUMS256.txt`]: `${sum}  ${archive}\n`,
        });
      const setUp = (sum) =>
        run(join(root, script), {
          PATH: oldImage(),
          NODE_MIRROR: pathToFileURL(mirror(sum)).href,
        });
      expect(setUp("0".repeat(64)).status).not.toBe(0);
      expect(setUp(createHash("sha256").update(bytes).digest("hex")).status).toBe(0);
      expect(fs.existsSync(join(root, "source", "node", "bin", "node"))).toBe(true);
    },
  );

  function results(email, answers) {
    const metadata = { users: [{ email, id: 1, name: "Student A" }] };
    writeFiles(root, {
      "submission/a.ipynb": answeredNotebook(answers),
      "submission/b.ts": BUILT_IN.solution,
      "submission_metadata.json": JSON.stringify(metadata),
    });
    const PATH = [dirname(process.execPath), process.env.PATH].join(delimiter);
    expect(run(join(root, "run_autograder"), { PATH })).toMatchObject({ status: 0, stderr: "" });
    return readJson(root, "results", "results.json");
  }

  test("run_autograder writes results.json, with the points hidden until they are published", () => {
    const { score, tests } = results("S1@example.edu", {
      ...rightAnswers("s1"),
      triple: "const triple = (n) => (n < 3 ? 3 * n : 0);",
    });
    expect(score).toBe(4 + BUILT_IN.points);
    expect(tests.filter(({ name }) => name.startsWith("Write triple"))).toMatchObject([
      { status: "failed", visibility: "visible", output_format: "text" },
      { status: "failed", visibility: "after_published", score: 1, max_score: 2 },
    ]);
    expect(tests.filter((each) => each.visibility === "visible" && "score" in each)).toEqual([]);
    expect(tests.find(({ name }) => name.startsWith("Why")).output).toBe(rightAnswers("s1").why);
  });

  test("run_autograder draws the own instance from the submitter's address", () => {
    const { score, output } = results("s2@example.edu", rightAnswers("s1"));
    expect(score).toBe(4 + BUILT_IN.points);
    expect(output).toContain('the student id "s1", but came from "s2@example.edu"');
  });
});

test("mcip assign a second time keeps the seeds and the teacher's edits, and leaves the edits out of the zip", () => {
  fs.rmSync(join(cwd, "hw1", "gradescope.zip"));
  const tried = join(cwd, "hw1", "handout", "exercises", "03-double.ts");
  fs.writeFileSync(tried, "my own try");
  const { stderr } = mcip(["assign", "hw1", "--except", "triple"], { cwd });
  expect(readJson(cwd, "hw1", "teacher.json")).toMatchObject({
    secretSeed,
    courseSeed: COURSE_SEED,
    exercises: expect.not.arrayContaining(["triple"]),
  });
  expect(stderr).toMatch(/03-double.ts has your edits/);
  expect(fs.readFileSync(tried, "utf8")).toBe("my own try");
  expect(fs.existsSync(join(dirname(tried), "03-triple.ts"))).toBe(false);
  expect(Buffer.from(unzipped("handout.zip")["hw1/exercises/03-double.ts"]).toString()).toContain(
    "YOUR CODE HERE",
  );
});

test.each([
  [["hw1", "--course-seed", "other"], /already has the course seed "spring"/],
  [["new", "--chapter", "77"], /There is no chapter 77/],
  [["new", "--chapter", "4-3"], /Give numbers/],
  [["new", "--exercise", "nothing"], /There is no exercise "nothing"/],
  [["new", "--folder", "faulty", "--exercise", "double"], /1.ts: The solution loses points/],
])("mcip assign %j exits with 2, says %s and writes nothing", (args, message) => {
  writeFiles(cwd, { "faulty/1.ts": OWN_EXERCISES["1.ts"].replace("n + n", "n") });
  expect(mcip(["assign", ...args], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
  expect(fs.existsSync(join(cwd, "new"))).toBe(false);
});
