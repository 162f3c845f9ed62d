import type { Operation } from "@sundry/operations/internal";
import { inputSchema, outputSchema } from "./schemas.js";

const DETAILS: Readonly<Record<Operation["kind"], string>> = {
  pack: "It packs `paths`, with all that the folders hold, and writes the archive to `output`. An existing file is replaced only with `force`.",
  add: "It changes the archive at `input` in place, unless `output` names a copy.",
  extract:
    "It writes the entries of `input` into `output`, or the root folder, once all are verified. `include` and `exclude` choose entries. Existing files are replaced only with `force`.",
  list: "It gives the name, type, size and time of each entry of `input`. A long listing comes in pages.",
  cat: "It returns the entry named `path` of the archive `input`, as text.",
  test: "It reads all of `input`, and fails with the cause where that is damaged.",
  codec:
    "It reads `input`, and writes the result beside it with the suffix added or taken off, or to `output`. An existing file is replaced only with `force`.",
  convert:
    "It takes a file as `input`, or the content as `text`, and returns the result. A large result is written to a file, whose path is returned.",
  get: "It returns the value at `path` in `input`: a string, number or boolean as plain text, and a list or object encoded.",
  set: "It puts `value` at `path` in `input`, and keeps the file's comments and layout. A path that ends in [] appends to a list.",
  delete:
    "It removes what is at `path` in `input`, with its comments, and keeps the rest of the file as it is.",
};

export function describeTool(operation: Operation) {
  const { kind, summary } = operation;
  const isReadOnly = kind === "list" || kind === "cat" || kind === "test" || kind === "get";
  return {
    title: summary,
    description: `${summary}. ${DETAILS[kind]}`,
    inputSchema: inputSchema(operation),
    outputSchema: outputSchema(operation),
    annotations: {
      readOnlyHint: isReadOnly,
      destructiveHint: !isReadOnly && kind !== "convert",
      // Each large result of a conversion is a new file.
      idempotentHint: kind !== "convert",
      openWorldHint: false,
    },
  };
}
