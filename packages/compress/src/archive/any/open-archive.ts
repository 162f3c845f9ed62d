import { isSundryError, SundryError } from "@sundry/core";
import type { OpenedInput } from "@sundry/core/internal";
import { ByteReader } from "../../bytes/byte-reader.js";
import { SNIFF_BYTES, sniff } from "../../signature/sniff.js";
import { isUnsupportedFormat, wrongFormat } from "../../signature/wrong-format.js";
import { needPart } from "../../task/codec-parts.js";
import { sourceName } from "../../task/source-name.js";
import type { Task } from "../../task/task.js";
import type { ArchiveReader } from "../entry/archive-reader.js";
import type { ExtractOptions } from "../entry/types.js";
import type { openSevenZip } from "../seven-zip/open-seven-zip.js";
import { openTarReader, startsLikeTar } from "../tar/open-tar.js";
import { TAR_SUBJECT } from "../tar/read-tar.js";
import { zipRanges } from "../zip/read/zip-ranges.js";
import { openZipRanges } from "../zip/read/zip-reader.js";

const ANY = "a 7z, ZIP or TAR archive";

/** 7-Zip cuts an archive into volumes as it is, so only its name tells a volume from a damaged archive. */
const VOLUME_NAME = /\.7z\.\d{3,}$|\.0\d\d$/i;

const splitArchive = () =>
  new SundryError(
    "UNSUPPORTED",
    "The input is one of several volumes of an archive. Join them into one file, or open it with another tool.",
    { reason: "unsupported-feature" },
  );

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
  if (signature !== "zip" && signature !== "7z" && (signature || startsLikeTar(head)))
    return openTarReader(reader, input, task, ANY);
  // Such an archive may hold a ZIP as it is, which must not be taken for the whole.
  if (isUnsupportedFormat(head)) throw wrongFormat(ANY, head);
  const open =
    signature === "7z"
      ? needPart<typeof openSevenZip>(task.options, "openSevenZip", "sevenZip")
      : openZipRanges;
  try {
    return await open(await toRanges(input, task, reader.rest()), task);
  } catch (error) {
    const isOtherFormat = !signature && isSundryError(error, "INVALID_INPUT") && error.offset === 0;
    if ((isOtherFormat || isSundryError(error, "TRUNCATED")) && VOLUME_NAME.test(sourceName(task)))
      throw splitArchive();
    throw isOtherFormat || head.length === 0 ? wrongFormat(ANY, head) : error;
  }
}
