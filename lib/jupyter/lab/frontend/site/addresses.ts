// A file host has one page for Lab, so the open file is named in the query: lab/?path=notebooks/01.ipynb.
import {
  ILabShell,
  IRouter,
  JupyterFrontEnd,
  type JupyterFrontEndPlugin,
  Router,
} from "@jupyterlab/application";
import { IWindowResolver } from "@jupyterlab/apputils";
import { URLExt } from "@jupyterlab/coreutils";

export const router: JupyterFrontEndPlugin<IRouter> = {
  id: "mcip-kit:router",
  autoStart: true,
  requires: [JupyterFrontEnd.IPaths, ILabShell],
  provides: IRouter,
  activate(
    { commands, started }: JupyterFrontEnd,
    { urls: { base } }: JupyterFrontEnd.IPaths,
    shell: ILabShell,
  ) {
    const queryRouter = new Router({ base, commands });
    // Lab asks for addresses such as lab/tree/PATH, at which a reload would find nothing.
    queryRouter.navigate = () => {
      if (shell.currentPath) history.replaceState({}, "", `?path=${URLExt.encodeParts(shell.currentPath)}`);
    };
    void started.then(() => queryRouter.route());
    return queryRouter;
  },
};

/** Lab would send a second tab to a workspace with an address of its own. Here all tabs share one. */
export const windowResolver: JupyterFrontEndPlugin<IWindowResolver> = {
  id: "mcip-kit:window-resolver",
  autoStart: true,
  provides: IWindowResolver,
  activate: () => ({ name: "default" }),
};
