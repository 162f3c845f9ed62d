import { SundryError } from "@sundry/core";
import {
  type DataFormat,
  decode,
  decodeJson,
  decodeYamlAll,
  encode,
  formatFromPath,
} from "@sundry/data-types";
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
  if (format !== "yaml") return decode(source, format, { encoding });
  const documents = decodeYamlAll(source, { encoding });
  if (documents.length <= 1) return documents[0] ?? null;
  host.onWarning(`The YAML has ${documents.length} documents, which were made into one list.`);
  return documents;
}

export const convert: Run = async (request, host) => {
  const [from, to] = [
    formatOf(request.from, request.input, "from"),
    formatOf(request.to, request.output, "to"),
  ];
  const value = decodeAny(await readWhole(request, host), from, request.encoding, host);
  return deliverText([withLineEnd(encode(value, to, { indent: 2 }))], request, host, `.${to}`);
};
