import type { OptionName } from "@sundry/operations/internal";

export const BAD_INPUT = 1;
export const BAD_USAGE = 2;

export const flagOf = (name: string) =>
  `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

/** A library's message, with the options that it advises spelled as this command's flags. */
export function withFlags(message: string, options: readonly OptionName[]): string {
  const advised = /"(?:[^"\\]|\\.)*"|(?<=\b(?:[Pp]ass|Raise|Option) (?:delimiter or )?)\w+|\b[a-z]+[A-Z]\w+/g;
  return message
    .replace(" Convert the data with toExportSafe first.", "")
    .replace(/\{ encoding: (".*?") \}((?: or "[\w-]+")*)/, (_, first, more) =>
      `--encoding ${first}${more}`.replaceAll('"', ""),
    )
    .replace('version: "1.1"', "--yaml-version 1.1")
    .replace(/would run as a formula\.$/, "$& Pass keepFormulas to leave it as it is.")
    .replace(advised, (word) => (options.includes(word as OptionName) ? flagOf(word) : word));
}
