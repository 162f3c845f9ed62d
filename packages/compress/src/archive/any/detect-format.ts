import { type ArchiveInput, isSundryError } from "@sundry/core";
import { ByteReader } from "../../bytes/byte-reader.js";
import { loadDecoder } from "../../codec/any/load-decoder.js";
import { SNIFF_BYTES, sniff } from "../../signature/sniff.js";
import { checkOptions, taskOptionNames } from "../../task/check-options.js";
import type { ReadOptions, TaskOptions } from "../../task/options.js";
import { Task } from "../../task/task.js";
import { withSource } from "../entry/archive-reader.js";
import type { ArchiveFormat } from "../entry/types.js";
import { startsLikeTar, tarFormat } from "../tar/open-tar.js";
import { TAR_SUBJECT } from "../tar/read-tar.js";
import { findDirectory } from "../zip/read/find-directory.js";
import { zipRanges } from "../zip/read/zip-ranges.js";

/**
 * Tells an archive's format by its content, and gives `undefined` for anything else, such as gzip data with
 * no TAR in it. It does not check that the archive is sound. A string is a path, and a stream is used up.
 *
 * @param source The archive: bytes, a `Blob`, a stream, or in Node a path.
 * @throws `IO`; `TRUNCATED` or `INVALID_INPUT` when compressed data is damaged before its first TAR header.
 * @example
 * ```ts
 * await detectFormat(await tarCreate({ "a.txt": "" }, { compression: "gz" })); // => "tar.gz"
 * ```
 */
export async function detectFormat(
  source: ArchiveInput,
  options?: TaskOptions,
): Promise<ArchiveFormat | undefined> {
  const task = new Task<ReadOptions>(checkOptions(options, taskOptionNames));
  return withSource(source, task, async (input) => {
    const reader = new ByteReader(task.reading(input.chunks()), TAR_SUBJECT);
    const head = await reader.peek(SNIFF_BYTES);
    const signature = sniff(head, task.options);
    if (signature === "zip") return "zip";
    if (signature !== "br" && startsLikeTar(head)) return "tar";
    const decode = await loadDecoder(signature);
    if (decode) {
      const inner = await new ByteReader(
        decode(reader, { ignoreTrailing: true, threads: 1 }),
        TAR_SUBJECT,
      ).peek(SNIFF_BYTES);
      return startsLikeTar(inner) ? tarFormat(signature) : undefined;
    }
    // A ZIP may have any bytes before it.
    return findDirectory(await zipRanges(input, task, reader.take())).then(
      () => "zip" as const,
      (error) => (isSundryError(error, "IO") ? Promise.reject(error) : undefined),
    );
  });
}
