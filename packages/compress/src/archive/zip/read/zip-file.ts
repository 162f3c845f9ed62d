// APPNOTE.TXT 6.3.10, section 4.3.7.

import { type RangeSource, rangeChunks } from "@sundry/core/internal";
import { crc32 } from "#crc32";
import { ByteReader } from "../../../bytes/byte-reader.js";
import { type Bytes, collect, filledBuffer } from "../../../bytes/concat.js";
import { readUint } from "../../../bytes/layout.js";
import { type ReadErrorCode, readError, type Subject } from "../../../bytes/read-error.js";
import { type Tally, tallied } from "../../../checksum/tally.js";
import type { EngineChooser } from "../../../codec/deflate/choose-engine.js";
import type { Inflater } from "../../../codec/deflate/engine.js";
import { sizeToExpect } from "../../../codec/deflate/size-to-expect.js";
import { needPart } from "../../../task/codec-parts.js";
import type { Task } from "../../../task/task.js";
import type { ListOptions } from "../../entry/types.js";
import { EXTRA_ZIP64, findExtra } from "../record/extra-fields.js";
import {
  FLAG_ENCRYPTED,
  LOCAL_HEADER,
  LOCAL_SIGNATURE,
  METHOD_DEFLATE,
  METHOD_STORE,
  WRAP,
  type ZipRecord,
} from "../record/records.js";
import type { decryptEntry } from "./decrypt-entry.js";
import { methodDecoder } from "./methods.js";

/** An entry up to this size is decoded in one call. */
const WHOLE_BYTES = 1_048_576;

const LOCAL_HEADER_SIZE = 30;
/** Room for a local header with its extra fields. */
const USUAL_HEADER_BYTES = 1024;
const NAME_LENGTH_AT = 26;
const EXTRA_LENGTH_AT = 28;
const MISPLACED = "its data is not where it should be";
const BEST_DEFLATE_RATIO = 1032;

/** The data of one entry in an archive. */
export class ZipFile {
  readonly record: ZipRecord;
  readonly name: string;
  readonly #source: RangeSource;
  readonly #task: Task<ListOptions>;
  readonly #chooseInflater: EngineChooser<Inflater>;
  /** Set when the content is wanted in one piece. */
  #expectedSize = 0;

  constructor(
    source: RangeSource,
    record: ZipRecord,
    name: string,
    task: Task<ListOptions>,
    chooseInflater: EngineChooser<Inflater>,
  ) {
    this.#chooseInflater = chooseInflater;
    this.record = record;
    this.name = name;
    this.#source = source;
    this.#task = task;
  }

  get isEncrypted(): boolean {
    return (this.record.flags & FLAG_ENCRYPTED) > 0;
  }

  /** Whether its content cannot be had, for want of a password. */
  get isLocked(): boolean {
    return this.isEncrypted && this.#task.options.password === undefined;
  }

  get #subject(): Subject {
    return { label: "ZIP entry", entry: this.name };
  }

  error(code: ReadErrorCode, problem: string): Error {
    return readError(this.#subject, code, problem, { offset: this.record.offset });
  }

  #checkPlace(position: number, length: number): void {
    if (position + length > this.#source.size) throw this.error("INVALID_INPUT", MISPLACED);
  }

  /** Where the extra field and the data start, by the local header. All else is taken from the central directory. */
  #locateIn(header: Uint8Array, at: number): { extraStart: number; dataStart: number } {
    if (readUint(header, at, LOCAL_HEADER.signature) !== LOCAL_SIGNATURE)
      throw this.error("INVALID_INPUT", MISPLACED);
    const extraStart =
      this.record.offset + LOCAL_HEADER_SIZE + readUint(header, at + NAME_LENGTH_AT, LOCAL_HEADER.nameLength);
    const dataStart = extraStart + readUint(header, at + EXTRA_LENGTH_AT, LOCAL_HEADER.extraLength);
    this.#checkPlace(dataStart, this.record.compressedSize);
    return { extraStart, dataStart };
  }

  async locate(): Promise<{ extraStart: number; dataStart: number }> {
    this.#checkPlace(this.record.offset, LOCAL_HEADER_SIZE);
    const { offset, name, compressedSize } = this.record;
    const soon = name.length + USUAL_HEADER_BYTES + Math.min(compressedSize, WHOLE_BYTES);
    return this.#locateIn(await this.#source.read(offset, LOCAL_HEADER_SIZE, soon), 0);
  }

  /** The content, verified and not yet counted as written. */
  async *decode(): AsyncGenerator<Uint8Array> {
    const { record } = this;
    const { dataStart } = await this.locate();
    const readerOf = (data: AsyncIterable<Uint8Array>) =>
      Object.assign(new ByteReader(data, this.#subject), { position: dataStart });
    const reader = readerOf(
      this.#task.reading(rangeChunks(this.#source, dataStart, dataStart + record.compressedSize)),
    );
    yield* this.isEncrypted
      ? needPart<typeof decryptEntry>(this.#task.options, "decryptEntry", "zipPasswords")(
          reader,
          record,
          this.#task.options,
          (data, method, hasCrc) => this.#verified(readerOf(data), method, hasCrc),
        )
      : this.#verified(reader, record.method, true);
  }

  async #decompress(reader: ByteReader, method: number, tally: Tally): Promise<AsyncIterable<Uint8Array>> {
    // Some tools give an empty file a method and no data.
    if (method === METHOD_STORE || (await reader.peek(1)).length === 0) return tallied(reader.rest(), tally);
    if (method === METHOD_DEFLATE)
      return (await this.#chooseInflater(this.record.size)).inflate(reader, tally, this.#expectedSize);
    const decode = methodDecoder(method, this.#task.options);
    if (typeof decode === "string") throw this.error("UNSUPPORTED", `it is compressed with ${decode}`);
    return tallied(decode(reader, this.record), tally);
  }

  async *#verified(reader: ByteReader, method: number, hasCrc: boolean): AsyncGenerator<Uint8Array> {
    const { size, compressedSize, crc } = this.record;
    // Without ZIP64, the size of an entry over 4 GiB is stored less its high bits.
    const mayHaveWrapped =
      compressedSize * BEST_DEFLATE_RATIO >= WRAP && !findExtra(this.record.extra, EXTRA_ZIP64);
    const tally = { size: 0, crc: 0 };
    for await (const chunk of await this.#decompress(reader, method, tally)) {
      // What goes past the recorded size is dropped but counted, so a bomb that lies meets the limit.
      if (tally.size > size && !mayHaveWrapped) this.#task.advance(0, chunk.length);
      else yield chunk;
    }
    if (hasCrc && tally.crc !== crc) throw this.error("CHECKSUM_MISMATCH", "its checksum does not match");
    if (mayHaveWrapped && (tally.size - size) % WRAP === 0) this.record.size = tally.size;
    else if (tally.size !== size) throw this.error("CHECKSUM_MISMATCH", "it does not have its recorded size");
  }

  chunks(): AsyncIterable<Uint8Array> {
    return this.#task.writing(this.decode());
  }

  /** A sound small entry is decoded in one call. Anything else takes the long way, which names any fault. */
  #decodeWhole(data: Uint8Array): Bytes | Promise<Bytes> {
    const { method, size, compressedSize, crc } = this.record;
    const finish = (content: Bytes | undefined | false) => {
      if (!content) return collect(this.chunks());
      this.#task.advance(compressedSize, size);
      return content;
    };
    if (method !== METHOD_DEFLATE || size === 0)
      return finish(
        method === METHOD_STORE && data.length === size && crc32(data) === crc && new Uint8Array(data),
      );
    const inflateWith = (inflater: Inflater) => finish(inflater.inflateWhole(data, size, crc));
    const inflater = this.#chooseInflater(size);
    return inflater instanceof Promise ? inflater.then(inflateWith) : inflateWith(inflater);
  }

  /** It waits for nothing when the archive is in memory and the entry is small. */
  bytes(): Bytes | Promise<Bytes> {
    const { size, compressedSize, offset } = this.record;
    const { bytes } = this.#source;
    if (this.isEncrypted || size > WHOLE_BYTES || compressedSize > WHOLE_BYTES) {
      const task = this.#task;
      this.#expectedSize = sizeToExpect(size, compressedSize, task.maxOutputBytes - task.bytesWritten);
      return collect(this.chunks(), filledBuffer);
    }
    if (!bytes)
      return this.locate().then(async ({ dataStart }) =>
        this.#decodeWhole(await this.#source.read(dataStart, compressedSize)),
      );
    this.#checkPlace(offset, LOCAL_HEADER_SIZE);
    const { dataStart } = this.#locateIn(bytes, offset);
    return this.#decodeWhole(bytes.subarray(dataStart, dataStart + compressedSize));
  }
}
