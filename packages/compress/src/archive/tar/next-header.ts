import type { ByteReader } from "../../bytes/byte-reader.js";
import { BLOCK_SIZE, END_MARKER_BYTES, hasValidChecksum } from "../../signature/tar-block.js";
import type { Task } from "../../task/task.js";

const isZero = (block: Uint8Array) => block.every((byte) => byte === 0);

/** tar writes whole records of twenty blocks. */
const BLOCKS_PER_RECORD = 20;
const RECORD_SIZE = BLOCKS_PER_RECORD * BLOCK_SIZE;

const isHeader = (block: Uint8Array) => block.length === BLOCK_SIZE && hasValidChecksum(block);

export const isHeaderOrEnd = (block: Uint8Array) => isHeader(block) || isZero(block);

/** More than this may be the content of an entry whose header was wiped. */
const MOST_STRAY_BYTES = 2;

/** Whether `block` is nearly all zeros, and only zeros follow it. */
const endsWithStrayBytes = async (block: Uint8Array, reader: ByteReader) =>
  block.filter(Boolean).length <= MOST_STRAY_BYTES && !(await reader.skipZeros());

function warnOfTrailing(task: Task): undefined {
  task.warn({
    reason: "trailing-bytes",
    message: "Passed over other bytes after the end of the TAR archive.",
  });
}

/** Old tars do not clear their buffer, so the last record ends with blocks of the one before it. */
export class RecentHeaders {
  readonly #headers: Uint8Array[] = [];

  /** `end` is the position after the header. */
  add(header: Uint8Array, end: number): void {
    this.#headers[(end / BLOCK_SIZE) % BLOCKS_PER_RECORD] = header;
  }

  isLeftOver(header: Uint8Array, end: number): boolean {
    const earlier = this.#headers[(end / BLOCK_SIZE) % BLOCKS_PER_RECORD];
    return (
      end % RECORD_SIZE !== BLOCK_SIZE &&
      earlier !== undefined &&
      earlier.every((byte, at) => byte === header[at])
    );
  }
}

/**
 * Takes the next header block, or reads the input to its end and gives `undefined`.
 *
 * Zero blocks mark the end, but what follows them is still looked at, so that no entry is lost in silence. A header
 * right after them starts a joined archive. Other bytes are junk if the zeros are what a tar writes: the marker alone,
 * or with the rest of its record. Any other zeros before a header are damage.
 */
export async function nextHeader(
  reader: ByteReader,
  task: Task,
  recent: RecentHeaders,
): Promise<Uint8Array | undefined> {
  const start = reader.position;
  const block = await reader.readUpTo(BLOCK_SIZE);
  if (block.length === 0) return undefined;
  if (block.length < BLOCK_SIZE) throw reader.truncated();
  if (hasValidChecksum(block)) return block;
  if (!isZero(block)) {
    const mismatch = reader.error("CHECKSUM_MISMATCH", "a header's checksum does not match");
    if (start === 0 || !(await endsWithStrayBytes(block, reader))) throw mismatch;
    return warnOfTrailing(task);
  }

  const hasMore = await reader.skipZeros();
  const zeroBytes = reader.position - start;
  if (!hasMore) {
    if (zeroBytes > BLOCK_SIZE && zeroBytes < END_MARKER_BYTES) throw reader.truncated();
    return undefined;
  }
  reader.unread(block.subarray(0, zeroBytes % BLOCK_SIZE));
  const markerEnd = start + END_MARKER_BYTES;
  const isUsualEnd = [markerEnd, Math.ceil(markerEnd / RECORD_SIZE) * RECORD_SIZE].includes(reader.position);
  const damaged = reader.error("INVALID_INPUT", "there are zeros where a header should be");
  let next = await reader.readUpTo(BLOCK_SIZE);
  if (isHeader(next) && !recent.isLeftOver(next, reader.position)) return next;
  if (start === 0 || (zeroBytes < END_MARKER_BYTES && !(await endsWithStrayBytes(next, reader))))
    throw damaged;
  for (; next.length === BLOCK_SIZE; next = await reader.readUpTo(BLOCK_SIZE))
    if (!isUsualEnd && isHeader(next)) throw damaged;
  return warnOfTrailing(task);
}
