import { archiveEntries as archiveEntriesLite, type StreamedEntry } from "../archive/any/archive-entries.js";
import { archiveExtract as archiveExtractLite } from "../archive/any/archive-extract.js";
import { archiveList as archiveListLite } from "../archive/any/archive-list.js";
import { detectFormat as detectFormatLite } from "../archive/any/detect-format.js";
import type {
  ArchiveFormat,
  ArchiveInfo,
  ExtractedFiles,
  ExtractOptions,
  ListOptions,
} from "../archive/entry/types.js";
import type { TaskOptions } from "../task/options.js";
import type { ArchiveSource } from "../task/range-input.js";
import { decoders, sevenZipReading, zipReading } from "./lazy-decoders.js";
import { withCodecs } from "./with-codecs.js";

/**
 * Does `zipExtract` or `tarExtract`, or the same for a 7z, by the archive's content.
 *
 * @param source The archive: bytes, a `Blob`, a stream, `{ size, read }`, or in Node a path.
 * @returns Each file's bytes, by its name as stored.
 * @throws What those throw.
 * @example
 * ```ts
 * Object.keys(await archiveExtract(await tarCreate({ "a.txt": "Hello" }))); // => ["a.txt"]
 * ```
 */
export function archiveExtract(source: ArchiveSource, options?: ExtractOptions): Promise<ExtractedFiles> {
  return archiveExtractLite(source, withCodecs(options, decoders, sevenZipReading, zipReading));
}

/**
 * Does `zipList` or `tarList`, or the same for a 7z, by the archive's content.
 *
 * @param source The archive: bytes, a `Blob`, a stream, `{ size, read }`, or in Node a path.
 * @returns The format, the entries and their totals.
 * @throws What those throw.
 * @example
 * ```ts
 * (await archiveList(await zipCreate({ "a.txt": "Hello" }))).format; // => "zip"
 * ```
 */
export function archiveList(source: ArchiveSource, options?: ListOptions): Promise<ArchiveInfo> {
  return archiveListLite(source, withCodecs(options, decoders, sevenZipReading, zipReading));
}

/**
 * Goes through an archive of any format, one entry at a time, in bounded memory. A compressed TAR's checksum
 * comes at its end, so it is verified only when the loop runs to the end. A string is a path.
 *
 * @param source The archive: bytes, a `Blob`, a stream, `{ size, read }`, or in Node a path.
 * @throws What `archiveExtract` throws. `maxOutputBytes` is 64 GiB by default.
 * @example
 * ```ts
 * const sizes: number[] = [];
 * for await (const entry of archiveEntries(await zipCreate({ "a.txt": "Hello" }))) {
 *   sizes.push((await entry.bytes()).length);
 * }
 * sizes; // => [5]
 * ```
 */
export function archiveEntries(
  source: ArchiveSource,
  options?: ExtractOptions,
): AsyncGenerator<StreamedEntry, void> {
  return archiveEntriesLite(source, withCodecs(options, decoders, sevenZipReading, zipReading));
}

/**
 * Tells an archive's format by its content, and gives `undefined` for anything else, such as gzip data with
 * no TAR in it. It does not check that the archive is sound. A string is a path, and a stream is used up.
 *
 * @param source The archive: bytes, a `Blob`, a stream, `{ size, read }`, or in Node a path.
 * @throws `IO`; `TRUNCATED` or `INVALID_INPUT` when compressed data is damaged before its first TAR header.
 * @example
 * ```ts
 * await detectFormat(await tarCreate({ "a.txt": "" }, { compression: "gz" })); // => "tar.gz"
 * ```
 */
export function detectFormat(
  source: ArchiveSource,
  options?: TaskOptions,
): Promise<ArchiveFormat | undefined> {
  return detectFormatLite(source, withCodecs(options, decoders));
}
