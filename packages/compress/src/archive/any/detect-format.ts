import { isSundryError } from "@sundry/core";
import { ByteReader } from "../../bytes/byte-reader.js";
import { decoderFor } from "../../codec/any/decoder-for.js";
import { SNIFF_BYTES, sniff } from "../../signature/sniff.js";
import { isUnsupportedFormat } from "../../signature/wrong-format.js";
import { checkOptions, taskOptionNames } from "../../task/check-options.js";
import type { ReadOptions, TaskOptions } from "../../task/options.js";
import type { ArchiveSource } from "../../task/range-input.js";
import { Task } from "../../task/task.js";
import { withSource } from "../entry/archive-reader.js";
import type { ArchiveFormat } from "../entry/types.js";
import { startsLikeTar, tarFormat } from "../tar/open-tar.js";
import { TAR_SUBJECT } from "../tar/read-tar.js";
import { findDirectory } from "../zip/read/find-directory.js";
import { zipRanges } from "../zip/read/zip-ranges.js";

/** `detectFormat` of the main entry, with only DEFLATE and gzip built in. Other codecs go in `use`. */
export async function detectFormat(
  source: ArchiveSource,
  options?: TaskOptions,
): Promise<ArchiveFormat | undefined> {
  const task = new Task<ReadOptions>(checkOptions(options, taskOptionNames));
  return withSource(source, task, async (input) => {
    const reader = new ByteReader(task.reading(input.chunks()), TAR_SUBJECT);
    const head = await reader.peek(SNIFF_BYTES);
    const signature = sniff(head, task.options);
    if (signature === "zip" || signature === "7z") return signature;
    if (signature !== "br" && startsLikeTar(head)) return "tar";
    const decode = decoderFor(signature, task.options);
    if (decode) {
      const inner = await new ByteReader(
        decode(reader, { ignoreTrailing: true, threads: 1 }),
        TAR_SUBJECT,
      ).peek(SNIFF_BYTES);
      return startsLikeTar(inner) ? tarFormat(signature) : undefined;
    }
    if (isUnsupportedFormat(head)) return undefined;
    // A ZIP may have any bytes before it.
    return findDirectory(await zipRanges(input, task, reader.rest())).then(
      () => "zip" as const,
      (error) => (isSundryError(error, "IO") ? Promise.reject(error) : undefined),
    );
  });
}
