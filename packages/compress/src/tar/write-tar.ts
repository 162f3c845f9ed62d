import tarStream from "tar-stream";
import { newEntries } from "../archive/new-entries.js";
import { DEFAULT_TIME, entryError, type NewEntry } from "../archive/new-entry.js";
import { openContent } from "../archive/open-content.js";
import type { ArchiveFiles } from "../archive/types.js";
import { loadEncoder } from "../codec/load-encoder.js";
import { resolveLevel } from "../task/resolve-level.js";
import { MEMORY_LIMIT, type Task } from "../task/task.js";
import { NAME } from "./header.js";
import type { TarCreateOptions } from "./options.js";

type Pack = ReturnType<typeof tarStream.pack>;

/** tar-stream takes a mode of 0 as "not given". It drops this bit, which keeps the mode from being 0. */
const NOT_A_PERMISSION = 0o10000;

async function writeEntry(pack: Pack, entry: NewEntry, size: number, chunks: AsyncIterable<Uint8Array>) {
  const { name, type, linkTarget = "" } = entry;
  // Without pax, tar-stream leaves a long directory's name field empty and a link's encoding unstated.
  const needsPax = (type === "directory" && name.length > NAME[1]) || /[^\0-\x7f]/.test(linkTarget);
  let wake = () => {};
  let isFinished = false;
  const sink = pack.entry(
    {
      name,
      type,
      size,
      mode: entry.mode | NOT_A_PERMISSION,
      mtime: entry.modified ?? new Date(DEFAULT_TIME),
      linkname: linkTarget,
      ...(needsPax && { pax: {} }),
    },
    () => {
      isFinished = true;
      wake();
    },
  );
  const progress = () =>
    new Promise<void>((resolve) => {
      wake = resolve;
      if (isFinished) resolve();
    });
  // A failure reaches the reader through `pack`, and the callback above ends the wait.
  sink.on("error", () => {}).on("drain", () => wake());
  for await (const chunk of chunks) {
    if (!sink.write(chunk)) await progress();
    if (pack.destroying) return;
  }
  sink.end(new Uint8Array(0));
  while (!isFinished) await progress();
}

async function feed(pack: Pack, files: ArchiveFiles, task: Task): Promise<void> {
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
      await writeEntry(pack, entry, length, reader.take());
    } finally {
      await input.close();
    }
    if (pack.destroying) return;
    if (task.isDue) await task.pause();
  }
  pack.finalize();
}

async function* packEntries(files: ArchiveFiles, task: Task): AsyncGenerator<Uint8Array> {
  const pack = tarStream.pack();
  let failure: { error: unknown } | undefined;
  feed(pack, files, task).catch((error) => {
    failure = { error };
    pack.destroy();
  });
  try {
    yield* pack as AsyncIterable<Uint8Array>;
  } catch (error) {
    throw failure ? failure.error : error;
  }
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
