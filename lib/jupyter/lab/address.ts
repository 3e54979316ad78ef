// Where the server listens, and under which names and path it answers.
import { isIP } from "node:net";
import { InputError, describeValue } from "../../core/errors";
import { LOOPBACK } from "../wire";

export interface AddressOptions {
  /** The address to listen on. Default: 127.0.0.1. */
  readonly ip?: string;
  /** Further names under which browsers reach the server, each with or without a port. */
  readonly allowedHosts?: readonly string[];
  /** The path that a proxy passes on, such as /user/ann/. */
  readonly basePath?: string;
}

export interface Address {
  readonly ip: string;
  /** The name for the address that is printed. */
  readonly host: string;
  readonly allowedHosts: readonly string[];
  /** With a slash at each end. */
  readonly base: string;
  readonly isLoopback: boolean;
}

export const HOST = /^([a-z\d][a-z\d._-]*|\[[\da-f:]+\])(:\d{1,5})?$/i;
const EVERY_ADDRESS = ["0.0.0.0", "::"];

/** Hosts and paths go into pages and headers, so only plain ones are taken. */
export function addressFrom({ ip = LOOPBACK, allowedHosts = [], basePath = "/" }: AddressOptions): Address {
  if (!isIP(ip))
    throw new InputError(`--ip is ${describeValue(ip)}, but it must be an address such as 0.0.0.0.`);
  const odd = allowedHosts.find((name) => !HOST.test(name));
  if (odd !== undefined) {
    throw new InputError(
      `--allow-host is ${describeValue(odd)}, but it must be a name such as lab.example.edu or lab.example.edu:8443.`,
    );
  }
  const steps = basePath.split("/").filter(Boolean);
  if (!steps.every((step) => /^[\w~@-][\w.~@-]*$/.test(step))) {
    throw new InputError(
      `--base-path is ${describeValue(basePath)}, but it must be a path such as /user/ann/, of letters, digits and . _ ~ @ -.`,
    );
  }
  const host = EVERY_ADDRESS.includes(ip) ? LOOPBACK : ip.includes(":") ? `[${ip}]` : ip;
  return {
    ip,
    host,
    allowedHosts: allowedHosts.map((name) => name.toLowerCase()),
    base: ["", ...steps, ""].join("/"),
    isLoopback: ip.startsWith("127.") || ip === "::1",
  };
}
