import { SundryError } from "@sundry/core";
import { type DataFormat, decode, decodeJson, encode, formatFromPath } from "@sundry/data-types";
import { decodeYamlAsOne } from "@sundry/data-types/internal";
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

function decodeAny(
  source: Uint8Array,
  format: DataFormat,
  encoding: string | undefined,
  host: Host,
): unknown {
  if (format === "json") return decodeJson(source, { encoding, asMaps: true });
  if (format === "yaml") return decodeYamlAsOne(source, host.onWarning, { encoding });
  return decode(source, format, { encoding });
}

export const convert: Run = async (request, host) => {
  const [from, to] = [
    formatOf(request.from, request.input, "from"),
    formatOf(request.to, request.output, "to"),
  ];
  const value = decodeAny(await readWhole(request, host), from, request.encoding, host);
  return deliverText([withLineEnd(encode(value, to, { indent: 2 }))], request, host, `.${to}`);
};
