import type { BinaryInput } from "@sundry/core";
import { holdStream } from "@sundry/core/internal";
import type { CodecOptions, Compression } from "../../task/options.js";
import { toStream } from "../../task/to-stream.js";
import { encodeData } from "../contract/encode-data.js";
import { encoderFor } from "./encoder-for.js";

/** `compressStream` of the main entry, with only DEFLATE and gzip built in. Other codecs go in `use`. */
export function compressStream(
  source: BinaryInput | string,
  format: Compression,
  options?: CodecOptions,
): ReadableStream<Uint8Array<ArrayBuffer>> {
  return toStream(
    options,
    (linked) =>
      encodeData(
        source,
        (chunks, settings, ...rest) => encoderFor(format, "format", settings)(chunks, settings, ...rest),
        linked,
      ),
    holdStream(source),
  );
}
