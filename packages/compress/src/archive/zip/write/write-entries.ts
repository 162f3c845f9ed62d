import { openBytes } from "@sundry/core/internal";
import { crc32 } from "#crc32";
import { fileDeflater } from "#deflate";
import { collect, concat, drain } from "../../../bytes/concat.js";
import { encodeUtf8 } from "../../../bytes/utf8.js";
import { tallied } from "../../../checksum/tally.js";
import { DEFLATE_BLOCK_BYTES, deflateChunks } from "../../../codec/deflate/deflate-chunks.js";
import type { Task } from "../../../task/task.js";
import type { NewEntry } from "../../entry/new-entry.js";
import { openContent, smallContent } from "../../entry/open-content.js";
import type { PasswordOptions } from "../../entry/types.js";
import { METHOD_DEFLATE, METHOD_STORE, type ZipRecord } from "../record/records.js";
import { MIMETYPE, newRecord } from "./new-record.js";
import { writeLargeEntry } from "./write-large-entry.js";
import type { EntryWriter } from "./zip-writer.js";

/** Small entries queue up to these bounds, so that the thread pool works on some while others are read. */
const QUEUE_ENTRIES = 128;
const QUEUE_BYTES = 4_194_304;
const JOIN_BYTES = 32_768;

interface WholeEntry {
  readonly record: ZipRecord;
  readonly content: Uint8Array;
  readonly deflated: Uint8Array | Promise<Uint8Array>;
}

async function* paced(content: Uint8Array, task: Task): AsyncGenerator<Uint8Array> {
  for await (const chunk of openBytes(content).chunks()) {
    if (task.isDue) await task.pause();
    yield chunk;
  }
}

/** Compresses content of several blocks, and gives its record the size and checksum. */
async function deflateBlocks(record: ZipRecord, content: Uint8Array, level: number, task: Task) {
  const chunks = tallied(paced(content, task), record);
  if (level > 0) return collect(deflateChunks(chunks, level));
  await drain(chunks);
  return content;
}

/**
 * Writes new entries. One of up to `wholeBytes` is held in memory, so that its header has its sizes and it
 * can be stored if it does not shrink. A larger one streams.
 */
export async function* writeEntries(
  writer: EntryWriter,
  entries: AsyncIterable<NewEntry> | Iterable<NewEntry>,
  usualLevel: number,
  wholeBytes: number,
  task: Task,
): AsyncGenerator<Uint8Array> {
  const deflaters: ReturnType<typeof fileDeflater>[] = [];
  const queue: WholeEntry[] = [];
  let queuedBytes = 0;

  async function* flush(keepEntries: number): AsyncGenerator<Uint8Array> {
    // Small pieces go out joined, since each one passes through several generators.
    const pieces: Uint8Array[] = [];
    while (queue.length > keepEntries || queuedBytes > QUEUE_BYTES) {
      const { record, content, deflated: pending } = queue.shift()!;
      queuedBytes -= content.length;
      const deflated = pending instanceof Promise ? await pending : pending;
      const data = deflated.length < content.length ? deflated : content;
      record.method = data === content ? METHOD_STORE : METHOD_DEFLATE;
      record.compressedSize = data.length;
      pieces.push(writer.localHeader(record));
      if (data.length < JOIN_BYTES) pieces.push(writer.raw(data));
      else yield* [concat(pieces.splice(0)), writer.raw(data)];
    }
    yield concat(pieces);
  }

  for await (const given of entries) {
    const entry = given.load ? given.load(given) : given;
    if (!entry) continue;
    const level = entry.name === MIMETYPE ? 0 : (entry.level ?? usualLevel);
    if (
      /^(?:\.\/)?mimetype$/.test(entry.name) &&
      (entry.name !== MIMETYPE || queue.length > 0 || !writer.isEmpty)
    )
      task.warn({
        reason: "mimetype-not-first",
        message: 'An EPUB or OpenDocument file is valid only if its first entry is named "mimetype".',
        entry: entry.name,
      });
    const record = newRecord(entry);
    let content =
      entry.linkTarget === undefined
        ? smallContent(entry, DEFLATE_BLOCK_BYTES, task)
        : encodeUtf8(entry.linkTarget);
    if (!content) {
      const opened = await openContent(entry, task);
      try {
        const head = await opened.reader.peek(wholeBytes + 1);
        if (head.length <= wholeBytes) {
          content = head;
        } else {
          yield* flush(0);
          yield* writeLargeEntry(writer, record, opened, level, task);
        }
      } finally {
        await opened.input.close();
      }
    }
    if (!content) continue;
    const ownLevel = entry.type === "file" && content.length > 0 ? level : 0;
    let deflated: WholeEntry["deflated"] = content;
    if (content.length > DEFLATE_BLOCK_BYTES) {
      deflated = await deflateBlocks(record, content, ownLevel, task);
    } else {
      record.size = content.length;
      record.crc = crc32(content);
      if (ownLevel > 0) {
        deflaters[level] ??= fileDeflater(level);
        deflated = deflaters[level](content);
      }
    }
    queue.push({ record, content, deflated });
    queuedBytes += content.length;
    if (queue.length > QUEUE_ENTRIES || queuedBytes > QUEUE_BYTES) yield* flush(QUEUE_ENTRIES / 2);
    if (task.isDue) await task.pause();
  }
  yield* flush(0);
}

/** The writer for new entries, which encrypts them when there is a password. */
export const withPassword = async (
  writer: EntryWriter,
  { password }: PasswordOptions,
): Promise<EntryWriter> =>
  password === undefined
    ? writer
    : new (await import("./encrypting-writer.js")).EncryptingWriter(writer, password);
