import { JupyterLab } from "@jupyterlab/application";
import { plotlyRenderer } from "./plotly-renderer";
import { sectionLinks } from "./section-links";
import { STANDARD_PLUGINS } from "./standard-plugins";

const lab = new JupyterLab({ mimeExtensions: [plotlyRenderer] });
lab.registerPlugins([...STANDARD_PLUGINS, sectionLinks]);
// The name under which JupyterLab shows itself to tests and to the browser's console.
Object.assign(window, { jupyterapp: lab });
void lab.start();
