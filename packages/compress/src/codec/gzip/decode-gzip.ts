import { crc32 } from "#crc32";
import type { ByteReader } from "../../bytes/byte-reader.js";
import { readFields, readUint, sizeOf } from "../../bytes/layout.js";
import { SNIFF_BYTES, sniff } from "../../signature/sniff.js";
import { wrongFormat } from "../../signature/wrong-format.js";
import type { ReadOptions } from "../../task/options.js";
import { passTrailing } from "../contract/pass-trailing.js";
import { inflaterChooser } from "../deflate/choose-engine.js";
import {
  FLAG_COMMENT,
  FLAG_EXTRA,
  FLAG_HEADER_CRC,
  FLAG_NAME,
  FLAGS_RESERVED,
  HEADER,
  METHOD_DEFLATE,
  TRAILER,
} from "./records.js";

/** Text shrinks about this much. */
const USUAL_RATIO = 4;

async function skipHeader(reader: ByteReader): Promise<void> {
  let crc = 0;
  const read = async (length: number) => {
    const bytes = await reader.read(length);
    crc = crc32(bytes, crc);
    return bytes;
  };
  const { method, flags } = readFields(HEADER, await read(sizeOf(HEADER)));
  if (method !== METHOD_DEFLATE || flags & FLAGS_RESERVED) {
    throw reader.error("INVALID_INPUT", "its header is not valid");
  }
  if (flags & FLAG_EXTRA) await read(readUint(await read(2), 0, 2));
  for (const flag of [FLAG_NAME, FLAG_COMMENT]) {
    for (let end = flags & flag ? -1 : 0; end < 0; ) {
      const piece = await reader.next();
      if (!piece) throw reader.truncated();
      end = piece.indexOf(0);
      reader.unread(piece);
      await read(end < 0 ? piece.length : end + 1);
    }
  }
  if (flags & FLAG_HEADER_CRC && readUint(await reader.read(2), 0, 2) !== (crc & 0xffff)) {
    throw reader.error("CHECKSUM_MISMATCH", "its header's checksum does not match");
  }
}

/** `expectedSize` is a guess at the size of the first member. */
export async function* decodeGzip(
  reader: ByteReader,
  options: ReadOptions,
  inputBytes = Infinity,
  expectedSize?: number,
): AsyncGenerator<Uint8Array> {
  const atMember = async () => sniff(await reader.peek(2)) === "gz";
  if (!(await atMember())) throw wrongFormat("gzip data", await reader.peek(SNIFF_BYTES));
  reader.subject = { label: "the gzip data" };
  const inflater = await inflaterChooser(options)(inputBytes * USUAL_RATIO);
  for (; ; expectedSize = 0) {
    await skipHeader(reader);
    const tally = { size: 0, crc: 0 };
    yield* inflater.inflate(reader, tally, expectedSize);
    const { crc, size } = readFields(TRAILER, await reader.read(sizeOf(TRAILER)));
    if (crc !== tally.crc || size !== tally.size >>> 0) {
      throw reader.mismatch();
    }
    if (!(await reader.skipZeros())) return;
    if (!(await atMember())) return passTrailing(reader, options);
  }
}
