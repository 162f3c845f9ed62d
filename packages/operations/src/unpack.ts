import {
  archiveEntries,
  archiveList,
  type Compression,
  decompressStream,
  detectFormat,
  tarList,
  zipList,
} from "@sundry/compress";
import { archiveFormatFromPath, extractTo } from "@sundry/compress/node";
import { type Diagnostic, isSundryError, SundryError } from "@sundry/core";
import { quote } from "@sundry/core/internal";
import { advise, listenerFor } from "./advice.js";
import { CODECS, compressionOf } from "./codec-names.js";
import { isFile, openSource, taskOptions } from "./files.js";
import { withPassword } from "./password.js";
import type { Host, Run } from "./types.js";

/** Refuses an archive of another format than the one asked for. */
async function checkFormat(
  path: string,
  format: string,
  compression: Compression | undefined,
): Promise<void> {
  const wanted = compression ? `tar.${compression}` : format;
  const found = isFile(path) && (await detectFormat(path));
  if (found && !found.startsWith(wanted))
    throw new SundryError("INVALID_INPUT", `Expected a ${wanted} archive, but ${quote(path)} is ${found}.`, {
      reason: "wrong-format",
    });
}

/** Points from a file such as `a.txt.gz`, which has turned out to be no archive, to the operation for it. */
const withHint =
  (input = "", host: Host) =>
  (error: unknown): never => {
    const format = !archiveFormatFromPath(input) && compressionOf(input);
    if (!format || !(isSundryError(error, "INVALID_INPUT") || isSundryError(error, "TRUNCATED"))) throw error;
    const hint = `For one compressed file, use ${CODECS[format].reverseName}.`;
    throw new SundryError(error.code, `${advise(error, host)} ${hint}`, {
      reason: error.reason,
      cause: error,
    });
  };

export const extract =
  (format: "zip" | "tar" | undefined): Run =>
  async (request, host) => {
    const { input, output, directory, force = false, strip = 0, compression } = request;
    const { include, exclude, stripRoot, umask, externalLinks, owners } = request;
    if (request.isPiped)
      throw new SundryError("INVALID_OPTION", `Pass ${host.nameOf("output")} as a folder to unpack into.`, {
        reason: "conflicting-options",
      });
    if (output !== undefined && directory !== undefined)
      throw new SundryError(
        "INVALID_OPTION",
        `Two folders are named to unpack into. Pass ${host.nameOf("output")} alone.`,
        { reason: "conflicting-options" },
      );
    const folder = host.resolve(output ?? directory ?? ".");
    if (format && input !== undefined) await checkFormat(host.resolve(input), format, compression);
    /** For each name, how many of its entries a warning has reported as left out, or the user has asked to skip. */
    const explained = new Map<string | undefined, number>();
    const explain = (name: string | undefined) => explained.set(name, (explained.get(name) ?? 0) + 1);
    function onDiagnostic(diagnostic: Diagnostic): void {
      const { reason, entry } = diagnostic;
      // It comes before anything has moved. A script that asks for an entry must not go on without it.
      if (reason === "nothing-matches")
        throw new SundryError("INVALID_INPUT", `Nothing matches ${quote(entry!)} in the archive.`, {
          reason,
        });
      if (reason === "duplicate-name" || reason === "broken-link") explain(entry);
      listenerFor(host).onDiagnostic(diagnostic);
    }
    const { skipped: allSkipped, ...archive } = await withPassword(request, host, (password) =>
      extractTo(openSource(request, host, "binary"), folder, {
        ...taskOptions(request, host),
        ...{ include, exclude, strip, stripRoot, umask, externalLinks, owners, password, onDiagnostic },
        ...(compression === "br" && { compression }),
        overwrite: force,
        links: request.symlinks,
      }).catch(withHint(input, host)),
    );
    const links = request.symlinks === "skip" ? archive.entries.filter(({ type }) => type === "symlink") : [];
    for (const { name } of links) explain(name);
    const skipped = allSkipped.filter((name) => {
      const count = explained.get(name) ?? 0;
      explained.set(name, count - 1);
      return count <= 0;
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
        `Kept the existing file for the entry ${some(kept)}, and unpacked the rest. Pass ${host.nameOf("force")} to replace what exists.`,
        { reason: "in-the-way" },
      );
    if (skipped.length > 0)
      host.onWarning(`Left out ${some(skipped)}: a device, or a name that stripping leaves empty.`);
    return { output: folder, size: archive.totalSize, archive };
  };

export const list =
  (format: "zip" | "tar" | undefined): Run =>
  async (request, host) => {
    const read = format === "zip" ? zipList : format === "tar" ? tarList : archiveList;
    const options = {
      ...taskOptions(request, host),
      ...(request.compression && { compression: request.compression }),
    };
    const listWith = (password?: string | Uint8Array) =>
      read(openSource(request, host, "binary"), { ...options, ...(password && { password }) }).catch(
        withHint(request.input, host),
      );
    // Only a 7z can hide its names.
    return { archive: await (format ? listWith() : withPassword(request, host, listWith)) };
  };

async function lengthOf(stream: AsyncIterable<Uint8Array>): Promise<number> {
  let length = 0;
  for await (const chunk of stream) length += chunk.length;
  return length;
}

export const verify: Run = async (request, host) => {
  const path = request.input === undefined ? "" : host.resolve(request.input);
  const [open, options] = [() => openSource(request, host, "binary"), taskOptions(request, host)];
  const format = isFile(path) ? ((await detectFormat(path)) ?? compressionOf(path)) : undefined;
  if (format === "tar" || format?.endsWith("br"))
    host.onWarning("This format has no checksum over its content, so only its structure was verified.");
  if (format && Object.hasOwn(CODECS, format) && !archiveFormatFromPath(path))
    return { fileCount: 1, size: await lengthOf(decompressStream(open(), options)) };
  return withPassword(request, host, async (password) => {
    let [fileCount, size] = [0, 0];
    for await (const entry of archiveEntries(open(), { ...options, password })) {
      if (entry.type !== "file") continue;
      size += await lengthOf(entry.stream());
      fileCount++;
    }
    return { fileCount, size };
  });
};
