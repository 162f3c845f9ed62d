import { type Diagnostic, isSundryError, type TextInput } from "@sundry/core";
import {
  expectSchema,
  hasListener,
  isUrl,
  loadText,
  type OptionNames,
  runSchema,
  type StandardSchema,
  toText,
  warn,
} from "@sundry/core/internal";
import { inFile } from "../../format/any/decode-file.js";
import { type DecodeOptions, decodeOptionNames, withoutWarnings } from "../../format/contract/options.js";
import { pathText } from "../../string/path-text.js";
import { withMaxDepth } from "../../value/depth.js";
import { type Place, withLineFeeds } from "../places/place.js";
import { forgetLayouts, withText } from "./data-paths.js";
import { locateIssues } from "./locate-issues.js";
import { refusalsOf } from "./refusal.js";
import { TextRetry, type Verdict } from "./retry-as-text.js";
import { SchemaError } from "./schema-error.js";
import { warningsThatHold } from "./warnings-that-hold.js";

/** Options of every loader. */
export interface LoadOptions extends DecodeOptions {
  /** The name that errors give the text. Default: the path of a source that is a file. */
  readonly filePath?: string | URL | undefined;
}

export const loadOptionNames = (): OptionNames<LoadOptions> => ({
  ...decodeOptionNames(),
  filePath: "filename path",
});

export interface Format<Options> {
  decode(text: string, options: Options): unknown;
  /** Whether the decoder remembers how values were written. */
  readonly hasLayouts: boolean;
  /** Makes strings of the values that the decoder refuses, but that a schema may take as text. */
  repair?(text: string, options: Options): string;
  /** Where each value of `data` stands. `text` is valid, and its lines end in LF. */
  places(text: string, data: unknown, options: Options): Place;
}

/** A union may take many runs of the schema to settle. A longer text gets fewer, since each run covers all of it. */
const maxRunsFor = (text: string) => Math.min(1000, Math.max(50, 2e7 / text.length));

/** `decodeURIComponent` would throw for escapes that are not UTF-8. */
const nameOf = (path: string | URL) =>
  isUrl(path)
    ? path.pathname.replace(/(?:%[\da-f]{2})+/gi, (escapes) => new URLSearchParams(`=${escapes}`).get("")!)
    : pathText(path);

/** Returns `undefined` when the text has a fault of another kind, for which the decoder's error is the better one. */
function repaired<Options>(format: Format<Options>, text: string, options: Options): string | undefined {
  try {
    const result = format.repair?.(text, options);
    return result === text ? undefined : result;
  } catch (error) {
    if (isSundryError(error)) return undefined;
    throw error;
  }
}

/** Decodes a source and runs the schema. Only after a refusal is the text read again, for its places. `options` are checked. */
export function load<Output, Options extends LoadOptions>(
  format: Format<Options>,
  source: TextInput,
  schema: StandardSchema<Output>,
  options: Options,
): Output {
  expectSchema(schema);
  const path = options.filePath ?? (isUrl(source) ? source : undefined);
  const name = path === undefined ? undefined : nameOf(path);
  const named = <Result>(work: () => Result) => (name === undefined ? work() : inFile(name, work));
  function validate(data: unknown): Verdict<Output> {
    const result = runSchema(schema, data);
    return result.issues ? { refusals: refusalsOf(result.issues, schema["~standard"].vendor) } : result;
  }

  const content = loadText(source);
  const saved = named(() => toText(content, options).text);
  const quiet = withoutWarnings(options);
  let warnings: Diagnostic[] = [];
  const held = hasListener(options)
    ? { ...quiet, onDiagnostic: (found: Diagnostic) => warnings.push(found) }
    : options;
  let readable = saved;
  function decode(): unknown {
    try {
      return format.decode(saved, held);
    } catch (error) {
      if (!isSundryError(error) || error.reason !== "syntax-error") throw error;
      readable = repaired(format, withLineFeeds(saved), quiet) ?? saved;
      if (readable === saved) throw error;
      warnings = [];
      return format.decode(readable, held);
    }
  }

  try {
    const decoded = named(decode);
    if (format.hasLayouts) forgetLayouts(decoded);
    const first = validate(decoded);
    if (!first.refusals) return first.value;

    const text = withLineFeeds(saved);
    // The schema may have changed the first copy.
    const data = format.decode(readable, quiet);
    const root = withMaxDepth(options, () => format.places(text, data, quiet));
    const retry = new TextRetry(root, (asText) => validate(withText(data, asText)), maxRunsFor(text));
    const verdict = retry.run(first.refusals);
    warnings = warningsThatHold(warnings, retry.taken, root, text);
    if (!verdict.refusals) return verdict.value;
    throw new SchemaError(locateIssues(verdict.refusals, data, root, text), name);
  } finally {
    for (const warning of warnings) warn(options, warning);
  }
}
