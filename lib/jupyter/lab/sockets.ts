import { randomUUID } from "node:crypto";
import { STATUS_CODES, type Server } from "node:http";
import { type WebSocket, WebSocketServer } from "ws";
import { type Access, requestUrl } from "./access";
import { HttpError } from "./http-error";
import type { KernelPool } from "./kernels/kernel-pool";
import type { LabKernel, Listener } from "./kernels/lab-kernel";
import { BINARY_PROTOCOL, decodeMessage, encodeMessage } from "./kernels/socket-format";

const INVALID_DATA = 1007;

function bridge(socket: WebSocket, kernel: LabKernel, clientId: string): void {
  const listener: Listener = {
    clientId,
    deliver: (message) => socket.send(encodeMessage(message, socket.protocol)),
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
export function serveSockets(server: Server, access: Access, kernels: KernelPool): () => void {
  const sockets = new WebSocketServer({
    noServer: true,
    handleProtocols: (offered) => offered.has(BINARY_PROTOCOL) && BINARY_PROTOCOL,
  });

  server.on("upgrade", (request, stream, head) => {
    stream.on("error", () => stream.destroy());
    try {
      access.check(request);
      const { pathname, searchParams } = requestUrl(request);
      const kernelId = /^\/api\/kernels\/([^/]+)\/channels$/.exec(pathname)?.[1];
      // Lab also listens for the server's events. This server has none to tell, so that socket stays silent.
      if (!kernelId && pathname !== "/api/events/subscribe") throw new HttpError(404, "No such socket.");
      const kernel = kernelId ? kernels.get(kernelId) : undefined;
      sockets.handleUpgrade(request, stream, head, (socket) => {
        socket.on("error", () => socket.terminate());
        if (kernel) bridge(socket, kernel, searchParams.get("session_id") ?? randomUUID());
      });
    } catch (error) {
      const status = error instanceof HttpError ? error.status : 400;
      stream.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`);
    }
  });

  return () => sockets.clients.forEach((socket) => socket.terminate());
}
