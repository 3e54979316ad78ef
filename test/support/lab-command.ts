import { spawn } from "node:child_process";
import { once } from "node:events";
import { onTestFinished } from "vitest";
import { MCIP, scratchFolder } from "./mcip";

/** Runs the built `mcip lab` in a folder until the test ends, with settings of its own. */
export async function startLabCommand(
  folder,
  { args = ["--port", "0", "--no-browser"], env = {}, command: [node, main] = [process.execPath, MCIP] } = {},
) {
  const child = spawn(node, [main, "lab", ...args], {
    cwd: folder,
    env: { ...process.env, MCIP_LAB_DATA: scratchFolder(), ...env },
  });
  const exited = once(child, "close");
  const output = { stdout: "", stderr: "" };
  child.stderr.on("data", (data) => (output.stderr += data));
  const stop = (signal = "SIGTERM") => {
    child.kill(signal);
    return exited;
  };
  onTestFinished(() => stop());
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on("data", (data) => {
      const found = /http:\S+(?=\s)/.exec((output.stdout += data));
      if (found) resolve(found[0]);
    });
    void exited.then(() => reject(new Error(`mcip lab ended early: ${output.stderr}`)));
  });
  const { origin, searchParams } = new URL(url);
  return { url, origin, token: searchParams.get("token"), output, exited, stop };
}
