// A kernel message on a WebSocket. Clients that name no protocol send JSON text. Lab speaks version 1, which is
// binary: a count of offsets and the offsets (64 bits each), then the channel, four JSON parts and any buffers.
import type { KernelMessage } from "../../wire";

export const BINARY_PROTOCOL = "v1.kernel.websocket.jupyter.org";
const WORD = 8;
const CHANNELS_TO_KERNEL = ["shell", "control", "stdin"];

export function encodeMessage(message: KernelMessage, protocol: string): Buffer | string {
  const { channel, header, parent_header, metadata, content, buffers = [] } = message;
  if (protocol !== BINARY_PROTOCOL) {
    return JSON.stringify({ ...message, msg_id: header.msg_id, msg_type: header.msg_type, buffers: [] });
  }
  const texts = [channel, ...[header, parent_header, metadata, content].map((part) => JSON.stringify(part))];
  const parts = [...texts.map((text) => Buffer.from(text)), ...buffers];
  const offsets = [WORD * (parts.length + 2)];
  for (const part of parts) offsets.push(offsets[offsets.length - 1] + part.length);
  const table = Buffer.alloc(offsets[0]);
  [offsets.length, ...offsets].forEach((value, index) => table.writeBigUInt64LE(BigInt(value), WORD * index));
  return Buffer.concat([table, ...parts]);
}

function decodeBinary(data: Buffer): Partial<KernelMessage> {
  const word = (index: number): number => Number(data.readBigUInt64LE(WORD * index));
  const parts: Buffer[] = [];
  for (let index = 1; index < word(0); index++) parts.push(data.subarray(word(index), word(index + 1)));
  const [header, parent_header, metadata, content] = parts
    .slice(1, 5)
    .map((part) => JSON.parse(String(part)));
  const channel = String(parts[0]) as KernelMessage["channel"];
  return { channel, header, parent_header, metadata, content, buffers: parts.slice(5) };
}

/** Throws unless the data is a message that a kernel can be sent. */
export function decodeMessage(data: Buffer, protocol: string): KernelMessage {
  const binary = protocol === BINARY_PROTOCOL;
  const message: Partial<KernelMessage> = binary
    ? decodeBinary(data)
    : { ...JSON.parse(String(data)), buffers: [] };
  const { channel = "shell", header, parent_header = {}, metadata = {}, content = {}, buffers } = message;
  if (!CHANNELS_TO_KERNEL.includes(channel) || typeof header?.msg_type !== "string") {
    throw new Error("This is not a message for a kernel.");
  }
  return { channel, header, parent_header, metadata, content, buffers };
}
