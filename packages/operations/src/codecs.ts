import { type Compression, compressStream, decompressStream } from "@sundry/compress";
import { SundryError } from "@sundry/core";
import { quote } from "@sundry/core/internal";
import { type Chunks, openSource, resolveOutput, writeFile } from "./files.js";
import type { Host, Outcome, Request, Run } from "./types.js";

/** Each format's own suffix, and the short one of a TAR in it. */
const SUFFIXES: Readonly<Record<Compression, RegExp>> = {
  gz: /(?<=[^/\\])\.(?:gz|(tgz))$/i,
  bz2: /(?<=[^/\\])\.(?:bz2|(tbz2?))$/i,
  zst: /\.zst$/i,
  br: /\.br$/i,
  xz: /(?<=[^/\\])\.(?:xz|lzma|(txz))$/i,
};

/** A file's result goes beside it, with the same mode, so that what was private stays private. */
async function deliver(
  chunks: Chunks,
  kind: "compressed" | "unknown",
  request: Request,
  host: Host,
  nameFor: (input: string) => string,
): Promise<Outcome> {
  const { input, force, isPiped } = request;
  const output = request.output ?? (input === undefined || isPiped ? undefined : nameFor(input));
  if (output !== undefined)
    return writeFile(resolveOutput(output, host), chunks, force, host, input && host.resolve(input));
  await host.write(chunks, kind);
  return {};
}

export const compress =
  (format: Compression): Run =>
  (request, host) => {
    const options = {
      level: request.level,
      signal: host.signal,
      onProgress: host.onProgress,
      onWarning: host.onWarning,
    };
    const stream = compressStream(openSource(request, host, "text"), format, options);
    return deliver(stream, "compressed", request, host, (input) => `${input}.${format}`);
  };

export const decompress =
  (format: Compression): Run =>
  (request, host) => {
    const options = {
      maxOutputBytes: request.maxOutputBytes,
      signal: host.signal,
      onProgress: host.onProgress,
      onWarning: host.onWarning,
    };
    return deliver(
      decompressStream(openSource(request, host, "binary"), options),
      "unknown",
      request,
      host,
      (input) => {
        if (!SUFFIXES[format].test(input))
          throw new SundryError(
            "INVALID_INPUT",
            `${quote(input)} does not end in .${format}. Pass output to name the result.`,
          );
        return input.replace(SUFFIXES[format], (_, tar) => (tar ? ".tar" : ""));
      },
    );
  };
