import { statSync } from "node:fs";
import { type Compression, tarStream, zipAddStream, zipList, zipStream } from "@sundry/compress";
import { archiveFormatFromPath } from "@sundry/compress/node";
import { SundryError } from "@sundry/core";
import { quote } from "@sundry/core/internal";
import { checkTarget, isFile, openSource, resolveOutput, taskOptions, writeFile } from "./files.js";
import { findFiles } from "./find-files.js";
import { passwordToWrite } from "./password.js";
import type { Run } from "./types.js";

/** The compression that an archive's name asks for. A name that promises another format is refused. */
function compressionFor(format: "zip" | "tar", name: string): Compression | undefined {
  const named =
    archiveFormatFromPath(name) ??
    /(?<=\.)(?:gz|bz2|xz|zst|br)$/i.exec(name)?.[0].toLowerCase().replace(/^/, "tar.");
  if (named ? !named.startsWith(format) : /\.(?:t?lz|lz4|lzma|lzo|7z|rar)$/i.test(name))
    throw new SundryError(
      "INVALID_OPTION",
      `The suffix of ${quote(name)} promises another format than ${format.toUpperCase()}.`,
      { reason: "conflicting-options" },
    );
  return named?.split(".")[1] as Compression | undefined;
}

export const create =
  (format: "zip" | "tar"): Run =>
  async (request, host) => {
    const { output, force, level, isPiped } = request;
    if (output === undefined && !isPiped)
      throw new SundryError("INVALID_OPTION", `Pass ${host.nameOf("output")} to name the archive.`, {
        reason: "option-required",
      });
    const path = output === undefined ? undefined : resolveOutput(output, host);
    if (path) checkTarget(path, force, host);
    const password = format === "zip" ? await passwordToWrite(request, host) : undefined;
    const files = await findFiles(request, host, path);
    const options = { ...taskOptions(request, host), level, password };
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
    throw new SundryError("IO", `${quote(path)} has been changed by something else meanwhile. Try again.`, {
      reason: "file-changed",
    });
}

export const add: Run = async (request, host) => {
  const { input, output, force, level, isPiped, paths = [] } = request;
  const remove = [request.remove ?? []].flat();
  if (paths.length + remove.length === 0)
    throw new SundryError("INVALID_OPTION", `Name the files to add, or pass ${host.nameOf("remove")}.`, {
      reason: "option-required",
    });
  const archive = input === undefined ? undefined : host.resolve(input);
  const path = output === undefined ? (isPiped ? undefined : archive) : resolveOutput(output, host);
  // What joins encrypted entries is encrypted too, with the same password.
  const old = archive && isFile(archive) ? await zipList(archive, { signal: host.signal }) : undefined;
  const encrypt = request.encrypt || old?.entries.some(({ encrypted }) => encrypted) || false;
  const password = await passwordToWrite({ ...request, encrypt }, host);
  const files = paths.length > 0 ? await findFiles(request, host, archive, path) : [];
  const options = { ...taskOptions(request, host), level, password, remove };
  const stream = zipAddStream(openSource(request, host, "binary"), files, options);
  if (path && path === archive) return writeFile(path, unlessChanged(path, stream), true, host);
  if (path) return writeFile(path, stream, force, host);
  await host.write(stream, "compressed");
  return {};
};
