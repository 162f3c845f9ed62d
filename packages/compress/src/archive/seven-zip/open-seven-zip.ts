import { isSundryError } from "@sundry/core";
import type { RangeSource } from "@sundry/core/internal";
import { type Bytes, collect } from "../../bytes/concat.js";
import { sourceName } from "../../task/source-name.js";
import type { Task } from "../../task/task.js";
import type { ArchiveReader, MutableEntry, StoredEntry } from "../entry/archive-reader.js";
import { guessWarner, legacyDecoder } from "../entry/legacy-names.js";
import { PERMISSION_BITS } from "../entry/new-entry.js";
import type { ArchiveEntry, ListOptions } from "../entry/types.js";
import { UNIX_TYPE_BITS, UNIX_TYPES } from "../zip/record/records.js";
import { fromNtfsTime } from "../zip/record/times.js";
import { isEncrypted } from "./block-decoder.js";
import { ContentReader } from "./content-reader.js";
import type { FileRecord } from "./files-info.js";
import { readHeader } from "./read-header.js";
import type { Block } from "./streams-info.js";

/** With this attribute, the high 16 bits are a Unix mode. */
const HAS_UNIX_MODE = 0x8000;
/** A named pipe, the two kinds of device, and a socket. */
const SPECIAL_TYPES = [0o010000, 0o020000, 0o060000, 0o140000];
/** No system has longer link targets. An entry that claims one is given as the file that it is. */
const MAX_LINK_BYTES = 4096;

function typeOf({ stream, isAnti, isDirectory }: FileRecord, unixMode: number): ArchiveEntry["type"] {
  const unixType = unixMode & UNIX_TYPE_BITS;
  if (isAnti || (!stream && SPECIAL_TYPES.includes(unixType))) return "other";
  if (isDirectory) return "directory";
  return unixType === UNIX_TYPES.symlink && stream && stream.size <= MAX_LINK_BYTES ? "symlink" : "file";
}

function describe(file: FileRecord, defaultName: string): MutableEntry {
  const { attributes = 0, modified } = file;
  const unixMode = attributes & HAS_UNIX_MODE ? attributes >>> 16 : 0;
  const name = (unixMode ? file.name : file.name.replaceAll("\\", "/")) || defaultName;
  const [size, type] = [file.stream?.size ?? 0, typeOf(file, unixMode)];
  const info: MutableEntry = { name, size, compressedSize: size, isDir: type === "directory", type };
  if (unixMode) info.mode = unixMode & PERMISSION_BITS;
  if (modified) info.modified = new Date(fromNtfsTime(modified));
  return info;
}

/** The target of a link is bytes, unlike a name. */
function targetDecoder(task: Task<ListOptions>): (bytes: Uint8Array) => string {
  const { nameEncoding } = task.options;
  const warnOfGuess = guessWarner(task);
  const [utf8, legacy] = [legacyDecoder("utf-8", true), legacyDecoder(nameEncoding ?? "utf-8", false)];
  return (bytes) => {
    try {
      return utf8(bytes);
    } catch {
      if (nameEncoding === undefined) warnOfGuess(legacy(bytes));
      return legacy(bytes);
    }
  };
}

/**
 * The target of a link is its content, which may lie deep in a solid block. So it is read only if the filter takes the link,
 * or looks at `linkTarget`. In that case the filter is asked again, with the target there.
 */
async function chooseLink(
  info: MutableEntry,
  readTarget: () => Promise<void>,
  filter: (entry: ArchiveEntry) => boolean,
): Promise<boolean> {
  let [isTaken, needsTarget] = [false, false];
  Object.defineProperty(info, "linkTarget", {
    configurable: true,
    enumerable: true,
    get() {
      needsTarget = true;
      return "";
    },
  });
  try {
    isTaken = filter(info);
  } catch (error) {
    if (!needsTarget) throw error;
  }
  delete info.linkTarget;
  if (isTaken || needsTarget) await readTarget();
  Object.freeze(info);
  return needsTarget ? filter(info) : isTaken;
}

export async function openSevenZip(source: RangeSource, task: Task<ListOptions>): Promise<ArchiveReader> {
  const decodeTarget = targetDecoder(task);
  const content = new ContentReader(source, task);
  const files = await readHeader(source, content, task).finally(() => content.close());
  // As in 7-Zip, content with no name is called after its archive.
  const defaultName = /^(.+)\.7z$/i.exec(sourceName(task))?.[1] ?? "data";
  let last: { readonly block: Block; readonly isEncrypted: boolean } | undefined;

  function entryOf(file: FileRecord): StoredEntry {
    const info = describe(file, defaultName);
    const { stream } = file;
    task.entry = content.entry = info.name;
    if (!stream) return { info: Object.freeze(info), async *chunks() {}, bytes: () => new Uint8Array(0) };
    if (last?.block !== stream.block) last = { block: stream.block, isEncrypted: isEncrypted(stream.block) };
    if (last.isEncrypted) info.encrypted = true;

    const isLocked = info.encrypted && task.options.password === undefined;
    if (info.type !== "symlink" || isLocked) {
      const chunks = () => task.writing(content.chunks(stream));
      const bytes = (isBorrowed?: boolean) => {
        const ready = content.bytesNow(stream);
        if (!ready) return collect(chunks());
        task.advance(0, ready.length);
        return isBorrowed ? (ready as Bytes) : new Uint8Array(ready);
      };
      return { info: Object.freeze(info), chunks, bytes };
    }

    let target = new Uint8Array(0);
    const readTarget = async (countsSkipped?: boolean) => {
      target = await collect(content.chunks(stream, countsSkipped));
      info.linkTarget = decodeTarget(target);
    };
    return {
      info,
      async *chunks() {
        task.advance(0, target.length);
        yield target;
      },
      bytes: () => target,
      choose: (filter) => chooseLink(info, readTarget, filter),
      async pass() {
        // A listing goes on without the target where the method is not supported.
        await readTarget(true).catch((error) => {
          if (!isSundryError(error) || error.reason !== "unsupported-feature") throw error;
        });
        Object.freeze(info);
      },
    };
  }

  async function* entries(): AsyncGenerator<StoredEntry> {
    try {
      for (const file of files) {
        if (task.isDue) await task.pause();
        yield entryOf(file);
      }
    } finally {
      await content.close();
    }
  }
  return { format: "7z", entries: entries() };
}
