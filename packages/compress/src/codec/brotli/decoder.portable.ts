// RFC 7932, section 10.
import type { ByteReader } from "../../bytes/byte-reader.js";
import { drain } from "../../bytes/concat.js";
import { SlidingWindow } from "../../bytes/sliding-window.js";
import { BitInput } from "./bit-input.js";
import { CommandDecoder } from "./command-decoder.js";
import { readCodes, readMetaBlockHeader, readWindowBits } from "./headers.js";

/** A distance stays this far within the window. */
const WINDOW_GAP = 16;

/** Decodes one stream, and leaves in `reader` what follows it. */
export async function* decompress(reader: ByteReader): AsyncIterable<Uint8Array> {
  const input = new BitInput(reader);
  const windowBytes = 1 << (await input.step(() => readWindowBits(input)));
  const window = new SlidingWindow(windowBytes);
  const commands = new CommandDecoder(input, window, windowBytes - WINDOW_GAP);
  for (;;) {
    const { isLast, kind, length } = await input.step(() => readMetaBlockHeader(input));
    if (kind === "metadata") {
      input.align();
      await drain(input.takeBytes(length));
    } else if (kind === "uncompressed") {
      input.align();
      commands.startMetaBlock(length);
      for await (const piece of input.takeBytes(length)) {
        window.append(piece);
        yield piece;
      }
    } else {
      const codes = await readCodes(input);
      commands.startMetaBlock(length);
      while (commands.left > 0) {
        const end = window.open(commands.left);
        const start = window.position;
        const isFed = commands.run(codes, end);
        yield window.bytes.slice(start, window.position);
        if (!isFed) await input.refill();
      }
    }
    if (isLast) break;
  }
  input.align();
  input.release();
}
