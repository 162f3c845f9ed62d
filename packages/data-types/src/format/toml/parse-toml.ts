import { pastEscapes } from "@sundry/core/internal";
import { parse, TomlError } from "smol-toml";
import { tooDeep } from "../../value/depth.js";
import { pastedTextError } from "../contract/pasted-text.js";
import { syntaxError } from "../contract/syntax-error.js";

export type Table = Record<string, unknown>;

/** The library's result, whose tables have no prototype, or its error as ours. */
export function parseToml(
  text: string,
  maxDepth: number,
  integersAsBigInt: true | "asNeeded" = "asNeeded",
): Table {
  try {
    return parse(text, { integersAsBigInt, maxDepth });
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

const COMMENT_OR_STRING =
  /#.*|"""[^"\\]*(?:(?:\\[\s\S]|"(?!""))[^"\\]*)*"{3,5}|'{3}[\s\S]*?'{3,5}|"[^"\\]*(?:\\[\s\S][^"\\]*)*"|'[^']*'/;

/** Matches a comment or string in `text`, which is valid TOML, or else `pattern` as the first group. */
export const outsideText = (pattern: RegExp, text: string) =>
  pastEscapes(new RegExp(`${COMMENT_OR_STRING.source}|(${pattern.source})`, "g"), text);
