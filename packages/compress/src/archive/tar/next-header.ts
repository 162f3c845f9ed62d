import type { ByteReader } from "../../bytes/byte-reader.js";
import { BLOCK_SIZE, END_MARKER_BYTES, hasValidChecksum } from "../../signature/tar-block.js";

const isZero = (block: Uint8Array) => block.every((byte) => byte === 0);

/**
 * Takes the next header block, or reads the input to its end and gives `undefined`.
 *
 * Zero blocks mark the end, but what follows them is still looked at, so that no entry is lost in silence.
 * A header right after them starts a joined archive. Other bytes are padding only if the marker is whole
 * and no header comes after them; otherwise damage has zeroed a part of the archive.
 */
export async function nextHeader(reader: ByteReader): Promise<Uint8Array | undefined> {
  const start = reader.position;
  const block = await reader.readUpTo(BLOCK_SIZE);
  if (block.length === 0) return undefined;
  if (block.length < BLOCK_SIZE) throw reader.truncated();
  if (hasValidChecksum(block)) return block;
  if (!isZero(block)) throw reader.error("CHECKSUM_MISMATCH", "a header's checksum does not match");

  const hasMore = await reader.skipZeros();
  const zeroBytes = reader.position - start;
  if (!hasMore) {
    if (zeroBytes > BLOCK_SIZE && zeroBytes < END_MARKER_BYTES) throw reader.truncated();
    return undefined;
  }
  reader.unread(block.subarray(0, zeroBytes % BLOCK_SIZE));
  const damaged = reader.error("INVALID_INPUT", "there are zeros where a header should be");
  for (let isFirst = true; ; isFirst = false) {
    const next = await reader.readUpTo(BLOCK_SIZE);
    const isHeader = next.length === BLOCK_SIZE && hasValidChecksum(next);
    if (isHeader && isFirst) return next;
    if (isHeader || start === 0 || zeroBytes < END_MARKER_BYTES) throw damaged;
    if (next.length < BLOCK_SIZE) return undefined;
  }
}
