import { JupyterLab, type JupyterFrontEndPlugin } from "@jupyterlab/application";
import type { ServiceManager } from "@jupyterlab/services";
import { explorableRenderer } from "./explorable-renderer";
import { plotlyRenderer } from "./plotly-renderer";
import { sectionLinks } from "./section-links";
import { STANDARD_PLUGINS } from "./standard-plugins";

/** How a Lab with no server behind it differs. */
interface Differences {
  readonly serviceManager?: ServiceManager.IManager;
  readonly added?: readonly JupyterFrontEndPlugin<unknown>[];
  /** The ids of standard plugins. */
  readonly leftOut?: readonly string[];
}

/** Starts the one front end, for `mcip lab` and for a site alike. */
export function startLab({ serviceManager, added = [], leftOut = [] }: Differences = {}): JupyterLab {
  const lab = new JupyterLab({ serviceManager, mimeExtensions: [plotlyRenderer, explorableRenderer] });
  const standard = STANDARD_PLUGINS.filter(({ id }) => !leftOut.includes(id));
  lab.registerPlugins([...standard, sectionLinks, ...added]);
  // The name under which JupyterLab shows itself to tests and to the browser's console.
  Object.assign(window, { jupyterapp: lab });
  void lab.start();
  return lab;
}
