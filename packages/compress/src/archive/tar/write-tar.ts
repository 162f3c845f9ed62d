import { CHUNK_SIZE } from "@sundry/core/internal";
import { concat } from "../../bytes/concat.js";
import { encoderFor } from "../../codec/any/encoder-for.js";
import { BLOCK_SIZE, END_MARKER_BYTES, paddingAfter } from "../../signature/tar-block.js";
import { refusePassword } from "../../task/refuse-password.js";
import { resolveLevel } from "../../task/resolve-level.js";
import { MEMORY_LIMIT, type Task } from "../../task/task.js";
import { pairsOf } from "../entry/hold-files.js";
import { newEntries } from "../entry/new-entries.js";
import { entryError, type NewEntry } from "../entry/new-entry.js";
import { openContent, smallContent } from "../entry/open-content.js";
import type { ArchiveFiles } from "../entry/types.js";
import type { TarCreateOptions } from "./options.js";
import { headerBlocks } from "./write-header.js";

async function* streamEntry(entry: NewEntry, task: Task): AsyncGenerator<Uint8Array> {
  const { input, size, reader } = await openContent(entry, task);
  try {
    // The header comes before the content, so a stream of unknown length has to be read first.
    const length = size ?? (await reader.peek(MEMORY_LIMIT + 1)).length;
    if (size === undefined && length > MEMORY_LIMIT)
      throw entryError(entry.name, "a stream over 2 GiB needs its length", {
        code: "LIMIT_EXCEEDED",
        reason: "size-required",
        advice: "Pass { data, size }.",
      });
    yield* headerBlocks(entry, length);
    yield* reader.rest();
    yield new Uint8Array(paddingAfter(length));
  } finally {
    await input.close();
  }
}

/** Returns a function to call for each entry in turn. It returns the name under which the same file is stored already. */
function hardLinkFinder(): (entry: NewEntry) => string | undefined {
  const names = new Map<string, string>();
  const ids = new Map<string, string>();
  return ({ name, fileId }) => {
    // A link to a name that is used again would lead to the later content.
    names.delete(ids.get(name) ?? "");
    if (!fileId) return undefined;
    if (names.has(fileId)) return names.get(fileId);
    names.set(fileId, name);
    ids.set(name, fileId);
    return undefined;
  };
}

async function* packEntries(files: ArchiveFiles, task: Task): AsyncGenerator<Uint8Array> {
  const zeros = new Uint8Array(END_MARKER_BYTES);
  // Small entries go out joined, since each piece passes through several generators. Those that come one by one may
  // be a live source, and are not held back.
  const joinBytes = pairsOf(files) ? CHUNK_SIZE : 0;
  const pieces: Uint8Array[] = [];
  const firstNameOf = hardLinkFinder();
  let length = 0;
  for await (const given of newEntries(files, task)) {
    const entry = given.load ? given.load(given) : given;
    if (!entry) continue;
    const firstName = firstNameOf(entry);
    if (firstName) task.advance(entry.size ?? 0, 0);
    const content = firstName ? new Uint8Array(0) : smallContent(entry, CHUNK_SIZE, task);
    if (content)
      pieces.push(
        ...headerBlocks(entry, content.length, firstName),
        content,
        zeros.subarray(0, paddingAfter(content.length)),
      );
    length += BLOCK_SIZE + (content?.length ?? Infinity);
    if (length > joinBytes) {
      yield concat(pieces.splice(0));
      length = 0;
    }
    if (!content) yield* streamEntry(entry, task);
    if (task.isDue) await task.pause();
  }
  yield concat([...pieces, zeros]);
}

export async function* writeTar(
  files: ArchiveFiles,
  task: Task<TarCreateOptions>,
): AsyncGenerator<Uint8Array> {
  const { compression = "", level } = task.options;
  refusePassword(task.options);
  const encode = compression === "" ? undefined : encoderFor(compression, "compression", task.options);
  if (!encode) resolveLevel(level, 0);
  const chunks = packEntries(files, task);
  yield* task.writing(encode ? encode(chunks, task.options) : chunks);
}
