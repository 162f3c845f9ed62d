// What a conversion between formats needs beyond the decoded value.
import { pastEscapes } from "@sundry/core/internal";
import { CST, Lexer } from "yaml";
import { layoutOf } from "../../value/layout.js";
import { parseFile } from "../hcl/decode-hcl2.js";
import { Scanner } from "../hcl/scanner.js";
import { asStrictJson, STRING_OR_COMMENT } from "../json/decode-jsonc.js";
import { parseJson } from "../json/parse-json.js";
import { outsideText } from "../toml/parse-toml.js";
import { noteWholeFloats } from "../toml/whole-floats.js";
import type { DataFormat } from "./data-format.js";

/** The parts of a text that its decoded value does not hold. */
interface Unheld {
  comments?: boolean;
  aliases?: boolean;
  blocks?: boolean;
}

function unheldInYaml(text: string): Unheld {
  const found: Unheld = {};
  let isScalar = false;
  for (const lexeme of /[#*]/.test(text) ? new Lexer().lex(text) : []) {
    if (!isScalar && lexeme[0] === "#") found.comments = true;
    if (!isScalar && lexeme[0] === "*") found.aliases = true;
    isScalar = lexeme === CST.SCALAR;
  }
  return found;
}

/** `source` has been decoded already, so it is valid and not too deep. */
export function findUnheld(source: string, format: DataFormat): Unheld {
  const text = source.replace(/\r\n?/g, "\n");
  if (format === "yaml") return unheldInYaml(text);
  if (format === "hcl") {
    const scanner = new Scanner(text, Infinity);
    scanner.comments = new Map();
    const blocks = Boolean(layoutOf(parseFile(scanner))?.blocks?.size);
    return { comments: scanner.comments.size > 0, blocks };
  }
  for (const [found] of text.matchAll(
    format === "toml" ? outsideText(/#/, text) : pastEscapes(STRING_OR_COMMENT, text),
  ))
    if (/^[#/]/.test(found)) return { comments: true };
  return {};
}

/** The value of valid JSON or JSONC, which remembers that `1.0` was a float, for `encodeToml`. */
export function decodeJsonWithFloats(text: string): unknown {
  const holder = [parseJson(asStrictJson(text), Infinity, { toInteger: BigInt })];
  noteWholeFloats(holder);
  return holder[0];
}
