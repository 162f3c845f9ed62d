import { once } from "node:events";
import { createReadStream } from "node:fs";
import { createServer } from "node:http";
import { PassThrough, Readable } from "node:stream";
import { noise, readAll } from "@test/bytes";
import { sundryError } from "@test/errors";
import { scratchFolder } from "@test/system";
import { expect, onTestFinished, test } from "vitest";
import { compressStream, gzipCompress, gzipDecompress, tarCreate, zipCreate } from "../../index.js";
import { extractTo } from "../../node/index.js";

test("a Node stream that has been read is not taken for an empty file", async () => {
  const files = { a: Readable.from([Buffer.from("A")]) };
  await zipCreate(files);
  await expect(tarCreate(files)).rejects.toEqual(sundryError("INVALID_INPUT", "read already"));
  const empty = Readable.from([]).resume();
  await once(empty, "end");
  expect(await gzipDecompress(await gzipCompress(empty))).toHaveLength(0);
});

test.each([
  (stream) => zipCreate({ a: noise(3e6), b: stream }),
  (stream) => tarCreate({ a: stream }, { compression: "xz" }),
  (stream) => readAll(compressStream(stream, "bz2")),
  (stream) => extractTo(stream, `${scratchFolder()}/new`),
])("a Node stream that fails before its turn is an error of the call (%#)", async (work) => {
  await expect(work(createReadStream("absent"))).rejects.toEqual(sundryError("IO", "no such file"));
});

test("an abort closes a Node stream that has stalled", async () => {
  const stream = new PassThrough();
  await expect(gzipCompress(stream, { signal: AbortSignal.timeout(50) })).rejects.toThrow();
  await expect.poll(() => stream.destroyed).toBe(true);
});

test("a server can still answer an upload that was refused", async () => {
  const server = createServer((request, response) =>
    gzipDecompress(request).catch(({ code }) => setTimeout(() => response.end(code), 20)),
  );
  onTestFinished(() => server.close().closeAllConnections());
  await once(server.listen(0, "127.0.0.1"), "listening");
  const body = new ReadableStream({
    start: (controller) => controller.enqueue(new Uint8Array(600).fill(65)),
  });
  const answer = await fetch(`http://127.0.0.1:${server.address().port}`, {
    method: "POST",
    body,
    duplex: "half",
  });
  expect(await answer.text()).toBe("INVALID_INPUT");
});
