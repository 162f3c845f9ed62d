import { loadEncoder } from "../../codec/any/load-encoder.js";
import { END_MARKER_BYTES, paddingAfter } from "../../signature/tar-block.js";
import { resolveLevel } from "../../task/resolve-level.js";
import { MEMORY_LIMIT, type Task } from "../../task/task.js";
import { newEntries } from "../entry/new-entries.js";
import { entryError } from "../entry/new-entry.js";
import { openContent } from "../entry/open-content.js";
import type { ArchiveFiles } from "../entry/types.js";
import type { TarCreateOptions } from "./options.js";
import { headerBlocks } from "./write-header.js";

async function* packEntries(files: ArchiveFiles, task: Task): AsyncGenerator<Uint8Array> {
  for await (const entry of newEntries(files, task)) {
    const { input, size, reader } = await openContent(entry, task);
    try {
      // The header comes before the content, so a stream of unknown length has to be read first.
      const length = size ?? (await reader.peek(MEMORY_LIMIT + 1)).length;
      if (size === undefined && length > MEMORY_LIMIT) {
        throw entryError(
          entry.name,
          "a stream over 2 GiB needs its length: pass { data, size }",
          "LIMIT_EXCEEDED",
        );
      }
      yield* headerBlocks(entry, length);
      yield* reader.take();
      if (paddingAfter(length) > 0) yield new Uint8Array(paddingAfter(length));
    } finally {
      await input.close();
    }
    if (task.isDue) await task.pause();
  }
  yield new Uint8Array(END_MARKER_BYTES);
}

export async function* writeTar(
  files: ArchiveFiles,
  task: Task<TarCreateOptions>,
): AsyncGenerator<Uint8Array> {
  const { compression = "", level } = task.options;
  const encode = compression === "" ? undefined : await loadEncoder(compression, "compression");
  if (!encode) resolveLevel(level, 0);
  const chunks = packEntries(files, task);
  yield* task.writing(encode ? encode(chunks, level) : chunks);
}
