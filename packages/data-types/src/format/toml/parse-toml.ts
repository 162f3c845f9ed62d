import { pastEscapes } from "@sundry/core/internal";
import { parse, TomlError } from "smol-toml";
import { tooDeep } from "../../value/depth.js";
import { pastedTextError } from "../contract/pasted-text.js";
import { syntaxError } from "../contract/syntax-error.js";

export type Table = Record<string, unknown>;

const SMALL_Z = /:\d\d(?:\.\d+)?z/;

/** The library hands a time to `Date` as it is written, and WebKit refuses a small `z` for UTC. */
function withCapitalZ(text: string): string {
  if (!SMALL_Z.test(text)) return text;
  return text.replace(outsideText(SMALL_Z, text), (found, time?: string) => time?.toUpperCase() ?? found);
}

/** The library's result, whose tables have no prototype, or its error as ours. */
export function parseToml(
  text: string,
  maxDepth: number,
  integersAsBigInt: true | "asNeeded" = "asNeeded",
): Table {
  try {
    return parse(withCapitalZ(text), { integersAsBigInt, maxDepth });
  } catch (cause) {
    if (!(cause instanceof TomlError)) throw cause;
    const { line, column, message } = cause;
    if (message.includes("excessively nested")) throw tooDeep(maxDepth, { line, column });
    // The rest of its message is a copy of the lines around the fault.
    throw (
      pastedTextError("TOML", text, cause, 0) ??
      syntaxError("TOML", cause, /: (.*)/.exec(message)?.[1] ?? "it is not valid", { cause })
    );
  }
}

/** A string that never closes matches too, so that the search stays linear in text that is not valid. */
const COMMENT_OR_STRING =
  /#.*|"""[^"\\]*(?:(?:\\[\s\S]|"(?!""))[^"\\]*)*(?:"{3,5})?|'{3}[\s\S]*?'{3,5}|"[^"\\]*(?:\\[\s\S][^"\\]*)*"?|'[^']*'/;

/** Matches a comment or string in the TOML `text`, or else `pattern` as the first group. */
export const outsideText = (pattern: RegExp, text: string) =>
  pastEscapes(new RegExp(`${COMMENT_OR_STRING.source}|(${pattern.source})`, "g"), text);
