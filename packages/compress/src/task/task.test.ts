import { noise, prose, readAll } from "@test/bytes";
import { sundryError } from "@test/errors";
import { describe, expect, test, vi } from "vitest";
import * as compress from "../index.js";

const data = prose(1_500_000);
const gz = await compress.gzipCompress(data, { level: 1 });
const zip = await compress.zipCreate({ data }, { level: 1 });
const tar = await compress.tarCreate({ data });

/** Each call, with its input and a function of that input and the options. */
const calls = Object.entries({
  gzipCompress: [data, compress.gzipCompress],
  gzipDecompress: [gz, compress.gzipDecompress],
  zipCreate: [data, (input, options) => compress.zipCreate({ input }, options)],
  zipExtract: [zip, compress.zipExtract],
  tarCreate: [data, (input, options) => compress.tarCreate({ input }, options)],
  tarExtract: [tar, compress.tarExtract],
  tarList: [tar, compress.tarList],
  archiveExtract: [zip, compress.archiveExtract],
  compressStream: [data, (input, options) => readAll(compress.compressStream(input, "gz", options))],
  decompressStream: [gz, (input, options) => readAll(compress.decompressStream(input, options))],
  zipStream: [data, (input, options) => readAll(compress.zipStream({ input }, options))],
  tarStream: [data, (input, options) => readAll(compress.tarStream({ input }, options))],
});

describe.each(calls)("%s", (_, [input, call]) => {
  const reason = new Error("stop");

  test("reports progress that rises to the input's size", async () => {
    const reports = [];
    await call(input, { onProgress: (progress) => reports.push(progress) });
    const read = reports.map((progress) => progress.bytesRead);
    expect(new Set(read).size).toBeGreaterThan(1);
    expect(read).toEqual(read.toSorted((a, b) => a - b));
    expect(reports.at(-1)).toMatchObject({ bytesRead: input.length, totalBytes: input.length });
  });

  test("rejects with the signal's reason, before the work and during it", async () => {
    await expect(call(input, { signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
    const controller = new AbortController();
    await expect(
      call(input, { signal: controller.signal, onProgress: () => controller.abort(reason) }),
    ).rejects.toBe(reason);
  });

  test("aborts while its input stalls, and cancels the input", async () => {
    const controller = new AbortController();
    const cancel = vi.fn();
    const source = {
      start: (stream) => stream.enqueue(input.slice(0, 2000)),
      pull: () => controller.abort(reason),
      cancel,
    };
    await expect(
      call(new ReadableStream(source, { highWaterMark: 0 }), { signal: controller.signal }),
    ).rejects.toBe(reason);
    await vi.waitFor(() => expect(cancel).toHaveBeenCalled());
  });

  test("reports a failure of its input as IO", async () => {
    const cause = new Error("reset");
    const failing = (async function* () {
      yield input.subarray(0, 100_000);
      throw cause;
    })();
    await expect(call(failing)).rejects.toEqual(sundryError("IO", "reset", { cause }));
  });

  test("refuses wrong arguments", async () => {
    await expect(call(7)).rejects.toEqual(sundryError("INVALID_INPUT"));
    for (const options of [9, { signal: true }, { onProgress: "yes" }]) {
      await expect(call(input, options)).rejects.toEqual(sundryError("INVALID_OPTION"));
    }
  });
});

test("long work lets timers run", async () => {
  const files = Array.from({ length: 20_000 }, (_, index) => [`${index}`, noise(64, index)]);
  const controller = new AbortController();
  setTimeout(() => controller.abort("timer"));
  await expect(compress.zipCreate(files, { signal: controller.signal })).rejects.toBe("timer");
});
