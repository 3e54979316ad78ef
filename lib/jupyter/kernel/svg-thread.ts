// The kernel's third thread, in which plotly draws. See `SvgDrawer`.
import { parentPort } from "node:worker_threads";
import { figureToSvg } from "../../figures/svg";
import { plotlyWindow } from "../../figures/svg-window";
import type { Figure } from "../../figures/view";

plotlyWindow();
parentPort!.postMessage("ready");
parentPort!.on("message", async (figure: Figure) => {
  parentPort!.postMessage(await figureToSvg(figure).catch(() => undefined));
});
