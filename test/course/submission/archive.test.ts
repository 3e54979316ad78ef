import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { tarball } from "../../../lib/course/assignment/archives";
import { readDocuments } from "../../../lib/course/submission/documents";
import { zipOf } from "../../support/course-files";

const fixture = (name) => readFileSync(join(__dirname, "fixtures", name));
const read = (path, bytes) => readDocuments([{ path, size: bytes.length, read: async () => bytes }]);

test.each([
  ["GNU's format", fixture("gnu.tar.gz")],
  ["pax", fixture("pax.tar.gz")],
  ["no compression", gunzipSync(fixture("pax.tar.gz"))],
])(
  "a tar archive in %s is opened by its content, long names and all, and its link is not followed",
  async (_, bytes) => {
    expect(await read("a.tar-1.gz", bytes)).toMatchObject({
      documents: [
        { path: `a.tar-1.gz/w/${"long-".repeat(24)}/b.ts`, text: "two\n" },
        { path: "a.tar-1.gz/w/é.ts", text: "one\n" },
      ],
      problems: [expect.stringMatching(/link.ts was not read. It is a link/)],
    });
  },
);

test.each([
  [fixture("gnu.tar.gz").subarray(0, 100), /damaged or incomplete/],
  [gunzipSync(tarball(new Map([["a.ts", "x".repeat(2000)]]))).subarray(0, 1024), /damaged or incomplete/],
  [tarball(new Map([["../a.ts", "x"]])), /points outside/],
  [Buffer.concat(Array(201).fill(gzipSync(Buffer.alloc(2 ** 20)))), /more than 200 MB/],
])("a bad archive is reported (%#)", async (bytes, message) => {
  expect(await read("a.tgz", bytes)).toMatchObject({
    documents: [],
    problems: [expect.stringMatching(message)],
  });
});

test("the hand-out's copy of the kit is not searched for answers", async () => {
  const kit = tarball(new Map([["package/lib/greedy.ts", "export function greedy() {}"]]));
  expect(await read("a.zip", zipOf({ "hw/mcip-kit.tgz": kit }))).toEqual({
    documents: [],
    others: [],
    problems: [],
  });
});
