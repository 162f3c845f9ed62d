// The part of Standard Schema, version 1 (standardschema.dev), that a caller of `validate` needs.
import { invalidArgument } from "../error/invalid-argument.js";
import { SundryError } from "../error/sundry-error.js";

export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

type StandardResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

/** A schema of zod, valibot, arktype or any other library that implements Standard Schema. */
export interface StandardSchema<Output = unknown> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

/** One thing that a schema refused, and its place in the text. */
export interface SchemaIssue {
  /** The keys and list indexes that lead to the value. */
  readonly path: readonly (string | number)[];
  readonly message: string;
  /** The line, from 1. */
  readonly line: number;
  /** The column in that line, from 1. */
  readonly column: number;
}

export function expectSchema(schema: StandardSchema): void {
  if (typeof schema?.["~standard"]?.validate !== "function")
    throw invalidArgument(schema, "a Standard Schema, such as one of zod, valibot or arktype");
}

/** Runs a schema, which has to be synchronous. */
export function runSchema<Output>(schema: StandardSchema<Output>, value: unknown): StandardResult<Output> {
  const failure = (message: string, cause?: unknown) =>
    new SundryError("INVALID_INPUT", message, { reason: "schema-failed", cause });
  let result: StandardResult<Output> | Promise<StandardResult<Output>>;
  try {
    result = schema["~standard"].validate(value);
  } catch (cause) {
    throw failure("The schema threw an error.", cause);
  }
  if (!("then" in result)) return result;
  result.then(undefined, () => {});
  // zod also falls back to a promise when a transform or refinement throws.
  throw failure(
    "The schema is asynchronous, or one of its checks threw an error. Pass a synchronous schema.",
  );
}
