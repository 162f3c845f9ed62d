import { limitExceeded, resolveLimit } from "@sundry/core/internal";
import { decodeFrame } from "#zstd-decoder";
import { drain } from "../../bytes/concat.js";
import { readUint } from "../../bytes/layout.js";
import { SNIFF_BYTES, sniff } from "../../signature/sniff.js";
import { wrongFormat } from "../../signature/wrong-format.js";
import type { Decoder } from "../contract/codec.js";
import { passTrailing } from "../contract/pass-trailing.js";
import { MAGIC, MAGIC_BYTES, readFrameHeader } from "./frames.js";

/** That of the zstd command. */
const MAX_WINDOW_BYTES = 134_217_728;
const SKIPPED_SIZE_BYTES = 4;

/** Whether a few last bytes are the start of a frame's magic number. */
const isCutMagic = (head: Uint8Array) =>
  head.length < MAGIC_BYTES && readUint(head, 0, head.length) === MAGIC % 256 ** head.length;

export const decodeZstd: Decoder = async function* (reader, options, inputBytes) {
  const maxWindowBytes = resolveLimit("maxWindowBytes", options.maxWindowBytes, MAX_WINDOW_BYTES);
  const first = await reader.peek(MAGIC_BYTES);
  if (first.length === 0 || (sniff(first) !== "zst" && !isCutMagic(first)))
    throw wrongFormat("Zstandard data", await reader.peek(SNIFF_BYTES));
  if (reader.subject.entry === undefined) reader.subject = { label: "the Zstandard data" };
  do {
    const head = await reader.peek(MAGIC_BYTES);
    if (isCutMagic(head)) throw reader.truncated();
    if (sniff(head) !== "zst") return passTrailing(reader, options);
    if (readUint(head, 0, MAGIC_BYTES) === MAGIC) {
      const frame = await readFrameHeader(reader);
      if (frame.windowBytes > maxWindowBytes)
        throw limitExceeded("The Zstandard window is too large", "maxWindowBytes", maxWindowBytes, {
          entry: reader.subject.entry,
        });
      yield* decodeFrame(reader, frame, inputBytes !== undefined);
    } else {
      const header = await reader.read(MAGIC_BYTES + SKIPPED_SIZE_BYTES);
      await drain(reader.take(readUint(header, MAGIC_BYTES, SKIPPED_SIZE_BYTES)));
    }
  } while (await reader.skipZeros());
};
