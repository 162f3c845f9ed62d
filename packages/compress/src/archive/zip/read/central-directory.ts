// APPNOTE.TXT 6.3.10, sections 4.3.12 and 4.5.3.

import { type RangeSource, rangeChunks } from "@sundry/core/internal";
import { ByteReader } from "../../../bytes/byte-reader.js";
import { type Fields, readFields, readUint, sizeOf } from "../../../bytes/layout.js";
import { readError } from "../../../bytes/read-error.js";
import type { Task } from "../../../task/task.js";
import { entryCounter } from "../../entry/archive-reader.js";
import type { ListOptions } from "../../entry/types.js";
import { EXTRA_ZIP64, findExtra } from "../record/extra-fields.js";
import {
  CENTRAL_HEADER,
  CENTRAL_SIGNATURE,
  MAX_16,
  MAX_32,
  WIDE_FIELDS,
  ZIP_SUBJECT,
  type ZipRecord,
} from "../record/records.js";
import { findDirectory } from "./find-directory.js";
import { unwrapRecords } from "./unwrap-records.js";

export interface CentralDirectory {
  readonly records: readonly ZipRecord[];
  /** Where the directory starts, and so where the entries end. */
  readonly start: number;
  readonly comment: Uint8Array;
}

function widen(record: ZipRecord): void {
  const wide = findExtra(record.extra, EXTRA_ZIP64);
  let at = 0;
  for (const field of WIDE_FIELDS) {
    if (!wide || record[field] !== MAX_32 || at + 8 > wide.length) continue;
    record[field] = readUint(wide, at, 8);
    at += 8;
  }
}

export async function readCentralDirectory(
  source: RangeSource,
  task: Task<ListOptions>,
): Promise<CentralDirectory> {
  const countEntry = entryCounter(task.options);
  const { start, size, count, shift, hasWrapped, comment } = await findDirectory(source);
  const reader = new ByteReader(rangeChunks(source, start, start + size), ZIP_SUBJECT);
  const invalid = () =>
    readError(ZIP_SUBJECT, "INVALID_INPUT", "its list of entries is not valid", {
      offset: start + reader.position,
    });
  const headerSize = sizeOf(CENTRAL_HEADER);
  const records: ZipRecord[] = [];
  const nothing: Uint8Array = new Uint8Array(0);
  const numbers: Fields<typeof CENTRAL_HEADER> = CENTRAL_HEADER;
  const blank = { ...numbers, name: nothing, extra: nothing, comment: nothing };

  while (reader.position + headerSize <= size) {
    const record = { ...blank };
    readFields(CENTRAL_HEADER, reader.readNow(headerSize) ?? (await reader.read(headerSize)), 0, record);
    // A digital signature may follow the last record. The count below catches anything else.
    if (record.signature !== CENTRAL_SIGNATURE && records.length === count) break;
    const nameEnd = record.nameLength;
    const extraEnd = nameEnd + record.extraLength;
    const length = extraEnd + record.commentLength;
    if (record.signature !== CENTRAL_SIGNATURE || reader.position + length > size) throw invalid();
    countEntry();
    const rest = reader.readNow(length) ?? (await reader.read(length));
    record.name = rest.subarray(0, nameEnd);
    if (extraEnd > nameEnd) record.extra = rest.subarray(nameEnd, extraEnd);
    if (length > extraEnd) record.comment = rest.subarray(extraEnd);
    widen(record);
    record.offset += shift;
    records.push(record);
    if (task.isDue) await task.pause();
  }
  // Tools without ZIP64 let the count wrap around, or stop at its largest value.
  const isCounted = [records.length, records.length & MAX_16, Math.min(records.length, MAX_16)].includes(
    count,
  );
  if (!isCounted) throw invalid();
  if (hasWrapped) await unwrapRecords(source, records, start);
  return { records, start, comment };
}
