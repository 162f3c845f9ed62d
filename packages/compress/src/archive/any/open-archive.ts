import { isSundryError } from "@sundry/core";
import type { OpenedInput } from "@sundry/core/internal";
import { ByteReader } from "../../bytes/byte-reader.js";
import { SNIFF_BYTES, sniff } from "../../signature/sniff.js";
import { wrongFormat } from "../../signature/wrong-format.js";
import type { Task } from "../../task/task.js";
import type { ArchiveReader } from "../entry/archive-reader.js";
import type { ExtractOptions } from "../entry/types.js";
import { openTarReader, startsLikeTar } from "../tar/open-tar.js";
import { TAR_SUBJECT } from "../tar/read-tar.js";
import { zipRanges } from "../zip/read/zip-ranges.js";
import { openZipRanges } from "../zip/read/zip-reader.js";

const ANY = "a ZIP or TAR archive";

/** Opens an archive of any format. What has no signature may still be a ZIP behind other bytes. */
export async function openArchive(
  input: OpenedInput,
  task: Task<ExtractOptions>,
  toRanges = zipRanges,
): Promise<ArchiveReader> {
  const reader = new ByteReader(task.reading(input.chunks()), TAR_SUBJECT);
  const head = await (input.ranges?.read(0, Math.min(SNIFF_BYTES, input.ranges.size)) ??
    reader.peek(SNIFF_BYTES));
  const signature = sniff(head, task.options);
  if (signature !== "zip" && (signature || startsLikeTar(head)))
    return openTarReader(reader, input, task, ANY);
  try {
    return await openZipRanges(await toRanges(input, task, reader.rest()), task);
  } catch (error) {
    const isOtherFormat = !signature && isSundryError(error, "INVALID_INPUT") && error.offset === 0;
    throw isOtherFormat || head.length === 0 ? wrongFormat(ANY, head) : error;
  }
}
