import { isSundryError, SundryError } from "@sundry/core";
import { limitExceeded, quote, type RangeSource } from "@sundry/core/internal";
import { crc32 } from "#crc32";
import { cannotRead, readError } from "../../bytes/read-error.js";
import { STREAM_LIMIT, type Task } from "../../task/task.js";
import { passwordRequired } from "../entry/password-required.js";
import type { ListOptions } from "../entry/types.js";
import { BlockDecoder, type BlockSource, isEncrypted } from "./block-decoder.js";
import { ARCHIVE_LABEL } from "./header-reader.js";
import { coderRunner } from "./methods.js";
import type { SubStream } from "./streams-info.js";

/** Reads the streams of an archive in their order. A block is decoded once, and only as far as something is asked of it. */
export class ContentReader {
  readonly #task: Task<ListOptions>;
  readonly #subject: { label: string; entry?: string } = { label: ARCHIVE_LABEL };
  readonly #from: BlockSource;
  #decoder: BlockDecoder | undefined;
  #skippedBytes = 0;
  /** Whether the password has opened something, so that a later failure is damage. */
  #isPasswordProven = false;

  constructor(source: RangeSource, task: Task<ListOptions>) {
    this.#task = task;
    this.#from = { source, task, decodeCoder: coderRunner(task), subject: this.#subject };
  }

  /** Names the entry that errors are about from now on. */
  set entry(name: string) {
    this.#subject.label = "7z entry";
    this.#subject.entry = name;
  }

  async #moveTo({ block, offset }: SubStream, countsSkipped: boolean): Promise<BlockDecoder> {
    const task = this.#task;
    if (this.#decoder?.block !== block) {
      await this.close();
      if (task.options.password === undefined && isEncrypted(block))
        throw passwordRequired(cannotRead(this.#subject), { entry: this.#subject.entry });
      this.#decoder = new BlockDecoder(block, this.#from);
    }
    const distance = offset - this.#decoder.output.position;
    // The same bound as on the skipped entries of a compressed TAR.
    const limit = Math.max(task.maxOutputBytes, STREAM_LIMIT);
    this.#skippedBytes += distance;
    if (this.#skippedBytes > limit) throw limitExceeded("The archive is too large", "maxOutputBytes", limit);
    for await (const { length } of this.#decoder.output.take(distance))
      task.advance(0, countsSkipped ? length : 0);
    return this.#decoder;
  }

  /** Under a wrong key, a block decodes to noise. */
  #blamePassword(error: unknown, { block }: SubStream): unknown {
    const isGarbled =
      isSundryError(error) && /^(?:INVALID_INPUT|TRUNCATED|CHECKSUM_MISMATCH)$/.test(error.code);
    if (!isGarbled || this.#isPasswordProven || !isEncrypted(block)) return error;
    const { entry } = this.#subject;
    const what = entry === undefined ? ARCHIVE_LABEL : quote(entry);
    return new SundryError(
      "INVALID_OPTION",
      `The password does not open ${what}, or the archive is damaged.`,
      {
        reason: "wrong-password",
        option: "password",
        entry,
      },
    );
  }

  /** The content, verified and not yet counted as written. With `countsSkipped`, what is decoded to get there is. */
  async *chunks(stream: SubStream, countsSkipped = false): AsyncGenerator<Uint8Array> {
    try {
      const decoder = await this.#moveTo(stream, countsSkipped);
      let crc = 0;
      for await (const piece of decoder.output.take(stream.size)) {
        crc = crc32(piece, crc);
        yield piece;
      }
      if (crc !== (stream.crc ?? crc))
        throw readError(this.#subject, "CHECKSUM_MISMATCH", "its checksum does not match");
      if (this.#task.options.password !== undefined && stream.size > 0 && stream.crc !== undefined)
        this.#isPasswordProven ||= isEncrypted(stream.block);
      if (stream.isLast) await decoder.finish();
    } catch (error) {
      throw this.#blamePassword(error, stream);
    }
  }

  /** The same with no waiting, where it is decoded already and sound. It is part of a larger buffer. */
  bytesNow(stream: SubStream): Uint8Array | undefined {
    const output = this.#decoder?.block === stream.block ? this.#decoder.output : undefined;
    if (output?.position !== stream.offset || stream.isLast) return undefined;
    const bytes = output.readNow(stream.size);
    if (!bytes || crc32(bytes) === stream.crc) return bytes;
    output.unread(bytes);
    return undefined;
  }

  async close(): Promise<void> {
    const decoder = this.#decoder;
    this.#decoder = undefined;
    await decoder?.close();
  }
}
