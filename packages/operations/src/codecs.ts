import { type Compression, compressStream, decompressStream } from "@sundry/compress";
import { SundryError } from "@sundry/core";
import { quote } from "@sundry/core/internal";
import { CODECS, compressionOf } from "./codec-names.js";
import { type Chunks, openSource, resolveOutput, taskOptions, writeFile } from "./files.js";
import type { Host, Outcome, Request, Run } from "./types.js";

/** A file's result goes beside it, with the same time and mode, so that what was private stays private. */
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
    const { output = "", level } = request;
    if ((compressionOf(output) ?? format) !== format || /\.(?:zip|7z|tar|lz4?|lzma)$/i.test(output))
      host.onWarning(`${quote(output)} is compressed as ${format}, which its suffix does not say.`);
    const stream = compressStream(openSource(request, host, "text"), format, {
      ...taskOptions(request, host),
      level,
    });
    return deliver(stream, "compressed", request, host, (input) => `${input}.${format}`);
  };

export const decompress =
  (format: Compression): Run =>
  (request, host) => {
    // Brotli has no signature. Any other format is told by its content.
    const options = { ...taskOptions(request, host), ...(format === "br" && { compression: format }) };
    const stream = decompressStream(openSource(request, host, "binary"), options);
    return deliver(stream, "unknown", request, host, (input) => {
      const { suffix } = CODECS[format];
      if (!suffix.test(input))
        throw new SundryError(
          "INVALID_INPUT",
          `${quote(input)} does not end in .${format}. Pass ${host.nameOf("output")} to name the result.`,
          { reason: "option-required" },
        );
      return input.replace(suffix, (_, tar) => (tar ? ".tar" : ""));
    });
  };
