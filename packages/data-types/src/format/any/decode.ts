import type { TextInput } from "@sundry/core";
import { readText } from "@sundry/core/internal";
import { checkOptions } from "../../value/check-options.js";
import { decodeHcl2 } from "../hcl/decode-hcl2.js";
import { decodeJson } from "../json/decode-json.js";
import { decodeJsonc } from "../json/decode-jsonc.js";
import { decodeToml } from "../toml/decode-toml.js";
import { decodeYaml } from "../yaml/decode-yaml.js";
import { type DecodeYamlOptions, decodeYamlOptionNames } from "../yaml/read-documents.js";
import { type DataFormat, unknownFormat } from "./data-format.js";

/**
 * Decodes text in a format that is known only at run time. `raw` gives the text.
 *
 * @throws What the format's own decoder throws; `INVALID_OPTION` for another format.
 * @example
 * ```ts
 * decode("port = 80", "toml"); // => { port: 80 }
 * ```
 */
export function decode(source: TextInput, format: DataFormat, options?: DecodeYamlOptions): unknown {
  if (format === "json") return decodeJson(source, options);
  if (format === "jsonc") return decodeJsonc(source, options);
  if (format === "yaml") return decodeYaml(source, options);
  if (format === "toml") return decodeToml(source, options);
  if (format === "hcl") return decodeHcl2(source, options);
  if (format === "raw") return readText(source, checkOptions(options, decodeYamlOptionNames)).text;
  throw unknownFormat(format);
}
