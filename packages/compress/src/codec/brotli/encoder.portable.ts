import { CHUNK_SIZE } from "@sundry/core/internal";
// The library's ES module also names a `.wasm` file that it never loads, and Vite would deploy that file.
import { type BrotliStreamResult, createCompressStream } from "brotli-compress/index.cjs";
import { blocks } from "../../bytes/blocks.js";
import { loadWasm } from "../contract/load-wasm.js";

const DONE = 1;
const PIECE_BYTES = 65_536;

let starting: Promise<void> | undefined;

function unwrap(result: BrotliStreamResult) {
  const { buf: output, code, input_offset: taken } = result;
  result.free();
  return { output, code, taken };
}

export async function* compress(
  chunks: AsyncIterable<Uint8Array>,
  quality: number,
): AsyncIterable<Uint8Array> {
  // Two first calls at once would each start the library, and the second would take the first one's memory away.
  starting ??= loadWasm("Brotli", async () => (await createCompressStream({ quality: 0 })).free());
  await starting;
  const stream = await createCompressStream({ quality });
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
