import { PageConfig } from "@jupyterlab/coreutils";
import { KIT_FOLDER } from "../../../site/config";
import { Thread } from "./node/threads";

/** Runs one of the files of lib/jupyter/site in a worker. */
export function startThread(name: "kernel" | "carry-thread", workerData: unknown): Thread {
  const at = (file: string): string =>
    new URL(`${PageConfig.getOption("staticUrl")}/${file}`, location.href).href;
  const main = `${KIT_FOLDER}/dist/jupyter/site/${name}.js`;
  return new Thread({ runtime: at("node.js"), kit: at("kit.json"), main, workerData });
}
