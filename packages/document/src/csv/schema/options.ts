import { SundryError } from "@sundry/core";
import { expectSchema, invalidOption, type StandardSchema } from "@sundry/core/internal";
import type { CsvOptions } from "../settings/options.js";
import type { CsvIssue } from "./csv-schema-error.js";

/** A record that the schema refused. */
export interface InvalidCsvRow {
  /** Its cells, as they stand in the file. */
  readonly record: Readonly<Record<string, string>>;
  /** The line of the file on which it starts, from 1. */
  readonly line: number;
  readonly issues: readonly CsvIssue[];
}

/** Options of `csvToRecords` and `readCsv` that check and type each record. */
export interface CsvSchemaOptions<Output> extends CsvOptions {
  /** A synchronous Standard Schema for one record, such as one of zod, valibot or arktype. */
  readonly schema: StandardSchema<Output>;
  /** Gets each record that the schema refuses, and reading goes on without it. `readCsv` awaits what it returns. */
  readonly onInvalid?: ((row: InvalidCsvRow) => unknown) | undefined;
}

export type MaybeSchemaOptions = Partial<CsvSchemaOptions<unknown>>;

/** Separates these two options from the rest. The other readers do not know them, and so warn that they check nothing. */
export function splitOptions(options: MaybeSchemaOptions | undefined) {
  const { schema, onInvalid, ...others } = options ?? {};
  if (schema !== undefined) expectSchema(schema);
  if (onInvalid !== undefined && typeof onInvalid !== "function")
    throw invalidOption("onInvalid", onInvalid, "a function");
  if (onInvalid && !schema)
    throw new SundryError("INVALID_OPTION", "Option onInvalid needs a schema to check the records against.", {
      reason: "option-required",
      option: "schema",
    });
  const hasEither = "schema" in Object(options) || "onInvalid" in Object(options);
  return { schema, onInvalid, reading: hasEither ? others : options };
}
