// A file host has one page for Lab, so the open file is named in the query: lab/?path=notebooks/01.ipynb.
import { IRouter, JupyterFrontEnd, type JupyterFrontEndPlugin, Router } from "@jupyterlab/application";
import { IWindowResolver } from "@jupyterlab/apputils";

class QueryRouter extends Router {
  /** Lab asks for addresses such as lab/tree/PATH, at which a reload would find nothing. */
  override navigate(path: string, { hard }: IRouter.INavOptions = {}): void {
    const file = /^\/?(?:lab|doc)\/tree\/(.+)/.exec(path.slice(this.base.length))?.[1];
    history.replaceState({}, "", `${this.base}lab/${file ? `?path=${file}` : ""}`);
    if (hard) this.reload();
  }
}

export const router: JupyterFrontEndPlugin<IRouter> = {
  id: "mcip-kit:router",
  autoStart: true,
  requires: [JupyterFrontEnd.IPaths],
  provides: IRouter,
  activate({ commands, started }: JupyterFrontEnd, { urls }: JupyterFrontEnd.IPaths) {
    const queryRouter = new QueryRouter({ base: urls.base, commands });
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
