import { drain } from "../../../bytes/concat.js";
import { tallied } from "../../../checksum/tally.js";
import type { Deflater } from "../../../codec/deflate/engine.js";
import type { Task } from "../../../task/task.js";
import { type EntryReader, fileChanged } from "../../entry/open-content.js";
import { FLAG_DESCRIPTOR, MAX_32, METHOD_DEFLATE, METHOD_STORE, type ZipRecord } from "../record/records.js";
import type { EntryWriter } from "./zip-writer.js";

/** DEFLATE adds less than a thousandth to data that does not shrink. */
const WORST_GROWTH = 1.001;
/** How much is compressed on trial, to tell whether an entry might not shrink. */
const SAMPLE_BYTES = 65_536;

/** Compresses a stream, and fills in the record's checksum and sizes as it goes. */
async function* compress(
  chunks: AsyncIterable<Uint8Array>,
  record: ZipRecord,
  level: number,
  deflater: Deflater,
) {
  const isStored = record.method === METHOD_STORE;
  for await (const chunk of isStored ? tallied(chunks, record) : deflater.deflate(chunks, level, record)) {
    record.compressedSize += chunk.length;
    yield chunk;
  }
}

/** Writes an entry that is too large to hold in memory. */
export async function* writeLargeEntry(
  writer: EntryWriter,
  record: ZipRecord,
  { input, size, reader }: EntryReader,
  level: number,
  deflater: Deflater,
  task: Task,
): AsyncGenerator<Uint8Array> {
  const sample = await reader.peek(SAMPLE_BYTES);
  const mayBeStored =
    level === 0 || (await deflater.deflateWhole(sample, level, { size: 0, crc: 0 })).length >= sample.length;

  // Java cannot read a stored entry whose size comes after it, so one that can be read twice is measured first.
  // Any other is deflated, which at level 0 is a row of stored blocks.
  if (mayBeStored && input.ranges) {
    record.method = level === 0 ? METHOD_STORE : METHOD_DEFLATE;
    await drain(compress(reader.rest(), record, level, deflater));
    if (record.compressedSize >= record.size)
      [record.method, record.compressedSize] = [METHOD_STORE, record.size];
    yield writer.localHeader(record);
    const again = { ...record, crc: 0, size: 0 };
    for await (const chunk of compress(input.chunks(), again, level, deflater)) yield writer.raw(chunk);
    if (again.crc !== record.crc) throw fileChanged(task.entry!);
    return;
  }

  const zip64 = (size ?? 0) * WORST_GROWTH >= MAX_32;
  record.flags |= FLAG_DESCRIPTOR;
  record.method = METHOD_DEFLATE;
  yield writer.localHeader(record, record.extra, zip64);
  for await (const chunk of compress(reader.rest(), record, level, deflater)) yield writer.raw(chunk);
  yield writer.descriptor(record, zip64);
}
