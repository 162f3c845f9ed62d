import { SundryError } from "@sundry/core";
import { holdingStream, limitExceeded, quote } from "@sundry/core/internal";
import { collect } from "../../bytes/concat.js";
import { checkOptions } from "../../task/check-options.js";
import { openSource } from "../../task/open-source.js";
import type { ArchiveSource } from "../../task/range-input.js";
import { MEMORY_LIMIT, STREAM_LIMIT, Task } from "../../task/task.js";
import { toStream } from "../../task/to-stream.js";
import { resolveFilter, type StoredEntry } from "../entry/archive-reader.js";
import { extractOptionNames } from "../entry/option-names.js";
import type { ArchiveEntry, ExtractOptions } from "../entry/types.js";
import { openArchive } from "./open-archive.js";

/** An entry whose content can be read once, before the loop moves on. */
export interface StreamedEntry extends ArchiveEntry {
  /** The whole content, verified. Up to 2 GiB, unless `maxOutputBytes` is given. */
  bytes(): Promise<Uint8Array<ArrayBuffer>>;
  stream(): ReadableStream<Uint8Array<ArrayBuffer>>;
}

/** Lends an entry to the caller. `close` waits for a read in progress, and makes later ones fail. */
function lend(stored: StoredEntry, memoryLimit: number): { entry: StreamedEntry; close(): Promise<void> } {
  const { name } = stored.info;
  let isTaken = false;
  let isClosed = false;
  let wholeRead: Promise<unknown> | undefined;
  let lastStep: Promise<unknown> | undefined;
  const misuse = (problem: string) =>
    new SundryError("INVALID_INPUT", `Cannot read entry ${quote(name)}: ${problem}.`, {
      reason: "stream-already-read",
      entry: name,
    });

  async function* content(limit: number): AsyncGenerator<Uint8Array> {
    if (isTaken) throw misuse("it has been read already");
    isTaken = true;
    const chunks = stored.chunks()[Symbol.asyncIterator]();
    try {
      for (let length = 0; !isClosed; ) {
        const step = chunks.next();
        lastStep = step;
        const { done, value } = await step;
        if (done) return;
        length += value.length;
        if (length > limit)
          throw limitExceeded("The entry is too large to hold", "maxOutputBytes", limit, { entry: name });
        yield value;
      }
      throw misuse("the loop has moved past it. Read each entry before the next");
    } finally {
      await chunks.return?.();
    }
  }

  function bytes() {
    const whole = collect(content(memoryLimit));
    wholeRead ??= whole;
    return whole;
  }

  return {
    entry: Object.freeze({ ...stored.info, bytes, stream: () => toStream({}, () => content(Infinity)) }),
    async close() {
      // A failure belongs to the caller who started the read.
      await wholeRead?.catch(() => {});
      isClosed = true;
      await lastStep?.catch(() => {});
    },
  };
}

async function* readEntries(
  source: ArchiveSource,
  options: ExtractOptions | undefined,
): AsyncGenerator<StreamedEntry, void, undefined> {
  const task = new Task(checkOptions(options, extractOptionNames), STREAM_LIMIT);
  const filter = resolveFilter(task.options);
  const input = await openSource(source, task);
  try {
    for await (const stored of (await openArchive(input, task)).entries) {
      if (!(stored.choose ? await stored.choose(filter) : filter(stored.info))) continue;
      const { entry, close } = lend(stored, task.options.maxOutputBytes ?? MEMORY_LIMIT);
      try {
        yield entry;
      } finally {
        await close();
      }
    }
    task.finish();
  } finally {
    await input.close();
  }
}

/** `archiveEntries` of the main entry, with only DEFLATE and gzip built in. Other codecs go in `use`. */
export function archiveEntries(
  source: ArchiveSource,
  options?: ExtractOptions,
): AsyncGenerator<StreamedEntry, void> {
  return holdingStream(source, readEntries(source, options));
}
