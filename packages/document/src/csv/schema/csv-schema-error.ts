import { SundryError } from "@sundry/core";
import { unicodeEscape } from "@sundry/core/internal";
import { describePath } from "@sundry/data-types/internal";

/** One thing that a schema refused in a record. */
export interface CsvIssue {
  /** The column's name, and any keys below it. It is empty for a rule about the whole record. */
  readonly path: readonly (string | number)[];
  readonly message: string;
  /** The line of the file on which the record starts, from 1. */
  readonly line: number;
}

/** A wrong column name is an issue in every row. */
const MAX_SHOWN = 20;

const printable = (text: string) => text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, unicodeEscape);

/**
 * Lists what a schema refused in a CSV. Its code is `INVALID_INPUT`, and its `line` is that of the first issue.
 *
 * @example
 * ```ts
 * const z = await import("zod");
 * try {
 *   csvToRecords("age\nten", { schema: z.object({ age: z.coerce.number() }) });
 * } catch (error) {
 *   if (error instanceof CsvSchemaError) error.issues[0]?.line; // => 2
 * }
 * ```
 */
export class CsvSchemaError extends SundryError {
  override name = "CsvSchemaError";
  /** All of them, in the order of the file. The message shows the first 20. */
  readonly issues: readonly CsvIssue[];

  constructor(issues: readonly CsvIssue[]) {
    const lines = issues
      .slice(0, MAX_SHOWN)
      .map(
        ({ path, message, line }) =>
          `line ${line}${path.length > 0 ? `, ${describePath(path)}` : ""}: ${printable(message)}`,
      );
    if (issues.length > MAX_SHOWN) lines.push(`and ${issues.length - MAX_SHOWN} more`);
    super("INVALID_INPUT", ["The CSV does not fit its schema:", ...lines].join("\n  "), {
      reason: "schema-mismatch",
      line: issues[0]?.line,
    });
    this.issues = Object.freeze([...issues]);
  }
}
