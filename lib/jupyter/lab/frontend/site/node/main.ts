// The script of every worker in a site: a small stand-in for Node, on which the kit's compiled files run unchanged.
// So a site and an installed kit cannot drift apart: they compile, solve and grade with the very same code.
import "./process";
import type { KitImage } from "../../../../site/config";
import { builtIns } from "./built-ins";
import { diskWith } from "./disk";
import { Modules } from "./modules";
import { Port, type ThreadStart } from "./threads";

const parentPort = new Port(self);

async function run(start: ThreadStart): Promise<void> {
  const response = await fetch(start.kit);
  if (!response.ok) throw new Error(`${start.kit} did not load. Reload the page.`);
  const kit: KitImage = await response.json();
  const disk = diskWith(kit, start.kit);
  const modules: Modules = new Modules(
    disk,
    kit.packages,
    builtIns(disk, start, parentPort, (file) => modules.requireFrom(file)),
  );
  modules.requireFrom(start.main)(start.main);
}

self.onmessage = ({ data: start }) => {
  // Whatever is sent meanwhile waits until the main file is there to hear it.
  const running = run(start).catch(reportError);
  self.onmessage = ({ data }) => void running.then(() => parentPort.emit("message", data));
};
