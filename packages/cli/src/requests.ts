import { SundryError } from "@sundry/core";
import { quote } from "@sundry/core/internal";
import { globWithSlashes } from "@sundry/core/internal/node";
import type { Operation, Request } from "@sundry/operations/internal";
import { expandWildcards } from "./windows-shell.js";

export interface Flags extends Request {
  /** The name that was typed, which may be an alias. */
  readonly calledAs?: string | undefined;
  readonly json?: boolean;
  readonly stdout?: boolean;
  readonly decompress?: boolean;
  readonly stripComponents?: number;
  readonly destination?: string;
}

const STDOUT_NAMES = ["-", "/dev/stdout", "/dev/fd/1"];

const inputOf = (operand: string | undefined) => (operand === "-" ? undefined : operand);

/** As in tar and unzip, a plain name is that entry from the top, and `*.txt` matches at any depth. */
const globOf = (entry: string) => (/[*?]/.test(entry) ? entry : entry.replace(/^(?:\.?\/)?/, "/"));

/** As in tar, `--exclude src/tmp` holds at any depth. Only `/src/tmp` and `./src/tmp` start from the top. */
const atAnyDepth = (glob: string) => glob.replace(/^(!?)(?!!|\.?\/|\*\*\/)(?=.*\/.)/, "$1**/");

/** In a `.gitignore`, `#*#` is a comment. On a command line it is a glob. */
const notComment = (glob: string) => glob.replace(/^#/, "\\#");

/** On Windows, expands the operands that are files. The others are names in an archive, keys or values. */
function expanded(
  kind: Operation["kind"],
  operands: readonly string[],
  { directory }: Flags,
): readonly string[] {
  const [first, ...rest] = operands;
  if (process.platform !== "win32" || first === undefined) return operands;
  if (kind === "pack" || kind === "codec" || kind === "test")
    return operands.flatMap((path) => expandWildcards(path, directory));
  const files = expandWildcards(first);
  if (files.length > 1)
    throw new SundryError(
      "INVALID_OPTION",
      `${quote(first)} matches ${files.length} files, and this command takes one.`,
      {
        reason: "invalid-argument",
      },
    );
  if (kind === "cat") return [...files, ...rest.map((name) => name.replaceAll("\\", "/"))];
  return [...files, ...(kind === "add" ? rest.flatMap((path) => expandWildcards(path, directory)) : rest)];
}

/** What a command line asks of an operation: one request, or one for each file. */
export function requestsOf({ kind, name }: Operation, given: readonly string[], flags: Flags): Request[] {
  const operands = expanded(kind, given, flags);
  const {
    stdout,
    stripComponents,
    destination,
    output = destination ?? (stdout ? "-" : undefined),
    ...same
  } = flags;
  const isPiped = STDOUT_NAMES.includes(output ?? "");
  const exclude = [flags.exclude ?? []].flat().map(globWithSlashes).map(atAnyDepth).map(notComment);
  const request: Request = {
    ...same,
    exclude,
    ...(isPiped ? { isPiped } : output !== undefined && { output }),
  };
  const [first, ...rest] = operands;
  const input = inputOf(first);
  switch (kind) {
    case "pack": {
      const namesArchive =
        flags.calledAs === "zip" && output === undefined && rest.length > 0 && /\.zip$/i.test(first!);
      return [namesArchive ? { ...request, output: first!, paths: rest } : { ...request, paths: operands }];
    }
    case "extract": {
      const include = [flags.include ?? [], rest.map(globWithSlashes).map(globOf)].flat();
      return [
        { ...request, input, include, ...(stripComponents !== undefined && { strip: stripComponents }) },
      ];
    }
    case "cat":
    case "get":
    case "set":
    case "delete":
      return [{ ...request, input, path: rest[0]!, value: rest[1] }];
    case "codec":
    case "test":
      // The other formats may be joined.
      if (rest.length > 0 && output !== undefined && (!isPiped || name === "brotli"))
        throw new SundryError(
          "INVALID_OPTION",
          "Several files cannot go to one output. Name one file, or no output.",
          { reason: "conflicting-options" },
        );
      return [first, ...rest].map((operand) => ({ ...request, input: inputOf(operand) }));
    default:
      return [{ ...request, input, paths: rest }];
  }
}
