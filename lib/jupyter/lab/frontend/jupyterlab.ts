// The entry of the large bundle, which holds JupyterLab and changes only with its packages. The kit's own
// plugins are a small bundle beside it, in which an import of one of these packages is answered from here.
import * as application from "@jupyterlab/application";
import * as apputils from "@jupyterlab/apputils";
import * as coreutils from "@jupyterlab/coreutils";
import * as docmanager from "@jupyterlab/docmanager";
import * as mainmenu from "@jupyterlab/mainmenu";
import * as notebook from "@jupyterlab/notebook";
import * as observables from "@jupyterlab/observables";
import * as services from "@jupyterlab/services";
import * as messages from "@jupyterlab/services/lib/kernel/messages";
import * as serialize from "@jupyterlab/services/lib/kernel/serialize";
import * as uiComponents from "@jupyterlab/ui-components";
import * as algorithm from "@lumino/algorithm";
import * as luminoUtilities from "@lumino/coreutils";
import * as signaling from "@lumino/signaling";
import * as widgets from "@lumino/widgets";
import * as standardPlugins from "./standard-plugins";

Object.assign(globalThis, {
  jupyterlabModules: {
    "@jupyterlab/application": application,
    "@jupyterlab/apputils": apputils,
    "@jupyterlab/coreutils": coreutils,
    "@jupyterlab/docmanager": docmanager,
    "@jupyterlab/mainmenu": mainmenu,
    "@jupyterlab/notebook": notebook,
    "@jupyterlab/observables": observables,
    "@jupyterlab/services": services,
    "@jupyterlab/services/lib/kernel/messages": messages,
    "@jupyterlab/services/lib/kernel/serialize": serialize,
    "@jupyterlab/ui-components": uiComponents,
    "@lumino/algorithm": algorithm,
    "@lumino/coreutils": luminoUtilities,
    "@lumino/signaling": signaling,
    "@lumino/widgets": widgets,
    "./standard-plugins": standardPlugins,
  },
});
