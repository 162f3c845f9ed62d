import { openBytes } from "@sundry/core/internal";
import { BLOCK_BYTES } from "#deflate";
import { collect, concat, drain } from "../../../bytes/concat.js";
import { encodeUtf8 } from "../../../bytes/utf8.js";
import { addToTally, tallied } from "../../../checksum/tally.js";
import { deflaterChooser } from "../../../codec/deflate/choose-engine.js";
import type { Deflater } from "../../../codec/deflate/engine.js";
import { needPart } from "../../../task/codec-parts.js";
import type { TaskOptions } from "../../../task/options.js";
import type { Task } from "../../../task/task.js";
import type { NewEntry } from "../../entry/new-entry.js";
import { openContent, smallContent } from "../../entry/open-content.js";
import type { PasswordOptions } from "../../entry/types.js";
import { METHOD_DEFLATE, METHOD_STORE, type ZipRecord } from "../record/records.js";
import type { EncryptingWriter } from "./encrypting-writer.js";
import { MIMETYPE, newRecord } from "./new-record.js";
import { writeLargeEntry } from "./write-large-entry.js";
import type { EntryWriter } from "./zip-writer.js";

/** Small entries queue up to these bounds, so that the thread pool works on some while others are read. */
const QUEUE_ENTRIES = 128;
const QUEUE_BYTES = 4_194_304;
const SMALL_BYTES = 524_288;
const JOIN_BYTES = 32_768;

interface WholeEntry {
  readonly record: ZipRecord;
  readonly content: Uint8Array;
  readonly deflated: Uint8Array | Promise<Uint8Array>;
}

/** Lets the event loop run between pieces. */
async function* paced(chunks: AsyncIterable<Uint8Array>, task: Task): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) {
    if (task.isDue) await task.pause();
    yield chunk;
  }
}

/** Compresses content of several blocks, and gives its record the size and checksum. */
async function deflateBlocks(
  record: ZipRecord,
  content: Uint8Array,
  level: number,
  deflater: Deflater,
  task: Task,
) {
  const chunks = openBytes(content).chunks();
  if (level > 0) return collect(paced(deflater.deflate(chunks, level, record), task));
  await drain(paced(tallied(chunks, record), task));
  return content;
}

/**
 * Writes new entries. One of up to `wholeBytes` is held in memory, so that its header has its sizes and it
 * can be stored if it does not shrink. A larger one streams. With `isLive`, the next entry may be long in coming, so each
 * one goes out at once.
 */
export async function* writeEntries(
  writer: EntryWriter,
  entries: AsyncIterable<NewEntry> | Iterable<NewEntry>,
  usualLevel: number,
  wholeBytes: number,
  task: Task,
  isLive?: boolean,
): AsyncGenerator<Uint8Array> {
  const chooseDeflater = deflaterChooser(task.options);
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
      entry.linkTarget === undefined ? smallContent(entry, SMALL_BYTES, task) : encodeUtf8(entry.linkTarget);
    if (!content) {
      // A stream may be slow, and what is ready should not wait for it.
      if (!given.load) yield* flush(0);
      const opened = await openContent(entry, task);
      try {
        const head = await opened.reader.peek(wholeBytes + 1);
        if (head.length <= wholeBytes) {
          content = head;
        } else {
          yield* flush(0);
          yield* writeLargeEntry(writer, record, opened, level, await chooseDeflater(Infinity), task);
        }
      } finally {
        await opened.input.close();
      }
    }
    if (!content) continue;
    const ownLevel = entry.type === "file" && content.length > 0 ? level : 0;
    const chosen = chooseDeflater(ownLevel > 0 ? content.length : 0);
    const deflater = chosen instanceof Promise ? await chosen : chosen;
    let deflated: WholeEntry["deflated"];
    if (content.length > BLOCK_BYTES)
      deflated = await deflateBlocks(record, content, ownLevel, deflater, task);
    else
      deflated =
        ownLevel > 0 ? deflater.deflateWhole(content, ownLevel, record) : addToTally(content, record);
    queue.push({ record, content, deflated });
    queuedBytes += content.length;
    if (isLive) yield* flush(0);
    if (queue.length > QUEUE_ENTRIES || queuedBytes > QUEUE_BYTES) yield* flush(QUEUE_ENTRIES / 2);
    if (task.isDue) await task.pause();
  }
  yield* flush(0);
}

/** The writer for new entries, which encrypts them when there is a password. */
export async function withPassword(
  writer: EntryWriter,
  options: PasswordOptions & TaskOptions,
): Promise<EntryWriter> {
  if (options.password === undefined) return writer;
  type Load = () => Promise<typeof EncryptingWriter>;
  return new (await needPart<Load>(options, "loadEncryptingWriter", "zipPasswords")())(
    writer,
    options.password,
  );
}
