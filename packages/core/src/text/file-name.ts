import { quote } from "../error/describe-value.js";
import { advised } from "../error/diagnostic.js";
import { type WarningOptions, warnOfMistake } from "../options/warn.js";

/** One line with no mark of any format, that ends in the suffix of a text file. It may start with a drive or a scheme. */
const FILE_NAME =
  /^(?:\w+:(?=[/\\])|(?!-))[^\0-\x1f"#*,:;<=>|]+\.(?:[ct]sv|txt|ya?ml|json[cl]?|toml|hcl|tf|tfvars|mdx?|html?|xlsx)$/i;

/** Linux allows no longer path. */
const MAX_PATH_LENGTH = 4096;

/** Warns when the content of a call looks like the name of a file. In prose, a name with spaces is a sentence. */
export function warnOfFileName(source: unknown, options: WarningOptions, isProse = false): void {
  if (typeof source !== "string" || source.length > MAX_PATH_LENGTH || !FILE_NAME.test(source)) return;
  if (isProse && /^[^/\\]* /.test(source)) return;
  warnOfMistake(options, {
    reason: "file-name-as-content",
    ...advised(
      `${quote(source)} was read as content, not as a file's name.`,
      "To read a file, pass filePath(name).",
    ),
  });
}
