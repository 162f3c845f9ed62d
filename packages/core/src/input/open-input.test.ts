import { sundryError } from "@test/errors";
import { expect, test, vi } from "vitest";
import { openInput, readText } from "../internal.js";

async function readAll(source) {
  const input = await openInput(source);
  const chunks = [];
  for await (const chunk of input.chunks()) chunks.push(chunk);
  await input.close();
  return chunks.flatMap((chunk) => [...chunk]);
}

test("every kind of binary input gives its bytes", async () => {
  const bytes = new Uint8Array([9, 1, 2, 3]).subarray(1);
  for (const source of [bytes, bytes.slice().buffer, new Blob([bytes]), new Blob([bytes]).stream()]) {
    expect(await readAll(source)).toEqual([1, 2, 3]);
  }
});

test("a producer may reuse its buffer", async () => {
  async function* reusing() {
    const buffer = new Uint8Array(1);
    for (const byte of [1, 2, 3]) yield buffer.fill(byte);
  }
  expect(await readAll(reusing())).toEqual([1, 2, 3]);
});

test("closing cancels a stream", async () => {
  const cancel = vi.fn();
  await (await openInput(new ReadableStream({ cancel }))).close();
  await vi.waitFor(() => expect(cancel).toHaveBeenCalledOnce());
});

test("a stream's failure is the cause of an IO error", async () => {
  const cause = new Error("reset");
  const stream = new ReadableStream({ pull: (controller) => controller.error(cause) });
  await expect(readAll(stream)).rejects.toEqual(sundryError("IO", "reset", { cause }));
});

test("a stream of strings, a locked stream and other values are refused", async () => {
  const locked = new ReadableStream();
  locked.getReader();
  const strings = new ReadableStream({ pull: (controller) => controller.enqueue("a") });
  for (const source of [strings, locked, null, 5, {}, new Uint16Array(1)]) {
    await expect(readAll(source)).rejects.toEqual(sundryError("INVALID_INPUT"));
  }
});

test("a URL that is not a file is never fetched", async () => {
  const url = new URL("data:,text");
  await expect(readAll(url)).rejects.toEqual(sundryError("UNSUPPORTED"));
  expect(() => readText(url)).toThrow(sundryError("UNSUPPORTED"));
});

test("a web stream that was read to its end is an error, and the rest of one is not", async () => {
  async function afterReading(count) {
    const stream = new ReadableStream({
      start(controller) {
        for (const byte of [1, 2]) controller.enqueue(Uint8Array.of(byte));
        controller.close();
      },
    });
    const reader = stream.getReader();
    for (let step = 0; step < count; step++) await reader.read();
    reader.releaseLock();
    const found = [];
    for await (const chunk of (await openInput(stream)).chunks()) found.push(...chunk);
    return found;
  }
  expect(await afterReading(1)).toEqual([2]);
  await expect(afterReading(3)).rejects.toEqual(sundryError("INVALID_INPUT", "read already"));
  const empty = await openInput(new Blob([]).stream());
  expect(await empty.chunks()[Symbol.asyncIterator]().next()).toMatchObject({ done: true });
});
