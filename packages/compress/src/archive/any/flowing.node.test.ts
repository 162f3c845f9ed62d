// Node streams that something else reads too.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { PassThrough, Readable, Writable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { setImmediate, setTimeout } from "node:timers/promises";
import { gunzipSync, gzipSync } from "node:zlib";
import { noise, readAll, sha256 } from "@test/bytes";
import { sundryError } from "@test/errors";
import { describe, expect, onTestFinished, test } from "vitest";
import * as sundry from "../../index.js";

const CONTENT = noise(1_048_576);
const PIECE = 16_384;

function streamOf(bytes) {
  let given = 0;
  return new Readable({
    read() {
      this.push(given < bytes.length ? bytes.subarray(given, given + PIECE) : null);
      given += PIECE;
    },
  });
}

const entryOf = async (archive) => (await sundry.archiveExtract(await archive)).b;
const late = async (stream) => setTimeout(20).then(() => readAll(stream));
const first = noise(2e6);
async function* lazily(stream) {
  yield ["b", stream];
  await setTimeout(20);
}

const CALLS = {
  gzipCompress: async (stream) => gunzipSync(await sundry.gzipCompress(stream)),
  compressStream: async (stream) => sundry.decompress(await late(sundry.compressStream(stream, "zst"))),
  zipCreate: (stream) => entryOf(sundry.zipCreate({ a: first, b: stream })),
  tarCreate: (stream) => entryOf(sundry.tarCreate({ a: first, b: { data: stream } }, { compression: "gz" })),
  zipStream: (stream) => entryOf(late(sundry.zipStream([["b", stream]]))),
  "tarCreate from a generator": (stream) => entryOf(sundry.tarCreate([["b", stream]].values())),
  zipAddStream: (stream) => entryOf(late(sundry.zipAddStream(emptyZip, { b: stream }))),
};
const emptyZip = await sundry.zipCreate({});

describe.each(Object.entries(CALLS))("%s", (_, call) => {
  const expectWhole = async (...all) => {
    for (const bytes of await Promise.all(all)) expect(await sha256(bytes)).toBe(await sha256(CONTENT));
  };

  test.each(["before", "after"])("loses nothing to a listener that is added %s the call", async (when) => {
    const stream = streamOf(CONTENT);
    const pieces = [];
    const listen = () => stream.on("data", (piece) => pieces.push(piece));
    if (when === "before") listen();
    const result = call(stream);
    if (when === "after") listen();
    await expectWhole(result);
    await expectWhole(Buffer.concat(pieces));
  });

  test("shares a stream that is piped elsewhere", async () => {
    const stream = streamOf(CONTENT);
    await expectWhole(buffer(stream.pipe(new PassThrough())), call(stream));
  });

  test("takes a stream that has been resumed", () => expectWhole(call(streamOf(CONTENT).resume())));

  test("refuses a stream that has lost bytes, and leaves it to its reader", async () => {
    const stream = new PassThrough();
    const copy = buffer(stream.pipe(new PassThrough()));
    stream.write("start");
    await setImmediate();
    await expect(call(stream)).rejects.toEqual(
      sundryError("INVALID_INPUT", "read already", { reason: "stream-already-read" }),
    );
    stream.end(", end");
    expect(String(await copy)).toBe("start, end");
  });

  test("fails when a shared stream does", async () => {
    const stream = new PassThrough().on("data", () => stream.destroy(new Error("reset")));
    const result = call(stream);
    stream.write("start");
    await expect(result).rejects.toEqual(sundryError("IO", "reset"));
  });
});

test("a reader that starts late gets the whole archive", async () => {
  const entries = sundry.archiveEntries(
    streamOf(await sundry.tarCreate({ a: "A", b: CONTENT })).on("data", () => {}),
  );
  await setTimeout(20);
  const sizes = [];
  for await (const entry of entries) sizes.push((await entry.bytes()).length);
  expect(sizes).toEqual([1, CONTENT.length]);
});

test("a stream is held from the moment that a generator gives it", async () => {
  async function* files() {
    yield* lazily(streamOf(CONTENT).resume());
  }
  expect(await entryOf(readAll(sundry.zipAddStream(emptyZip, files())))).toHaveLength(CONTENT.length);
});

test("a flowing stream waits for its turn, and for the slowest of its readers", async () => {
  const big = new Uint8Array(16 * CONTENT.length);
  let passed = 0;
  const count = (piece) => {
    passed += piece.length;
  };
  const unread = sundry.zipStream({ a: streamOf(big).on("data", count) });
  await setTimeout(50);
  expect(passed).toBeLessThan(CONTENT.length);
  await unread.cancel();

  passed = 0;
  const stream = streamOf(big).on("data", count);
  stream.pipe(new Writable({ write() {} }));
  await expect(sundry.gzipCompress(stream, { signal: AbortSignal.timeout(50) })).rejects.toThrow();
  expect([passed < CONTENT.length, stream.destroyed]).toEqual([true, true]);
});

test("a stream that nothing else reads stays unread until its turn", async () => {
  const stream = streamOf(CONTENT);
  const archive = sundry.zipStream({ a: stream });
  await setTimeout(20);
  expect(stream.readableLength).toBe(0);
  await archive.cancel();
});

test("the output of a child that has ended before its turn is whole", async () => {
  const child = spawn(process.execPath, ["-e", "process.stdout.write('out')"]);
  const archive = sundry.zipStream({ b: child.stdout });
  await once(child, "exit");
  await setTimeout(20);
  expect(Buffer.from(await entryOf(readAll(archive))).toString()).toBe("out");
});

test("an upload that is counted is compressed whole", async () => {
  const server = createServer(async (request, response) => {
    let length = 0;
    request.on("data", (piece) => {
      length += piece.length;
    });
    const packed = await sundry.gzipCompress(request);
    response.end(`${length} ${await sha256(gunzipSync(packed))}`);
  });
  onTestFinished(() => server.close().closeAllConnections());
  await once(server.listen(0, "127.0.0.1"), "listening");
  const response = await fetch(`http://127.0.0.1:${server.address().port}`, {
    method: "POST",
    body: CONTENT,
  });
  expect(await response.text()).toBe(`${CONTENT.length} ${await sha256(CONTENT)}`);
});

test("the rest of a stream whose header was taken on purpose is read", async () => {
  const stream = streamOf(Buffer.concat([Buffer.from("HEAD"), gzipSync("body")]));
  await once(stream, "readable");
  stream.read(4);
  expect(await sundry.gzipDecompress(stream)).toHaveLength(4);
});

test("two calls can share a stream, but a reader that takes pieces away is an error", async () => {
  const shared = streamOf(CONTENT);
  const both = await Promise.all([sundry.gzipCompress(shared), sundry.gzipCompress(shared)]);
  expect(both.map((packed) => gunzipSync(packed).length)).toEqual([CONTENT.length, CONTENT.length]);
  const contested = new PassThrough();
  const result = sundry.gzipCompress(contested);
  await setImmediate();
  contested.end("taken");
  contested.read();
  await expect(result).rejects.toEqual(sundryError("INVALID_INPUT", "read already"));
});
