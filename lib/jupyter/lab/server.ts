import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { join } from "node:path";
import express, { type RequestHandler } from "express";
import { Access } from "./access";
import { type Address, type AddressOptions, addressFrom } from "./address";
import { readLabManifest } from "./bundle";
import { type Contents, contentsApi, resolvePath } from "./contents/api";
import { Checkpoints } from "./contents/checkpoints";
import { downloads } from "./contents/downloads";
import { exportApi } from "./contents/export-api";
import { ContentsReader, MOST_MEGABYTES } from "./contents/reader";
import { NotebookTrust } from "./contents/trust";
import { Uploads } from "./contents/uploads";
import { ContentsWriter } from "./contents/writer";
import { firstNotebook } from "./first-notebook";
import { HttpError, answerError } from "./http-error";
import { KernelPool } from "./kernels/kernel-pool";
import { kernelsApi } from "./kernels/kernels-api";
import { sessionsApi } from "./kernels/sessions-api";
import { listen } from "./listen";
import { contentSecurityPolicy, pageRoutes } from "./page";
import { encodePath } from "./request";
import { ServedFolder } from "./served-folder";
import { settingsApi } from "./settings-api";
import { serveSockets } from "./sockets";
import { statusApi } from "./status-api";
import { TextStore, userDataFolder } from "./user-data";
import { workspacesApi } from "./workspaces-api";

export interface LabOptions extends AddressOptions {
  readonly folder: string;
  /** The first port to try; 0 for any. */
  readonly port: number;
  /** Where settings are kept, if not in the user's usual place. */
  readonly dataFolder?: string;
  /** Whether to start the first notebook's kernel before a page asks for it. */
  readonly prepareKernel?: boolean;
}

export interface LabServer {
  readonly root: string;
  readonly port: number;
  /** Whether only this computer can reach it. */
  readonly isLoopback: boolean;
  /** The address of the first notebook, with the token. */
  readonly url: string;
  /** The same address with a token that works only once. */
  newLaunchUrl(): string;
  /** Stops the server and its kernels. */
  close(): Promise<void>;
  /** Resolves after `close`, or after Lab's own Shut Down. */
  readonly closed: Promise<void>;
}

function protectiveHeaders({ allowedHosts, base }: Address): RequestHandler {
  return (request, response, next) => {
    response.set({
      "Cache-Control": "private, no-cache",
      "Content-Security-Policy": contentSecurityPolicy([request.headers.host ?? "", ...allowedHosts], base),
      // Pages on this machine's other ports send our cookie too; this keeps them from loading what comes back.
      "Cross-Origin-Resource-Policy": "same-origin",
      "Referrer-Policy": "same-origin",
      "X-Content-Type-Options": "nosniff",
    });
    next();
  };
}

function contentsOf(folder: ServedFolder, trust: NotebookTrust, uploads: Uploads): Contents {
  const checkpoints = new Checkpoints(folder);
  const writer = new ContentsWriter(folder, trust, checkpoints, uploads);
  return { folder, trust, checkpoints, writer, reader: new ContentsReader(folder, trust) };
}

/** Serves JupyterLab on a folder, speaking the part of jupyter_server's API that Lab uses. */
export async function startLab(options: LabOptions): Promise<LabServer> {
  const address = addressFrom(options);
  const { base } = address;
  const { version, schemas } = readLabManifest();
  const folder = new ServedFolder(options.folder);
  const store = (...names: string[]): TextStore =>
    new TextStore(join(options.dataFolder ?? userDataFolder(), ...names));
  // Open tabs are paths within the folder, so each folder has its own workspaces.
  const folderKey = createHash("sha256").update(folder.root).digest("hex").slice(0, 16);
  const uploads = new Uploads(folder);
  const contents = contentsOf(folder, new NotebookTrust(store("trust")), uploads);
  const kernels = new KernelPool(folder);
  const access = new Access(address);
  const notebook = firstNotebook(folder);
  const startPage = notebook === undefined ? `${base}lab` : `${base}lab/tree/${encodePath(notebook)}`;

  const routes = express
    .Router()
    // Lab sends its JSON as text/plain.
    .use(express.json({ type: () => true, limit: `${MOST_MEGABYTES}mb` }))
    .get("/", (_request, response) => response.redirect(startPage))
    .get("/logout", access.logOut)
    .use(pageRoutes(folder.root, version, base))
    .use("/lab/api/settings", settingsApi(schemas, store("settings")))
    .use("/lab/api/workspaces", workspacesApi(store("workspaces", folderKey)))
    .use("/api/contents", contentsApi(contents))
    .get("/api/resolvePath", resolvePath(contents))
    .get("/files/*path", downloads(contents))
    .use(exportApi(contents))
    .use("/api/sessions", sessionsApi(kernels))
    .use("/api", kernelsApi(kernels))
    .use(statusApi(kernels, () => void close()));
  const app = express()
    .disable("x-powered-by")
    .use(access.middleware, protectiveHeaders(address))
    .use(base, routes)
    .use((request) => {
      throw new HttpError(
        404,
        `Nothing is served at ${request.method} ${request.path}.${request.path.startsWith(base) ? "" : ` Lab is at ${base}.`}`,
      );
    })
    .use(answerError);

  const server = createServer(app);
  const closeSockets = serveSockets(server, access, kernels, base);
  const port = await listen(server, options.port, address.ip);
  if (options.prepareKernel && notebook !== undefined) kernels.prepare(notebook);
  const closed = once(server, "close").then(async () => {
    await kernels.close();
    uploads.discardUnfinished();
  });

  function close(): Promise<void> {
    server.close().closeAllConnections();
    closeSockets();
    return closed;
  }

  const urlWith = (token: string): string => `http://${address.host}:${port}${startPage}?token=${token}`;
  const newLaunchUrl = (): string => urlWith(access.newTicket());
  return {
    root: folder.root,
    port,
    isLoopback: address.isLoopback,
    url: urlWith(access.token),
    newLaunchUrl,
    close,
    closed,
  };
}
