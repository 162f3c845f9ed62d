import { checkOptions } from "../../value/check-options.js";
import { type DepthOptions, depthOptionNames } from "../../value/depth.js";
import { expectArgument } from "../../value/expect-argument.js";
import { type EncodeHcl2Options, encodeHcl2 } from "../hcl/encode-hcl2.js";
import { type EncodeJsonOptions, encodeJson } from "../json/encode-json.js";
import { encodeToml } from "../toml/encode-toml.js";
import { encodeYaml } from "../yaml/encode-yaml.js";
import { type DataFormat, unknownFormat } from "./data-format.js";

/**
 * Encodes a value in a format that is known only at run time. `raw` takes only a string. `indent` and
 * `sortKeys` are for JSON, and `attributesOnly` for HCL.
 *
 * @throws What the format's own encoder throws; `INVALID_OPTION` for another format.
 * @example
 * ```ts
 * encode({ port: 80 }, "yaml"); // => "port: 80\n"
 * ```
 */
export function encode(
  value: unknown,
  format: DataFormat,
  options?: EncodeJsonOptions & EncodeHcl2Options,
): string {
  if (format === "json" || format === "jsonc") return encodeJson(value, options);
  if (format === "yaml") return encodeYaml(value, options);
  if (format === "toml") return encodeToml(value, options);
  if (format === "hcl") return encodeHcl2(value, options);
  if (format !== "raw") throw unknownFormat(format);
  checkOptions<DepthOptions>(options, depthOptionNames);
  expectArgument(
    typeof value === "string",
    "a string for raw text. Choose json, yaml, toml or hcl for other data",
  );
  return value;
}
