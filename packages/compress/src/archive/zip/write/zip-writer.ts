// APPNOTE.TXT 6.3.10, sections 4.3.6 to 4.3.16 and 4.5.3.
import { concat } from "../../../bytes/concat.js";
import { sizeOf, writeFields } from "../../../bytes/layout.js";
import { EXTRA_ZIP64, writeExtra } from "../record/extra-fields.js";
import {
  CENTRAL_HEADER,
  CENTRAL_SIGNATURE,
  DESCRIPTOR,
  DESCRIPTOR_64,
  DESCRIPTOR_SIGNATURE,
  END,
  END_64,
  END_64_SIGNATURE,
  END_SIGNATURE,
  LOCAL_HEADER,
  LOCAL_SIGNATURE,
  LOCATOR,
  LOCATOR_SIGNATURE,
  MAX_16,
  MAX_32,
  VERSION_ZIP64,
  WIDE_FIELDS,
  type ZipRecord,
} from "../record/records.js";

const RECORDS_PER_PIECE = 512;

type WideField = (typeof WIDE_FIELDS)[number];

/** Writes a header, with the fields in `wide` moved to a ZIP64 extra field. */
function header(
  layout: typeof LOCAL_HEADER,
  signature: number,
  record: ZipRecord,
  wide: readonly WideField[],
  extra: Uint8Array,
  ...comment: Uint8Array[]
): Uint8Array {
  // Spelled out, because a spread that gains keys is many times slower.
  const fields = {
    signature,
    versionMadeBy: record.versionMadeBy,
    host: record.host,
    versionNeeded: record.versionNeeded,
    flags: record.flags,
    method: record.method,
    dosTime: record.dosTime,
    crc: record.crc,
    compressedSize: record.compressedSize,
    size: record.size,
    nameLength: record.name.length,
    extraLength: 0,
    commentLength: record.comment.length,
    internalAttributes: record.internalAttributes,
    dosAttributes: record.dosAttributes,
    unixMode: record.unixMode,
    offset: record.offset,
  };
  if (wide.length > 0) {
    const values = wide.map((field) => writeFields({ value: 8 }, { value: record[field] }));
    extra = concat([writeExtra(EXTRA_ZIP64, concat(values)), extra]);
    for (const field of wide) fields[field] = MAX_32;
    fields.versionNeeded = Math.max(record.versionNeeded, VERSION_ZIP64);
  }
  fields.extraLength = extra.length;
  return writeFields(layout, fields, record.name, extra, ...comment);
}

function centralHeader(record: ZipRecord): Uint8Array {
  const wide = WIDE_FIELDS.filter((field) => record[field] >= MAX_32);
  return header(CENTRAL_HEADER, CENTRAL_SIGNATURE, record, wide, record.extra, record.comment);
}

const isHuge = (record: ZipRecord) => record.size >= MAX_32 || record.compressedSize >= MAX_32;

export type EntryWriter = Pick<ZipWriter, "isEmpty" | "raw" | "localHeader" | "descriptor">;

/** Lays out the parts of a ZIP. Each method gives bytes that the caller must write next. */
export class ZipWriter {
  #position = 0;
  readonly #records: ZipRecord[] = [];

  get isEmpty(): boolean {
    return this.#position === 0;
  }

  /** Entry data, or anything else that is not a record. */
  raw(bytes: Uint8Array): Uint8Array {
    this.#position += bytes.length;
    return bytes;
  }

  /** Starts an entry. Its record may still change until `end`, if it is followed by a `descriptor`. */
  localHeader(record: ZipRecord, extra = record.extra, zip64 = isHuge(record)): Uint8Array {
    record.offset = this.#position;
    this.#records.push(record);
    return this.raw(
      header(LOCAL_HEADER, LOCAL_SIGNATURE, record, zip64 ? ["size", "compressedSize"] : [], extra),
    );
  }

  descriptor(record: ZipRecord, zip64: boolean): Uint8Array {
    const layout = zip64 || isHuge(record) ? DESCRIPTOR_64 : DESCRIPTOR;
    return this.raw(writeFields(layout, { ...record, signature: DESCRIPTOR_SIGNATURE }));
  }

  /** The central directory and the end records. */
  *end(comment: Uint8Array = new Uint8Array(0)): Generator<Uint8Array> {
    const directoryOffset = this.#position;
    for (let index = 0; index < this.#records.length; index += RECORDS_PER_PIECE) {
      yield this.raw(concat(this.#records.slice(index, index + RECORDS_PER_PIECE).map(centralHeader)));
    }
    const count = this.#records.length;
    const directorySize = this.#position - directoryOffset;
    if (count >= MAX_16 || this.#position >= MAX_32) {
      yield writeFields(END_64, {
        signature: END_64_SIGNATURE,
        remainingSize: sizeOf(END_64) - END_64.signature - END_64.remainingSize,
        versionMadeBy: VERSION_ZIP64,
        versionNeeded: VERSION_ZIP64,
        countOnDisk: count,
        count,
        directorySize,
        directoryOffset,
      });
      yield writeFields(LOCATOR, { signature: LOCATOR_SIGNATURE, offset: this.#position, diskCount: 1 });
    }
    const fields = {
      signature: END_SIGNATURE,
      countOnDisk: Math.min(count, MAX_16),
      count: Math.min(count, MAX_16),
      directorySize: Math.min(directorySize, MAX_32),
      directoryOffset: Math.min(directoryOffset, MAX_32),
      commentLength: comment.length,
    };
    yield writeFields(END, fields, comment);
  }
}
