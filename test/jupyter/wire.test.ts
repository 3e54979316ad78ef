import { expect, test } from "vitest";
import { fromFrames, newMessage, toFrames } from "../../lib/jupyter/wire";

const connection = { key: "secret", signature_scheme: "hmac-sha256" };
const message = {
  ...newMessage("shell", "execute_request", { code: "é" }, "session"),
  buffers: [Buffer.of(1)],
};

test("fromFrames(toFrames(message)) gives the message and its route", () => {
  const route = [Buffer.from("client")];
  expect(fromFrames([...route, ...toFrames(message, connection)], "shell", connection)).toEqual({
    message,
    route,
  });
});

test("fromFrames ignores a message that is signed with another key, unsigned, changed or cut short", () => {
  const frames = toFrames(message, connection);
  const wrong = [
    toFrames(message, { ...connection, key: "other" }),
    toFrames(message, { ...connection, key: "" }),
    frames.with(5, Buffer.from("{}")),
    frames.slice(0, 4),
    frames.slice(1),
  ];
  for (const each of wrong) expect(fromFrames(each, "shell", connection)).toBeUndefined();
});
