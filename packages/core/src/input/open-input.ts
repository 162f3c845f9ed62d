import { files } from "#file";
import { describeValue, quote } from "../error/describe-value.js";
import { invalidArgument } from "../error/invalid-argument.js";
import { ioError } from "../error/io-error.js";
import { SundryError } from "../error/sundry-error.js";
import { isUrl } from "../value/kinds.js";
import { asBytes } from "./as-bytes.js";
import { closePieces, readPieces } from "./hold-stream.js";
import { rangeChunks } from "./range-chunks.js";
import type { BinaryInput, OpenedInput, Pieces, RangeSource } from "./types.js";

export function fromRanges(ranges: RangeSource): OpenedInput {
  return { ranges, chunks: () => rangeChunks(ranges), close: async () => {} };
}

/** Opens bytes that are already in memory. */
export function openBytes(bytes: Uint8Array): OpenedInput {
  const read = async (position: number, length: number) => bytes.subarray(position, position + length);
  return fromRanges({ size: bytes.length, bytes, read });
}

function openStream(pieces: Pieces, fail: (cause: unknown) => never): OpenedInput {
  return {
    async *chunks() {
      for (;;) {
        const { done, value } = await Promise.resolve().then(pieces.next).catch(fail);
        if (done) return;
        const bytes = asBytes(value);
        if (!bytes) {
          throw new SundryError("INVALID_INPUT", `A stream must give bytes, not ${describeValue(value)}.`, {
            reason: "invalid-argument",
          });
        }
        // A producer may fill the same buffer again for its next piece.
        yield bytes.slice();
      }
    },
    close: async () => closePieces(pieces),
  };
}

/** Opens any `BinaryInput`. Closing it cancels a stream that has not ended. `entry` names an archive entry whose content it is. */
export async function openInput(input: BinaryInput, entry?: string): Promise<OpenedInput> {
  const fail = (cause: unknown): never => {
    throw ioError(`read ${entry ? quote(entry) : "the input"}`, cause, { entry });
  };
  const bytes = asBytes(input);
  if (bytes) return openBytes(bytes);
  if (isUrl(input)) return files.open(input);
  const object: object = Object(input);
  if ("arrayBuffer" in object && "slice" in object) {
    const blob = input as Blob;
    const read = async (start: number, length: number) => {
      const part = blob.slice(start, start + length);
      return new Uint8Array(await part.arrayBuffer().catch(fail));
    };
    return fromRanges({ size: blob.size, read });
  }
  const pieces = readPieces(input);
  if (!pieces) throw invalidArgument(input, "bytes, a Blob, a stream or a file: URL");
  return openStream(pieces, fail);
}
