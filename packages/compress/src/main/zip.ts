import type {
  ArchiveFiles,
  ArchiveInfo,
  ExtractedFiles,
  ExtractOptions,
  ListOptions,
} from "../archive/entry/types.js";
import { type OpenedZip, openZip as openZipLite } from "../archive/zip/open-zip.js";
import type { ZipAddOptions } from "../archive/zip/write/rewrite-zip.js";
import type { ZipCreateOptions } from "../archive/zip/write/write-zip.js";
import { zipAdd as zipAddLite } from "../archive/zip/zip-add.js";
import { zipAddStream as zipAddStreamLite } from "../archive/zip/zip-add-stream.js";
import { zipCreate as zipCreateLite } from "../archive/zip/zip-create.js";
import { zipExtract as zipExtractLite } from "../archive/zip/zip-extract.js";
import { zipList as zipListLite } from "../archive/zip/zip-list.js";
import { zipStream as zipStreamLite } from "../archive/zip/zip-stream.js";
import type { ArchiveSource } from "../task/range-input.js";
import { zipReading } from "./lazy-decoders.js";
import { zipWriting } from "./lazy-encoders.js";
import { withCodecs } from "./with-codecs.js";

/**
 * Makes a ZIP archive, by default at level 6. It stores what does not shrink and turns on ZIP64 when needed.
 * The same input gives the same bytes on every run and in every time zone.
 *
 * @param files Content by entry name. A string is content, and `filePath(path)` names a file.
 * @returns The bytes of the archive.
 * @throws `UNSAFE_PATH` for a name that is absolute or holds `..`; `INVALID_INPUT`, `INVALID_OPTION`, `IO`.
 * @example
 * ```ts
 * const archive = await zipCreate({ "docs/": "", "docs/a.txt": "Hello" }, { level: "best" });
 * (await zipList(archive)).fileCount; // => 1
 * ```
 */
export function zipCreate(files: ArchiveFiles, options?: ZipCreateOptions): Promise<Uint8Array<ArrayBuffer>> {
  return zipCreateLite(files, withCodecs(options, zipWriting));
}

/**
 * Like `zipCreate`, in bounded memory. An entry over 4 MiB streams, with its sizes after its data.
 *
 * @param files Content by entry name. A string is content, and `filePath(path)` names a file.
 * @throws Through the stream, what `zipCreate` throws.
 * @example
 * ```ts
 * (await zipList(zipStream({ "a.txt": new Blob(["Hello"]) }))).totalSize; // => 5
 * ```
 */
export function zipStream(
  files: ArchiveFiles,
  options?: ZipCreateOptions,
): ReadableStream<Uint8Array<ArrayBuffer>> {
  return zipStreamLite(files, withCodecs(options, zipWriting));
}

/**
 * Gives a new ZIP archive with `files` added, by default at level 6. An entry of the same name is replaced
 * in its place, and keeps its mode unless one is given. `remove` leaves entries out. The others are verified and copied without recompressing, with their times, modes and
 * comments. A string is a path; that file is not changed.
 *
 * @param source The archive: bytes, a `Blob`, a stream, `{ size, read }`, or in Node a path.
 * @param files Content by entry name. A string is content, and `filePath(path)` names a file.
 * @throws What `zipExtract` and `zipCreate` throw.
 * @example
 * ```ts
 * const archive = await zipAdd(await zipCreate({ "a.txt": "A" }), { "b.txt": "B" });
 * Object.keys(await zipExtract(archive)); // => ["a.txt", "b.txt"]
 * ```
 */
export function zipAdd(
  source: ArchiveSource,
  files: ArchiveFiles,
  options?: ZipAddOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  return zipAddLite(source, files, withCodecs(options, zipReading, zipWriting));
}

/**
 * `zipAdd` as a stream, in bounded memory when the source is a path or a `Blob`. It takes all of `files`
 * before it reads any content.
 *
 * @param source The archive: bytes, a `Blob`, a stream, `{ size, read }`, or in Node a path.
 * @param files Content by entry name. A string is content, and `filePath(path)` names a file.
 * @throws Through the stream: what `zipAdd` throws. `maxOutputBytes` is 64 GiB by default.
 * @example
 * ```ts
 * (await zipList(zipAddStream(await zipCreate({ a: "A" }), { b: "B" }))).fileCount; // => 2
 * ```
 */
export function zipAddStream(
  source: ArchiveSource,
  files: ArchiveFiles,
  options?: ZipAddOptions,
): ReadableStream<Uint8Array<ArrayBuffer>> {
  return zipAddStreamLite(source, files, withCodecs(options, zipReading, zipWriting));
}

/**
 * Reads the regular files of a ZIP archive into memory and verifies each one's checksum. Of two entries with
 * one name the later wins. A string is a path; from a path or a Blob, only what `filter` takes is read.
 *
 * @param source The archive: bytes, a `Blob`, a stream, `{ size, read }`, or in Node a path.
 * @returns Each file's bytes, by its name as stored.
 * @throws `TRUNCATED`, `CHECKSUM_MISMATCH` or `INVALID_INPUT` for damaged input or another format;
 * `UNSUPPORTED` for an encrypted or split archive; `LIMIT_EXCEEDED` past `maxOutputBytes` (2 GiB) or
 * `maxEntries` (1,000,000).
 * @example
 * ```ts
 * const archive = await zipCreate({ "a.txt": "Hello", "b.md": "# Hi" });
 * const files = await zipExtract(archive, { filter: (entry) => entry.name.endsWith(".txt") });
 * Object.keys(files); // => ["a.txt"]
 * ```
 */
export function zipExtract(source: ArchiveSource, options?: ExtractOptions): Promise<ExtractedFiles> {
  return zipExtractLite(source, withCodecs(options, zipReading));
}

/**
 * Lists the entries of a ZIP archive from its central directory. It reads no file's content, so it does not
 * check that the files are sound. A string is a path.
 *
 * @param source The archive: bytes, a `Blob`, a stream, `{ size, read }`, or in Node a path.
 * @returns The format, the entries and their totals.
 * @throws `TRUNCATED` or `INVALID_INPUT` for damaged input or another format; `UNSUPPORTED` for a split
 * archive; `LIMIT_EXCEEDED` past `maxEntries` (1,000,000).
 * @example
 * ```ts
 * const { totalSize } = await zipList(await zipCreate({ "a.txt": "Hello" }));
 * totalSize; // => 5
 * ```
 */
export function zipList(source: ArchiveSource, options?: ListOptions): Promise<ArchiveInfo> {
  return zipListLite(source, withCodecs(options, zipReading));
}

/**
 * Reads a ZIP's list of entries once, and then any entry by its name. The options hold for every read, and `maxOutputBytes`
 * for each read by itself. Close it when you are done, or declare it with `await using`. A string is a path.
 *
 * @param source The archive: bytes, a `Blob`, a stream, `{ size, read }`, or in Node a path.
 * @throws What `zipList` throws. A read throws what `zipExtract` throws.
 * @example
 * ```ts
 * const zip = await openZip(await zipCreate({ "a.txt": "Hello" }));
 * await zip.get("a.txt")?.text(); // => "Hello"
 * await zip.close();
 * ```
 */
export function openZip(source: ArchiveSource, options?: ListOptions): Promise<OpenedZip> {
  return openZipLite(source, withCodecs(options, zipReading));
}
