import { statSync } from "node:fs";
import {
  archiveList,
  type Compression,
  detectFormat,
  tarList,
  tarStream,
  zipAddStream,
  zipList,
  zipStream,
} from "@sundry/compress";
import { archiveFormatFromPath, extractTo } from "@sundry/compress/node";
import { SundryError } from "@sundry/core";
import { quote } from "@sundry/core/internal";
import { checkTarget, openSource, resolveOutput, writeFile } from "./files.js";
import { findFiles } from "./find-files.js";
import type { Run } from "./types.js";

/** The compression that an archive's name asks for. A name that promises another format is refused. */
function compressionFor(format: "zip" | "tar", name: string): Compression | undefined {
  const named =
    archiveFormatFromPath(name) ??
    /(?<=\.)(?:gz|bz2|xz)$/i.exec(name)?.[0].toLowerCase().replace(/^/, "tar.");
  if (named ? !named.startsWith(format) : /\.(?:t?zst|t?lz|lz4|lzma|lzo|br|7z|rar)$/i.test(name))
    throw new SundryError(
      "INVALID_OPTION",
      `The suffix of ${quote(name)} promises another format than ${format.toUpperCase()}.`,
    );
  return named?.split(".")[1] as Compression | undefined;
}

export const create =
  (format: "zip" | "tar"): Run =>
  async (request, host) => {
    const { output, force, level, isPiped } = request;
    if (output === undefined && !isPiped)
      throw new SundryError("INVALID_OPTION", "Pass output to name the archive.");
    const path = output === undefined ? undefined : resolveOutput(output, host);
    if (path) checkTarget(path, force);
    const files = await findFiles(request, host, path);
    const options = { level, signal: host.signal, onProgress: host.onProgress, onWarning: host.onWarning };
    const compression = request.compression ?? compressionFor(format, output ?? "");
    const promised = archiveFormatFromPath(output ?? "");
    if (request.compression && promised && promised !== `tar.${compression}`)
      host.onWarning(`${quote(output!)} is compressed as ${compression}, which its suffix does not say.`);
    const stream =
      format === "zip" ? zipStream(files, options) : tarStream(files, { ...options, compression });
    if (path) return writeFile(path, stream, force, host);
    await host.write(stream, "compressed");
    return {};
  };

/** Passes on the new form of a file, and fails at the end if something else has changed that file meanwhile. */
async function* unlessChanged(path: string, chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const version = () => {
    const stats = statSync(path, { throwIfNoEntry: false });
    return [stats?.ino, stats?.size, stats?.mtimeMs].join();
  };
  const before = version();
  yield* chunks;
  if (version() !== before)
    throw new SundryError("IO", `${quote(path)} has been changed by something else meanwhile. Try again.`);
}

export const add: Run = async (request, host) => {
  const { input, output, force, level, nameEncoding, isPiped } = request;
  const archive = input === undefined ? undefined : host.resolve(input);
  const path = output === undefined ? (isPiped ? undefined : archive) : resolveOutput(output, host);
  const files = await findFiles(request, host, archive, path);
  const options = {
    level,
    nameEncoding,
    signal: host.signal,
    onProgress: host.onProgress,
    onWarning: host.onWarning,
  };
  const stream = zipAddStream(openSource(request, host, "binary"), files, options);
  if (path && path === archive) return writeFile(path, unlessChanged(path, stream), true, host);
  if (path) return writeFile(path, stream, force, host);
  await host.write(stream, "compressed");
  return {};
};

/** Refuses an archive of another format than the one asked for. A pipe cannot be looked at first. */
async function checkFormat(
  path: string,
  format: string,
  compression: Compression | undefined,
): Promise<void> {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return;
  const wanted = compression ? `tar.${compression}` : format;
  const found = await detectFormat(path);
  if (found && !found.startsWith(wanted))
    throw new SundryError("INVALID_INPUT", `Expected a ${wanted} archive, but ${quote(path)} is ${found}.`);
}

export const extract =
  (format: "zip" | "tar" | undefined): Run =>
  async (request, host) => {
    const {
      input,
      output = ".",
      force = false,
      strip = 0,
      compression,
      externalLinks,
      nameEncoding,
      maxOutputBytes,
    } = request;
    if (request.isPiped) throw new SundryError("INVALID_OPTION", "Pass output as a folder to unpack into.");
    const folder = host.resolve(output);
    if (format && input !== undefined) await checkFormat(host.resolve(input), format, compression);
    const { skipped, ...archive } = await extractTo(openSource(request, host, "binary"), folder, {
      ...{ strip, externalLinks, nameEncoding, maxOutputBytes },
      overwrite: force,
      signal: host.signal,
      onProgress: host.onProgress,
      onWarning: host.onWarning,
    });
    const devices = new Set(archive.entries.filter(({ type }) => type === "other").map(({ name }) => name));
    const isStripped = (name: string) =>
      name.split("/").filter((part) => part !== "" && part !== ".").length <= strip;
    const kept = skipped.filter((name) => !devices.has(name) && !isStripped(name));
    const some = (names: readonly string[]) =>
      quote(names[0]!) + (names.length > 1 ? ` and ${names.length - 1} more` : "");
    if (kept.length > 0)
      throw new SundryError(
        "IO",
        `Kept the existing file for the entry ${some(kept)}, and unpacked the rest. Pass force to replace what exists.`,
      );
    if (skipped.length > 0)
      host.onWarning(`Left out ${some(skipped)}: a device, or a name that stripping leaves empty.`);
    return { output: folder, size: archive.totalSize, archive };
  };

export const list =
  (format: "zip" | "tar" | undefined): Run =>
  async (request, host) => {
    const { compression, nameEncoding } = request;
    const read = format === "zip" ? zipList : format === "tar" ? tarList : archiveList;
    const options = {
      compression,
      nameEncoding,
      signal: host.signal,
      onProgress: host.onProgress,
      onWarning: host.onWarning,
    };
    return { archive: await read(openSource(request, host, "binary"), options) };
  };
