import { SundryError } from "@sundry/core";
import {
  type DataFormat,
  type DecodeOptions,
  decode,
  decodeJson,
  decodeJsonc,
  encode,
  formatFromPath,
} from "@sundry/data-types";
import { decodeYamlAsOne, holdsOnlyAttributes } from "@sundry/data-types/internal";
import { deliverText, readWhole, withLineEnd } from "./files.js";
import type { Host, Run } from "./types.js";

function formatOf(stated: DataFormat | undefined, path: string | undefined, option: string): DataFormat {
  const format = stated ?? formatFromPath(path ?? "");
  if (format === "raw")
    throw new SundryError(
      "INVALID_OPTION",
      `Pass ${option} as json, yaml, toml or hcl, since no suffix names the format.`,
    );
  return format;
}

function decodeAny(source: Uint8Array, format: DataFormat, options: DecodeOptions, host: Host): unknown {
  if (format === "json") return decodeJson(source, { ...options, asMaps: true });
  if (format === "jsonc") return decodeJsonc(source, { ...options, asMaps: true });
  if (format === "yaml") return decodeYamlAsOne(source, host.onWarning, options);
  return decode(source, format, options);
}

export const convert: Run = async (request, host) => {
  const [from, to] = [
    formatOf(request.from, request.input, "from"),
    formatOf(request.to, request.output, "to"),
  ];
  const value = decodeAny(
    await readWhole(request, host),
    from === "json" && !request.from ? "jsonc" : from,
    { encoding: request.encoding, onWarning: host.onWarning },
    host,
  );
  const text = encode(value, to, { indent: 2, attributesOnly: holdsOnlyAttributes(request.output ?? "") });
  return deliverText([withLineEnd(text)], request, host, `.${to}`);
};
