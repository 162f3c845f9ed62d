import { CHUNK_SIZE } from "@sundry/core/internal";
import type { BrotliStreamResult } from "brotli-compress";
import { blocks } from "../../bytes/blocks.js";
import type { ByteReader } from "../../bytes/byte-reader.js";
import { INVALID_DATA } from "../../bytes/read-error.js";
import { loadWasm } from "../contract/load-wasm.js";

const [DONE, NEEDS_INPUT] = [1, 2];
const PIECE_BYTES = 65_536;

let loading: Promise<typeof import("brotli-compress")> | undefined;

/** Two first calls at once would each start the library, and the second would take the first one's memory away. */
function library() {
  loading ??= loadWasm("Brotli", async () => {
    const loaded = await import("brotli-compress");
    (await loaded.createDecompressStream()).free();
    return loaded;
  });
  return loading;
}

function unwrap(result: BrotliStreamResult) {
  const { buf: output, code, input_offset: taken } = result;
  result.free();
  return { output, code, taken };
}

export async function* compress(
  chunks: AsyncIterable<Uint8Array>,
  quality: number,
): AsyncIterable<Uint8Array> {
  const stream = await (await library()).createCompressStream({ quality });
  try {
    for await (let { bytes } of blocks(chunks, PIECE_BYTES)) {
      while (bytes.length > 0) {
        const { output, taken } = unwrap(stream.compress(bytes, CHUNK_SIZE));
        bytes = bytes.subarray(taken);
        yield output;
      }
    }
    for (let isDone = false; !isDone; ) {
      const { output, code } = unwrap(stream.compress(undefined, CHUNK_SIZE));
      isDone = code === DONE;
      yield output;
    }
  } finally {
    stream.free();
  }
}

/** Decodes one stream, and leaves in `reader` what follows it. */
export async function* decompress(reader: ByteReader): AsyncIterable<Uint8Array> {
  const stream = await (await library()).createDecompressStream();
  function step(input: Uint8Array) {
    try {
      return unwrap(stream.decompress(input, CHUNK_SIZE));
    } catch (cause) {
      throw reader.error("INVALID_INPUT", INVALID_DATA, cause);
    }
  }
  try {
    for (let isDone = false; !isDone; ) {
      const input = (await reader.next(PIECE_BYTES)) ?? new Uint8Array(0);
      const { output, code, taken } = step(input);
      reader.unread(input.subarray(taken));
      if (code === NEEDS_INPUT && input.length + output.length === 0) throw reader.truncated();
      isDone = code === DONE;
      yield output;
    }
  } finally {
    stream.free();
  }
}
