// What Lab asks of a server, answered in the page. JupyterLite has the files, the sessions and the kernels' sockets.
import { PageConfig } from "@jupyterlab/coreutils";
import {
  type Event,
  KernelManager,
  KernelSpecManager,
  ServerConnection,
  ServiceManager,
  SessionManager,
} from "@jupyterlab/services";
import type { ISettingRegistry } from "@jupyterlab/settingregistry";
import {
  KernelSpecs,
  LiteKernelClient,
  LiteKernelSpecClient,
  LiteSessionClient,
  Settings,
} from "@jupyterlite/services";
import { Stream } from "@lumino/signaling";
import { WebSocket } from "mock-socket";
import { SITE } from "./course-files";
import type { LabManifest } from "../../bundle";
import type { WorkDrive } from "./drive";
import { SHELVES, shelf } from "./shelf";
import { WorkerKernel } from "./worker-kernel";

/** The few requests for which JupyterLite's services have no class. None reaches the network. */
async function answer(input: RequestInfo): Promise<Response> {
  const request = new Request(input);
  const path = request.url.slice(PageConfig.getBaseUrl().length);
  if (path.startsWith("lab/api/translations")) return Response.json({ data: {}, message: "" });
  if (path.startsWith("api/me"))
    return Response.json({
      identity: { username: "reader", name: "Reader", initials: "R" },
      permissions: {},
    });
  if (!path.startsWith("lab/api/workspaces/")) return new Response(null, { status: 404 });
  if (request.method === "GET") {
    return Response.json(
      (await shelf("layout").getItem("default")) ?? { data: {}, metadata: { id: "default" } },
    );
  }
  await shelf("layout").setItem("default", request.method === "PUT" ? await request.json() : null);
  return new Response(null, { status: 204 });
}

export const SERVER_SETTINGS = ServerConnection.makeSettings({
  fetch: answer,
  WebSocket: WebSocket as typeof window.WebSocket,
});

/** JupyterLite fetches every schema anew for each plugin, which would add seconds to the start. */
class QuickSettings extends Settings {
  private readonly manifest: Promise<LabManifest> = fetch(
    `${PageConfig.getOption("staticUrl")}/manifest.json`,
  ).then((response) => response.json());

  override async fetch(id: string): Promise<ISettingRegistry.IPlugin> {
    const { schemas } = await this.manifest;
    if (!Object.hasOwn(schemas, id)) throw new Error(`No plugin has the settings ${id}.`);
    const raw = (await (await this.storage).getItem<string>(id)) ?? "{}";
    const { version, schema } = structuredClone(schemas[id]);
    return {
      id,
      raw,
      version,
      schema: schema as ISettingRegistry.ISchema,
      data: { composite: {}, user: {} },
    };
  }

  override async list(query?: "ids"): Promise<{ ids: string[]; values: ISettingRegistry.IPlugin[] }> {
    const ids = Object.keys((await this.manifest).schemas);
    return { ids, values: query ? [] : await Promise.all(ids.map((id) => this.fetch(id))) };
  }
}

/** JupyterLite's interrupt only drops the cells that wait. */
class InterruptingClient extends LiteKernelClient {
  override async interrupt(id: string): Promise<void> {
    ((await this.getModel(id)) as WorkerKernel | undefined)?.interrupt();
  }
}

/** Lab listens for a server's events, and there are none. */
function silentEvents(): Event.IManager {
  const events = { serverSettings: SERVER_SETTINGS, isDisposed: false, dispose() {}, async emit() {} };
  return Object.assign(events, { stream: new Stream<Event.IManager, Event.Emission>(events as never) });
}

export function servicesInPage(drive: WorkDrive): ServiceManager {
  const serverSettings = SERVER_SETTINGS;
  const kernelSpecs = new KernelSpecs();
  kernelSpecs.register({
    spec: { ...SITE.kernel.spec, argv: [], resources: {} },
    create: async (options) => new WorkerKernel(options, drive),
  });
  const kernelAPIClient = new InterruptingClient({ kernelSpecs, serverSettings });
  const kernelSpecAPIClient = new LiteKernelSpecClient({ kernelSpecs, serverSettings });
  const sessionAPIClient = new LiteSessionClient({ kernelClient: kernelAPIClient, serverSettings });
  const kernels = new KernelManager({ kernelAPIClient, kernelSpecAPIClient, serverSettings });
  return new ServiceManager({
    serverSettings,
    defaultDrive: drive,
    kernels,
    kernelspecs: new KernelSpecManager({ kernelSpecAPIClient, serverSettings }),
    sessions: new SessionManager({ kernelManager: kernels, sessionAPIClient, serverSettings }),
    settings: new QuickSettings({ localforage: SHELVES, serverSettings }),
    events: silentEvents(),
  });
}
