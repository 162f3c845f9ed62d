import {
  type ArchiveEntry,
  type ArchiveFormat,
  archiveEntries,
  archiveExtract,
  archiveList,
  type Compression,
  detectFormat,
  type OpenedZip,
  openZip,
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

/** Brotli has no signature. */
const reading = ({ name }: File) => ({
  onProgress,
  ...(/\.br$/i.test(name) && { compression: "br" as const }),
});

let opened: { key: string; zip: OpenedZip | undefined } | undefined;

/** The last ZIP stays open, so that its list of entries is read once. Each message brings a new copy of the file. */
async function zipOf(archive: File, password: string | undefined): Promise<OpenedZip | undefined> {
  const key = JSON.stringify([archive.name, archive.size, archive.lastModified, password]);
  if (opened?.key !== key) {
    const isZip = (await detectFormat(archive)) === "zip";
    opened = { key, zip: isZip ? await openZip(archive, { onProgress, password }) : undefined };
  }
  return opened.zip;
}

/** All that the page asks of the worker. */
export const jobs = {
  convert,

  async readText(file: File, encoding: string) {
    const decode = FORMATS.html.suffix.test(file.name) ? decodeHtml : decodeText;
    return decode(await file.arrayBuffer(), { encoding: encoding || undefined });
  },

  /** Gives `"locked"` for a 7z that hides its names, until there is a password. */
  list(archive: File, password?: string) {
    opened = undefined;
    return archiveList(archive, { ...reading(archive), password }).catch((error) =>
      error.reason === "password-required" ? ("locked" as const) : Promise.reject(error),
    );
  },

  /** By its place, since two entries may share a name. A hard link has the content of its target. */
  async takeEntry(archive: File, { name, type }: ArchiveEntry, index: number, password: string | undefined) {
    const options = { ...reading(archive), password };
    const zip = await zipOf(archive, password);
    if (zip?.entries.findLastIndex((entry) => entry.name === name) === index)
      return new Blob([await zip.get(name)!.bytes()]);
    if (type === "hardlink")
      return new Blob(
        Object.values(await archiveExtract(archive, { ...options, filter: (entry) => entry.name === name })),
      );
    let [content, at] = [new Blob(), 0];
    // To the end, where a TAR's compression has its checksum.
    for await (const entry of archiveEntries(archive, options))
      if (at++ === index) content = new Blob([await entry.bytes()]);
    return content;
  },

  /** A name that ends in a slash is a folder, and has no file. */
  async pack(
    chosen: ReadonlyMap<string, File | undefined>,
    format: ArchiveFormat,
    password: string | undefined,
  ) {
    const files = Array.from(
      chosen,
      ([name, data]) => [name, data ? { data, modified: new Date(data.lastModified) } : ""] as const,
    );
    const compression = format.split(".")[1] as Compression | undefined;
    const reader = (
      format === "zip"
        ? zipStream(files, { password, onProgress })
        : tarStream(files, { compression, onProgress })
    ).getReader();
    // Not through a Response, which would hide the cause of a failure.
    const parts: Blob[] = [];
    for (let step = await reader.read(); !step.done; step = await reader.read())
      parts.push(new Blob([step.value]));
    return new Blob(parts);
  },
};
