// Jupyter's wire protocol, version 5.3, for both ends: https://jupyter-client.readthedocs.io/en/latest/messaging.html
import { createHmac, randomUUID, timingSafeEqual } from "node:crypto";

export const PROTOCOL_VERSION = "5.3";
/** The only address on which a kernel or Lab listens. */
export const LOOPBACK = "127.0.0.1";
const DELIMITER = Buffer.from("<IDS|MSG>");

export type Channel = "shell" | "control" | "stdin" | "iopub";
export type Content = Record<string, unknown>;

export interface Header {
  readonly msg_id: string;
  readonly msg_type: string;
  readonly session: string;
  readonly username: string;
  readonly date: string;
  readonly version: string;
}

export interface KernelMessage {
  readonly channel: Channel;
  readonly header: Header;
  readonly parent_header: Partial<Header>;
  readonly metadata: Content;
  readonly content: Content;
  readonly buffers?: readonly Uint8Array[];
}

/** The file that tells a kernel where to listen and how to sign. */
export interface Connection extends Record<`${Channel | "hb"}_port`, number> {
  readonly transport: string;
  readonly ip: string;
  readonly key: string;
  readonly signature_scheme: string;
}

export function addressOf(connection: Connection, channel: Channel | "hb"): string {
  const { transport, ip } = connection;
  return `${transport}://${ip}${transport === "ipc" ? "-" : ":"}${connection[`${channel}_port`]}`;
}

export function newMessage(
  channel: Channel,
  type: string,
  content: Content,
  session: string,
  parent: Partial<Header> = {},
): KernelMessage {
  const header = {
    msg_id: randomUUID(),
    msg_type: type,
    session,
    username: "",
    date: new Date().toISOString(),
    version: PROTOCOL_VERSION,
  };
  return { channel, header, parent_header: parent, metadata: {}, content };
}

/** Jupyter turns signing off by giving an empty key. */
function signature(parts: readonly Buffer[], { key, signature_scheme }: Connection): Buffer {
  if (!key) return Buffer.alloc(0);
  const hmac = createHmac(signature_scheme.replace("hmac-", ""), key);
  for (const part of parts) hmac.update(part);
  return Buffer.from(hmac.digest("hex"));
}

export function toFrames(message: KernelMessage, connection: Connection): Uint8Array[] {
  const { header, parent_header, metadata, content, buffers = [] } = message;
  const parts = [header, parent_header, metadata, content].map((part) =>
    Buffer.from(JSON.stringify(part ?? {})),
  );
  return [DELIMITER, signature(parts, connection), ...parts, ...buffers];
}

export interface Received {
  readonly message: KernelMessage;
  /** The frames that route a reply back to the sender. */
  readonly route: Buffer[];
}

/** Gives undefined for frames that are malformed or wrongly signed, which the protocol says to ignore. */
export function fromFrames(frames: Buffer[], channel: Channel, connection: Connection): Received | undefined {
  const start = frames.findIndex((frame) => frame.equals(DELIMITER));
  const [signed, ...rest] = frames.slice(start + 1);
  if (start < 0 || rest.length < 4) return undefined;
  const parts = rest.slice(0, 4);
  const expected = signature(parts, connection);
  if (signed.length !== expected.length || !timingSafeEqual(signed, expected)) return undefined;
  try {
    const [header, parent_header, metadata, content] = parts.map((part) => JSON.parse(String(part)) ?? {});
    const message = { channel, header, parent_header, metadata, content, buffers: rest.slice(4) };
    return { message, route: frames.slice(0, start) };
  } catch {
    return undefined;
  }
}

/** A zeromq socket with these options queues without limit, so a burst of messages neither blocks nor is lost. */
export const NEVER_BLOCK = { sendTimeout: 0, sendHighWaterMark: 0 };
