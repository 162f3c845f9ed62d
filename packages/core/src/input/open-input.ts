import { files } from "#file";
import { describeValue } from "../error/describe-value.js";
import { ioError } from "../error/io-error.js";
import { SundryError } from "../error/sundry-error.js";
import { isUrl } from "../value/kinds.js";
import { asBytes } from "./as-bytes.js";
import { holdStream } from "./hold-stream.js";
import { rangeChunks } from "./range-chunks.js";
import type { BinaryInput, OpenedInput, RangeSource } from "./types.js";

function fail(cause: unknown): never {
  throw ioError("read the input", cause);
}

function fromRanges(ranges: RangeSource): OpenedInput {
  return { ranges, chunks: () => rangeChunks(ranges), close: async () => {} };
}

/** Opens bytes that are already in memory. */
export function openBytes(bytes: Uint8Array): OpenedInput {
  const read = async (position: number, length: number) => bytes.subarray(position, position + length);
  return fromRanges({ size: bytes.length, bytes, read });
}

function openStream(
  next: () => Promise<{ done?: boolean | undefined; value?: unknown }>,
  cancel: () => unknown,
): OpenedInput {
  return {
    async *chunks() {
      for (;;) {
        const { done, value } = await Promise.resolve().then(next).catch(fail);
        if (done) return;
        const bytes = asBytes(value);
        if (!bytes) {
          throw new SundryError("INVALID_INPUT", `A stream must give bytes, not ${describeValue(value)}.`);
        }
        // A producer may fill the same buffer again for its next piece.
        yield bytes.slice();
      }
    },
    async close() {
      // Not awaited: a stalled generator answers only after its pending `next`, which may be never.
      Promise.resolve()
        .then(cancel)
        .catch(() => {});
    },
  };
}

/** Opens any `BinaryInput`. Closing it cancels a stream that has not ended. */
export async function openInput(input: BinaryInput): Promise<OpenedInput> {
  const bytes = asBytes(input);
  if (bytes) return openBytes(bytes);
  if (isUrl(input)) return files.open(input);
  const object: { locked?: boolean; readableEnded?: boolean; readableDidRead?: boolean } = Object(input);
  if ("arrayBuffer" in object && "slice" in object) {
    const blob = input as Blob;
    const read = async (start: number, length: number) => {
      const part = blob.slice(start, start + length);
      return new Uint8Array(await part.arrayBuffer().catch(fail));
    };
    return fromRanges({ size: blob.size, read });
  }
  if (object.locked || (object.readableEnded && object.readableDidRead))
    throw new SundryError("INVALID_INPUT", "The stream has been read already.");
  if ("getReader" in object) {
    const reader = (input as ReadableStream).getReader();
    return openStream(
      () => reader.read(),
      () => reader.cancel(),
    );
  }
  if (Symbol.asyncIterator in object) {
    const iterator = (input as AsyncIterable<unknown>)[Symbol.asyncIterator]();
    const release = holdStream(input);
    return openStream(
      () => iterator.next(),
      () => {
        release();
        return iterator.return?.();
      },
    );
  }
  throw new SundryError(
    "INVALID_INPUT",
    `Expected bytes, a Blob, a stream or a file: URL, not ${describeValue(input)}.`,
  );
}
