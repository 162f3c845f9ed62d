import { Composer, type CST, type Document, Lexer, Parser, type YAMLError } from "yaml";
import { tooDeep } from "../../value/depth.js";
import { pastedTextError } from "../contract/pasted-text.js";
import { positionOf, syntaxError } from "../contract/syntax-error.js";

/** Besides collections, the parser's stack holds the document and one scalar. */
const OTHER_STACK_ENTRIES = 2;

/** Stops at the token that goes too deep, before the composer recurses on it. */
function* parseTokens(text: string, maxDepth: number): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    for (const token of parser.next(lexeme)) yield token;
    if (parser.stack.length > maxDepth + OTHER_STACK_ENTRIES)
      throw tooDeep(maxDepth, positionOf(text, parser.offset));
  }
  yield* parser.end();
}

/** The library lets a repeated `%YAML`, and directives with no document, go by. */
function* checkDirectives(tokens: Iterable<CST.Token>, text: string): Generator<CST.Token> {
  const fail = ({ offset }: CST.Token, problem: string) =>
    syntaxError("YAML", positionOf(text, offset), problem);
  let waiting: CST.Directive | undefined;
  let hasVersion = false;
  for (const token of tokens) {
    if (token.type === "document") [waiting, hasVersion] = [undefined, false];
    if (token.type === "directive") {
      const isVersion = /^%YAML\s/.test(token.source);
      if (isVersion && hasVersion) throw fail(token, "the %YAML directive is repeated");
      hasVersion ||= isVersion;
      waiting = token;
    }
    yield token;
  }
  if (waiting) throw fail(waiting, "no document follows this directive");
}

/** Whether a document holds nothing, not even a `null` that is spelled out. */
export const isEmptyDocument = ({ contents }: Document.Parsed) =>
  !contents || (contents.range[0] === contents.range[1] && !contents.tag && !contents.anchor);

/** The library's words for a flow collection that stops short cover two causes. */
function flowProblem(text: string, { message, pos }: YAMLError): string | undefined {
  if (!message.includes("sufficiently indented")) return undefined;
  const closer = /^\s*([\]}])/.exec(text.slice(pos[0]))?.[1];
  return closer
    ? `the closing "${closer}" is not indented enough. Indent its line further than the key or dash that holds the brackets`
    : `a "${message.at(-1) === "]" ? "[" : "{"}" is still open here. Close it, or indent this line further than the key or dash that holds it`;
}

function check(text: string, errors: readonly YAMLError[]): void {
  // Within braces, the library refuses a comment that starts its line.
  const error = errors.find(
    ({ message, pos }) => !message.startsWith("Comments must") || text[pos[0] - 1] !== "\n",
  );
  if (!error) return;
  if (error.code === "RESOURCE_EXHAUSTION") throw new RangeError(error.message);
  const position = positionOf(text, error.pos[0]);
  // The library's messages may quote the input.
  const problem = error.message
    .slice(0, 200)
    .replace(/\p{C}/gu, "?")
    .replace(/\.$/, "")
    .replace(/^.(?=[a-z ])/, (first) => first.toLowerCase());
  throw (
    pastedTextError("YAML", text, position, 1) ??
    syntaxError("YAML", position, flowProblem(text, error) ?? problem, { cause: error })
  );
}

/** The documents of a stream, as syntax trees with no errors. */
export function* parseDocuments(text: string, maxDepth: number): Generator<Document.Parsed> {
  // The library's own check for repeated keys, and its aliases and merges, take quadratic time.
  const composer = new Composer({ uniqueKeys: false, intAsBigInt: true, resolveKnownTags: false });
  for (const document of composer.compose(checkDirectives(parseTokens(text, maxDepth), text))) {
    check(text, document.errors);
    // The library makes a document of a `...` that ends nothing.
    if (document.directives.docStart || !isEmptyDocument(document)) yield document;
  }
  check(text, composer.streamInfo().errors);
}
