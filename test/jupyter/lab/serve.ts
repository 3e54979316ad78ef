import { request } from "node:http";
import { onTestFinished } from "vitest";
import { startLab } from "../../../lib/jupyter/lab/server";
import { folderWith } from "../../support/lab-notebooks";
import { scratchFolder } from "../../support/mcip";

/** A server for one test, on a new folder of these files. `call` sends a path exactly as it is written. */
export async function serve(
  files = {},
  { folder = folderWith(files), dataFolder = scratchFolder(), ...options } = {},
) {
  const server = await startLab({ folder, dataFolder, port: 0, ...options });
  onTestFinished(() => server.close());
  const token = new URL(server.url).searchParams.get("token");
  const authorization = `token ${token}`;

  const call = (method, path, body?, headers = { authorization }) =>
    new Promise((resolve, reject) => {
      request(
        { host: "127.0.0.1", port: server.port, method, path, headers, agent: false },
        async (response) => {
          const bytes = Buffer.concat(await response.toArray());
          const json = /^application\/json/.test(response.headers["content-type"])
            ? JSON.parse(bytes)
            : undefined;
          resolve({
            status: response.statusCode,
            headers: response.headers,
            bytes,
            text: String(bytes),
            json,
          });
        },
      )
        .on("error", reject)
        .end(typeof body === "object" ? JSON.stringify(body) : body);
    });
  return { server, folder, dataFolder, token, authorization, call };
}
