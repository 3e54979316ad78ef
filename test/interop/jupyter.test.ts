// Against Python's own Jupyter. Set PYTHON to an interpreter that has nbconvert, if it is not Debian's.
import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { notebookFromSource } from "../../lib/build/notebook-source";
import { NOTEBOOKS_FOLDER, notebookNames } from "../../lib/build/notebooks";
import { parseNotebook, serializeNotebook } from "../../lib/notebook/format";
import { runNotebook } from "../../lib/jupyter/run-notebook";
import { comparable } from "../notebooks/comparable";
import { mcip, scratchFolder } from "../support/mcip";

const VALIDATE = `import json, sys, warnings, nbformat
warnings.simplefilter("error")
for path in sys.argv[1:]:
    nbformat.validate(json.load(open(path, encoding="utf-8")))
print(len(sys.argv) - 1, "valid")`;

/** A folder, and a Python that runs there and finds the kernel as `mcip kernel install ...options` left it. */
function withKernel(...options) {
  const folder = scratchFolder();
  const [JUPYTER_DATA_DIR, JUPYTER_PATH] = [join(folder, "data"), join(folder, "hub", "share", "jupyter")];
  const settings = {
    cwd: folder,
    env: { ...process.env, JUPYTER_DATA_DIR, JUPYTER_PATH, IPYTHONDIR: folder },
  };
  expect(mcip(["kernel", "install", ...options], settings).status).toBe(0);
  const python = (...args) => {
    const result = spawnSync(process.env.PYTHON ?? "/usr/bin/python3", args, {
      ...settings,
      encoding: "utf8",
      timeout: 200_000,
    });
    expect(result.status, result.stderr).toBe(0);
    return result.stdout;
  };
  return { folder, python };
}

const notebookOf = (...cells) =>
  notebookFromSource(cells.map((code) => `\`\`\`ts\n${code}\n\`\`\``).join("\n"), () => []);

test("nbconvert --execute gives valid outputs, the same as our own client's, and a proper error", async () => {
  const { folder, python } = withKernel();
  const cells = [
    'import { show, sum } from "mcip-kit";\nconsole.log("first");\nshow([[3, 3, 4], [2, 2, 6]], [{ a: 1 }]);',
    "sum([1n, 2n])",
  ];
  writeFileSync(
    join(folder, "in.ipynb"),
    serializeNotebook(notebookOf(...cells, 'throw new RangeError("too far");')),
  );
  python("-m", "nbconvert", "--to", "notebook", "--execute", "--allow-errors", "in.ipynb", "--output", "out");
  expect(python("-c", VALIDATE, "out.ipynb")).toBe("1 valid\n");

  const theirs = parseNotebook(readFileSync(join(folder, "out.ipynb")));
  expect(theirs.cells.pop().outputs).toMatchObject([
    { output_type: "error", ename: "RangeError", evalue: "too far" },
  ]);
  const outputs = (notebook) => comparable(notebook).cells.map((cell) => cell.outputs);
  expect(outputs(theirs)).toEqual(outputs(await runNotebook(notebookOf(...cells), folder)));
});

test("jupyter_client finds a kernel installed with --prefix, and can ping, interrupt, restart and stop it", () => {
  const script = `from jupyter_client.manager import start_new_kernel
manager, client = start_new_kernel(kernel_name="mcip")
def interrupt(message):
    if message["msg_type"] == "stream": manager.interrupt_kernel()
run = lambda code: client.execute_interactive(code, output_hook=interrupt, timeout=100)["content"]
print(run("await 0; console.log(1); for (;;);")["ename"], client.hb_channel.is_beating())
manager.restart_kernel()
client.wait_for_ready(100)
print(run("1")["execution_count"])
process = manager.provisioner.process
manager.shutdown_kernel()
print(process.poll() is not None)`;
  expect(withKernel("--prefix", "hub").python("-c", script)).toBe("Interrupted True\n1\nTrue\n");
});

test("nbformat finds every committed notebook valid", () => {
  const files = notebookNames().map((name) => join(NOTEBOOKS_FOLDER, `${name}.ipynb`));
  expect(withKernel().python("-c", VALIDATE, ...files)).toBe(`${files.length} valid\n`);
});
