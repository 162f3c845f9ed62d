import type { RangeSource } from "@sundry/core/internal";
import { LOCAL_SIGNATURE, WRAP, type ZipRecord } from "../record/records.js";
import { hasSignature } from "./find-directory.js";

/** No method makes data this much larger. */
const WORST_GROWTH = 1.01;

/**
 * Restores the high bits of offsets and sizes in an archive over 4 GiB that has no ZIP64. Its entries lie in the order
 * of the directory, which starts at `end`. The size of what has shrunk stays a lower bound until it is read.
 */
export async function unwrapRecords(
  source: RangeSource,
  records: readonly ZipRecord[],
  end: number,
): Promise<void> {
  let earliest = 0;
  for (const record of records) {
    while (
      record.offset < earliest ||
      (record.offset < end && !(await hasSignature(source, record.offset, LOCAL_SIGNATURE)))
    )
      record.offset += WRAP;
    earliest = record.offset + record.compressedSize + 1;
  }
  for (const [index, record] of records.entries()) {
    const spare = (records[index + 1]?.offset ?? end) - record.offset - record.compressedSize;
    if (spare < WRAP) continue;
    record.compressedSize += spare - (spare % WRAP);
    while (record.size * WORST_GROWTH < record.compressedSize) record.size += WRAP;
  }
}
