import { isSundryError } from "@sundry/core";
import { decodeToml, decodeYaml } from "@sundry/data-types";
import { decodeJsonText } from "@sundry/data-types/internal";
import type { FileFormat, Request } from "./types.js";

/** What a text means as a value of a format, or `undefined` if it is not one. HCL's plain values are JSON's. */
export function typedValue(text: string, format: FileFormat, version?: Request["yamlVersion"]): unknown {
  try {
    if (format === "yaml") return decodeYaml(text, { version, onDiagnostic() {} });
    return format === "toml" ? decodeToml(`value = ${text}`).value : decodeJsonText(text);
  } catch (error) {
    if (isSundryError(error)) return undefined;
    throw error;
  }
}
