import { once } from "node:events";
import { readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
};

export interface FileHost {
  readonly origin: string;
  /** The bytes of all bodies so far. */
  sent: number;
  /** The paths that were asked for and are not there. */
  readonly missing: string[];
  /** While this is set, every connection is dropped. */
  down?: boolean;
  close(): void;
}

/** The plainest of web hosts, on this machine. Like GitHub Pages, it lets browsers cache for ten minutes. */
export async function hostFolder(root: string, { gzip = false } = {}): Promise<FileHost> {
  const compressed = new Map<string, Buffer>();
  const server = createServer((request, response) => {
    if (host.down) return request.socket.destroy();
    const { pathname } = new URL(request.url!, "http://127.0.0.1");
    const file = join(root, decodeURIComponent(pathname).replace(/\/$/, "/index.html"));
    if (!statSync(file, { throwIfNoEntry: false })?.isFile()) {
      host.missing.push(pathname);
      return response.writeHead(404).end();
    }
    const type = TYPES[extname(file)];
    let body: Buffer = readFileSync(file);
    if (gzip && type) {
      body = compressed.get(file) ?? gzipSync(body);
      compressed.set(file, body);
      response.setHeader("Content-Encoding", "gzip");
    }
    host.sent += body.length;
    response.writeHead(200, {
      "Content-Type": type ?? "application/octet-stream",
      "Cache-Control": "max-age=600",
    });
    response.end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const host: FileHost = {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    sent: 0,
    missing: [],
    close: () => void server.close().closeAllConnections(),
  };
  return host;
}
