import { randomUUID } from "node:crypto";
import { STATUS_CODES, type Server } from "node:http";
import { type WebSocket, WebSocketServer } from "ws";
import { type Access, requestUrl } from "./access";
import { keepAlive } from "./heartbeat";
import { HttpError } from "./http-error";
import type { KernelPool } from "./kernels/kernel-pool";
import type { LabKernel } from "./kernels/lab-kernel";
import type { Listener } from "./kernels/line";
import { BINARY_PROTOCOL, decodeMessage, encodeMessage } from "./kernels/socket-format";

const INVALID_DATA = 1007;

function bridge(socket: WebSocket, kernel: LabKernel, clientId: string): void {
  const confirm = keepAlive(socket);
  const listener: Listener = {
    clientId,
    deliver: (message, onArrival) => {
      socket.send(encodeMessage(message, socket.protocol));
      confirm(onArrival);
    },
    close: () => socket.close(),
  };
  kernel.attach(listener);
  socket.on("close", () => kernel.detach(listener));
  socket.on("message", (data: Buffer) => {
    try {
      kernel.send(decodeMessage(data, socket.protocol), listener);
    } catch {
      socket.close(INVALID_DATA, "That was not a kernel message.");
    }
  });
}

/** Answers the server's WebSocket requests. Gives the function that closes them all. */
export function serveSockets(server: Server, access: Access, kernels: KernelPool, base: string): () => void {
  const sockets = new WebSocketServer({
    noServer: true,
    handleProtocols: (offered) => offered.has(BINARY_PROTOCOL) && BINARY_PROTOCOL,
  });

  server.on("upgrade", (request, stream, head) => {
    stream.on("error", () => stream.destroy());
    try {
      access.check(request);
      const { pathname, searchParams } = requestUrl(request);
      const path = pathname.startsWith(base) ? pathname.slice(base.length) : "";
      const kernelId = /^api\/kernels\/([^/]+)\/channels$/.exec(path)?.[1];
      // Lab also listens for the server's events. This server has none to tell, so that socket stays silent.
      if (!kernelId && path !== "api/events/subscribe") throw new HttpError(404, "No such socket.");
      const kernel = kernelId ? kernels.get(kernelId) : undefined;
      sockets.handleUpgrade(request, stream, head, (socket) => {
        socket.on("error", () => socket.terminate());
        if (kernel) bridge(socket, kernel, searchParams.get("session_id") ?? randomUUID());
        else keepAlive(socket);
      });
    } catch (error) {
      const status = error instanceof HttpError ? error.status : 400;
      stream.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`);
    }
  });

  return () => sockets.clients.forEach((socket) => socket.terminate());
}
