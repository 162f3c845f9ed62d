import type { ArchiveInput } from "@sundry/core";
import type { ArchiveFiles, ArchiveInfo, ExtractedFiles } from "../archive/entry/types.js";
import type { TarCreateOptions, TarExtractOptions, TarListOptions } from "../archive/tar/options.js";
import { tarCreate as tarCreateLite } from "../archive/tar/tar-create.js";
import { tarExtract as tarExtractLite } from "../archive/tar/tar-extract.js";
import { tarList as tarListLite } from "../archive/tar/tar-list.js";
import { tarStream as tarStreamLite } from "../archive/tar/tar-stream.js";
import { decoders } from "./lazy-decoders.js";
import { encoders } from "./lazy-encoders.js";
import { withCodecs } from "./with-codecs.js";

/**
 * Makes a TAR archive, uncompressed unless `compression` is given. The same input gives the same bytes on
 * every run and in every time zone.
 *
 * @param files Content by entry name. A string is content, and `filePath(path)` names a file.
 * @returns The bytes of the archive.
 * @throws `UNSAFE_PATH` for a name that is absolute or holds `..`; `INVALID_INPUT`, `INVALID_OPTION`, `IO`.
 * @example
 * ```ts
 * const archive = await tarCreate({ "bin/run": { data: "#!/bin/sh\n", mode: 0o755 } }, { compression: "gz" });
 * (await tarList(archive)).format; // => "tar.gz"
 * ```
 */
export function tarCreate(files: ArchiveFiles, options?: TarCreateOptions): Promise<Uint8Array<ArrayBuffer>> {
  return tarCreateLite(files, withCodecs(options, encoders));
}

/**
 * Like `tarCreate`, in bounded memory. A TAR states an entry's size first, so give a stream as
 * `{ data, size }`; without `size` it is buffered, up to 2 GiB.
 *
 * @param files Content by entry name. A string is content, and `filePath(path)` names a file.
 * @throws Through the stream, what `tarCreate` throws.
 * @example
 * ```ts
 * (await tarList(tarStream({ "a.txt": { data: new Blob(["Hello"]).stream(), size: 5 } }))).totalSize; // => 5
 * ```
 */
export function tarStream(
  files: ArchiveFiles,
  options?: TarCreateOptions,
): ReadableStream<Uint8Array<ArrayBuffer>> {
  return tarStreamLite(files, withCodecs(options, encoders));
}

/**
 * Reads the regular files of a TAR archive, compressed or not, into memory. A hard link gets its target's
 * bytes, and of two entries with one name the later wins. A string is a path.
 *
 * @param source The archive: bytes, a `Blob`, a stream, or in Node a path.
 * @returns Each file's bytes, by its name as stored.
 * @throws `TRUNCATED`, `CHECKSUM_MISMATCH` or `INVALID_INPUT` for damaged input or another format;
 * `LIMIT_EXCEEDED` past `maxOutputBytes` (2 GiB) or `maxEntries` (1,000,000).
 * @example
 * ```ts
 * const files = await tarExtract(await tarCreate({ "docs/": "", "docs/a.txt": "Hello" }));
 * Object.keys(files); // => ["docs/a.txt"]
 * ```
 */
export function tarExtract(source: ArchiveInput, options?: TarExtractOptions): Promise<ExtractedFiles> {
  return tarExtractLite(source, withCodecs(options, decoders));
}

/**
 * Lists the entries of a TAR archive. A compressed one is read to its end, so its checksums are verified. A
 * string is a path.
 *
 * @param source The archive: bytes, a `Blob`, a stream, or in Node a path.
 * @returns The format, the entries and their totals.
 * @throws `TRUNCATED`, `CHECKSUM_MISMATCH` or `INVALID_INPUT` for damaged input or another format;
 * `LIMIT_EXCEEDED` past `maxOutputBytes` (64 GiB) or `maxEntries` (1,000,000).
 * @example
 * ```ts
 * const { entries } = await tarList(await tarCreate({ latest: { linkTarget: "v2" } }));
 * entries[0]?.type; // => "symlink"
 * ```
 */
export function tarList(source: ArchiveInput, options?: TarListOptions): Promise<ArchiveInfo> {
  return tarListLite(source, withCodecs(options, decoders));
}
