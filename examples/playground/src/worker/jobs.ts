import {
  type ArchiveFormat,
  archiveExtract,
  archiveList,
  type Compression,
  type Progress,
  tarStream,
  zipStream,
} from "@sundry/compress";
import { decodeText } from "@sundry/core";
import { decodeHtml } from "@sundry/document/internal";
import { FORMATS } from "../formats.js";
import { convert } from "./convert.js";

const PROGRESS_MS = 50;
let reportedAt = 0;

function onProgress({ bytesRead, totalBytes }: Progress): void {
  if (!totalBytes || Date.now() - reportedAt < PROGRESS_MS) return;
  reportedAt = Date.now();
  postMessage({ progress: bytesRead / totalBytes });
}

/** All that the page asks of the worker. */
export const jobs = {
  convert,

  async readText(file: File, encoding: string) {
    const decode = FORMATS.html.suffix.test(file.name) ? decodeHtml : decodeText;
    return decode(await file.arrayBuffer(), { encoding: encoding || undefined });
  },

  list: (archive: File) => archiveList(archive, { onProgress }),

  async takeEntry(archive: File, name: string) {
    const files = await archiveExtract(archive, { filter: (entry) => entry.name === name, onProgress });
    return new Blob(Object.values(files));
  },

  /** A name that ends in a slash is a folder, and has no file. */
  async pack(chosen: ReadonlyMap<string, File | undefined>, format: ArchiveFormat) {
    const files = Array.from(
      chosen,
      ([name, data]) => [name, data ? { data, modified: new Date(data.lastModified) } : ""] as const,
    );
    const compression = format.split(".")[1] as Compression | undefined;
    const reader = (
      format === "zip" ? zipStream(files, { onProgress }) : tarStream(files, { compression, onProgress })
    ).getReader();
    // Not through a Response, which would hide the cause of a failure.
    const parts: Blob[] = [];
    for (let step = await reader.read(); !step.done; step = await reader.read())
      parts.push(new Blob([step.value]));
    return new Blob(parts);
  },
};
