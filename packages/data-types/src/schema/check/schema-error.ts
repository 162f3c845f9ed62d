import { SundryError } from "@sundry/core";
import { type SchemaIssue, unicodeEscape } from "@sundry/core/internal";
import { describePath } from "../../value/key-path.js";

/** Keeps users' text on one line, where it cannot drive a terminal. */
export const printable = (text: string) =>
  text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, unicodeEscape);

/**
 * Lists all that a schema refused in a text. Its code is `INVALID_INPUT`, and its `line` and `column` are those of the
 * first issue.
 *
 * @example
 * ```ts
 * const z = await import("zod");
 * try {
 *   loadYaml("port: eighty", z.object({ port: z.int() }));
 * } catch (error) {
 *   if (error instanceof SchemaError) error.issues[0]?.column; // => 7
 * }
 * ```
 */
export class SchemaError extends SundryError {
  override name = "SchemaError";
  /** In the order of the text. */
  readonly issues: readonly SchemaIssue[];

  constructor(issues: readonly SchemaIssue[], fileName?: string) {
    const file = fileName === undefined ? "" : `${printable(fileName)}:`;
    const lines = issues.map(
      ({ path, message, line, column }) => `\n  ${file}${line}:${column} ${describePath(path)}: ${message}`,
    );
    super("INVALID_INPUT", `The data does not fit its schema:${lines.join("")}`, {
      reason: "schema-mismatch",
      line: issues[0]?.line,
      column: issues[0]?.column,
    });
    this.issues = Object.freeze(
      issues.map((issue) => Object.freeze({ ...issue, path: Object.freeze([...issue.path]) })),
    );
  }
}
