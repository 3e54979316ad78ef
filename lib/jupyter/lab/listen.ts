import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { InputError } from "../../core/errors";
import { LOOPBACK } from "../wire";

const PORTS_TO_TRY = 50;
const HIGHEST_PORT = 65535;

/** Listens at this port, or at the next that is free, and gives the port. 0 leaves the choice to the system. */
export async function listen(server: Server, wanted: number, ip = LOOPBACK): Promise<number> {
  for (let tried = 0; ; tried++) {
    const port = tried < PORTS_TO_TRY && wanted + tried <= HIGHEST_PORT ? wanted + tried : 0;
    try {
      await once(server.listen(port, ip), "listening");
      return (server.address() as AddressInfo).port;
    } catch (error) {
      // Windows says EACCES of the ports that it has set aside.
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EADDRNOTAVAIL")
        throw new InputError(`--ip is ${ip}, which is not an address of this computer.`);
      if (port === 0 || (code !== "EADDRINUSE" && code !== "EACCES")) throw error;
    }
  }
}
