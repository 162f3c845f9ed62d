// APPNOTE.TXT 6.3.10, section 4.3.7.
import { type RangeSource, rangeChunks } from "@sundry/core/internal";
import { crc32 } from "#crc32";
import { inflateWhole } from "#deflate";
import { ByteReader } from "../../../bytes/byte-reader.js";
import { type Bytes, collect } from "../../../bytes/concat.js";
import { readFields, sizeOf } from "../../../bytes/layout.js";
import { type ReadErrorCode, readError, type Subject } from "../../../bytes/read-error.js";
import { tallied } from "../../../checksum/tally.js";
import type { Task } from "../../../task/task.js";
import {
  FLAG_ENCRYPTED,
  LOCAL_HEADER,
  LOCAL_SIGNATURE,
  METHOD_DEFLATE,
  METHOD_STORE,
  type ZipRecord,
} from "../record/records.js";
import { loadMethod, methodName } from "./methods.js";

/** An entry up to this size is decoded in one call. */
const WHOLE_BYTES = 1_048_576;

/** The data of one entry in an archive. */
export class ZipFile {
  readonly record: ZipRecord;
  readonly name: string;
  readonly #source: RangeSource;
  readonly #task: Task;

  constructor(source: RangeSource, record: ZipRecord, name: string, task: Task) {
    this.record = record;
    this.name = name;
    this.#source = source;
    this.#task = task;
  }

  get #subject(): Subject {
    return { label: "ZIP entry", entry: this.name };
  }

  error(code: ReadErrorCode, reason: string): Error {
    return readError(this.#subject, code, reason, { offset: this.record.offset });
  }

  /** Where the local header's extra field and the data start. All else is taken from the central directory. */
  async locate(): Promise<{ extraStart: number; dataStart: number }> {
    const { offset, compressedSize, flags } = this.record;
    if (flags & FLAG_ENCRYPTED) throw this.error("UNSUPPORTED", "it is encrypted");
    const headerSize = sizeOf(LOCAL_HEADER);
    if (offset + headerSize <= this.#source.size) {
      const local = readFields(LOCAL_HEADER, await this.#source.read(offset, headerSize));
      const extraStart = offset + headerSize + local.nameLength;
      const dataStart = extraStart + local.extraLength;
      const fits = dataStart + compressedSize <= this.#source.size;
      if (local.signature === LOCAL_SIGNATURE && fits) return { extraStart, dataStart };
    }
    throw this.error("INVALID_INPUT", "its data is not where it should be");
  }

  /** The content, verified and not yet counted as written. */
  async *decode(): AsyncGenerator<Uint8Array> {
    const { method, size, compressedSize, crc } = this.record;
    const { dataStart } = await this.locate();
    // Some tools give an empty file a method and no data.
    const decode = await loadMethod(compressedSize === 0 ? METHOD_STORE : method);
    if (!decode) throw this.error("UNSUPPORTED", `it is compressed with ${methodName(method)}`);
    const data = this.#task.reading(rangeChunks(this.#source, dataStart, dataStart + compressedSize));
    const reader = new ByteReader(data, this.#subject);
    reader.position = dataStart;
    const tally = { size: 0, crc: 0 };
    for await (const chunk of tallied(decode(reader, this.record), tally)) {
      // What goes past the recorded size is dropped but counted, so a bomb that lies meets the limit.
      if (tally.size > size) this.#task.advance(0, chunk.length);
      else yield chunk;
    }
    if (tally.crc !== crc) throw this.error("CHECKSUM_MISMATCH", "its checksum does not match");
    if (tally.size !== size) throw this.error("CHECKSUM_MISMATCH", "it does not have its recorded size");
  }

  chunks(): AsyncIterable<Uint8Array> {
    return this.#task.writing(this.decode());
  }

  /** A sound small entry is decoded in one call. Anything else takes the long way, which names any fault. */
  async bytes(): Promise<Bytes> {
    const { method, size, compressedSize, crc } = this.record;
    if (size <= WHOLE_BYTES && compressedSize <= WHOLE_BYTES) {
      const data = await this.#source.read((await this.locate()).dataStart, compressedSize);
      const content =
        method === METHOD_DEFLATE && size > 0
          ? inflateWhole(data, size)
          : method === METHOD_STORE && new Uint8Array(data);
      if (content && content.length === size && crc32(content) === crc) {
        this.#task.advance(compressedSize, size);
        return content;
      }
    }
    return collect(this.chunks());
  }
}
