import type { Transform } from "node:stream";
import type { Zlib } from "node:zlib";
import { SundryError } from "@sundry/core";
import type { ByteReader } from "../../bytes/byte-reader.js";
import { INVALID_DATA } from "../../bytes/read-error.js";

/** Decodes one stream, and leaves in `reader` what follows it. */
export async function* decodeThrough(
  engine: Transform & Zlib,
  reader: ByteReader,
): AsyncGenerator<Uint8Array> {
  let inputFailure: { error: unknown } | undefined;
  // In workerd, a write that holds more than the stream never calls back, and the engine just ends.
  let onWritten = () => {};
  let hasEnded = false;
  engine.once("end", () => {
    hasEnded = true;
    onWritten();
  });
  const feeding = (async () => {
    let fed = 0;
    for (let piece = await reader.next(); piece; piece = await reader.next()) {
      await new Promise<void>((resolve) => {
        onWritten = resolve;
        if (hasEnded) resolve();
        else engine.write(piece, () => resolve());
      });
      if (engine.errored) return;
      fed += piece.length;
      // zlib stops taking input at the end of the stream.
      const unused = fed - engine.bytesWritten;
      if (unused > 0) return reader.unread(piece.subarray(piece.length - unused));
    }
    engine.end();
  })().catch((error) => {
    inputFailure = { error };
    engine.destroy();
  });

  try {
    yield* engine;
  } catch (cause) {
    if (inputFailure) throw inputFailure.error;
    if ((cause as NodeJS.ErrnoException).code === "Z_BUF_ERROR") throw reader.truncated();
    throw reader.error("INVALID_INPUT", INVALID_DATA, cause);
  }
  await feeding;
}

/** The engine works on the thread pool, while the next piece is read. */
export async function* encodeThrough(
  engine: Transform,
  pieces: AsyncIterable<{ bytes: Uint8Array }>,
): AsyncGenerator<Uint8Array> {
  let failure: { error: unknown } | undefined;
  const feeding = (async () => {
    let written: Promise<unknown> | undefined;
    for await (const { bytes } of pieces) {
      await written;
      if (engine.destroyed) return;
      written = new Promise((resolve) => engine.write(bytes, resolve));
    }
    engine.end();
  })().catch((error) => {
    failure = { error };
    engine.destroy();
  });
  try {
    yield* engine;
  } catch (cause) {
    throw failure
      ? failure.error
      : new SundryError("IO", "Cannot compress: zlib failed.", { reason: "io-failed", cause });
  }
  await feeding;
}
