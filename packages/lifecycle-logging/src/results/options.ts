import type { WarningOptions } from "@sundry/core";

export type KeyTransform =
  "snake_case" | "camel_case" | "pascal_case" | "kebab_case" | ((key: string) => string);

/** In the order in which they apply. A top-level record is a value of the results that is an object. */
export interface ExitRunOptions extends WarningOptions {
  /** Keys each top-level record by the value of this field, sorted. Repeats get `_1`, `_2`. */
  readonly sortByField?: string | undefined;
  /** Changes keys at every depth. */
  readonly keyTransform?: KeyTransform | undefined;
  /** Short for a `keyTransform` of `snake_case`. */
  readonly unhumpResults?: boolean | undefined;
  /** Goes before the field names of each top-level record, and implies snake case. */
  readonly prefix?: string | undefined;
  /** Default: `_`. */
  readonly prefixDelimiter?: string | undefined;
  /** Only these fields get the prefix. Names may be from before or after the `keyTransform`. */
  readonly prefixAllowlist?: readonly string[] | undefined;
  /** These fields never get it. */
  readonly prefixDenylist?: readonly string[] | undefined;
  /** Encodes each top-level value. */
  readonly encodeAllValuesToBase64?: boolean | undefined;
  /** Encodes the results as a whole. */
  readonly encodeToBase64?: boolean | undefined;
  /** Writes a value as JSON before it is encoded. When false, a string is encoded as it is. Default: true. */
  readonly formatResults?: boolean | undefined;
  /** Wraps the results in an object with this one key. */
  readonly key?: string | undefined;
  /** Writes each top-level value that is not a string as JSON text, as Terraform's `external` data source needs. */
  readonly stringValues?: boolean | undefined;
  /** When false, the results are returned and not written. Default: true. */
  readonly exitOnCompletion?: boolean | undefined;
  /** Gives the text for stdout. Default: JSON on one line. */
  readonly format?: ((results: unknown) => string) | undefined;
}

export interface LogResultsOptions extends WarningOptions {
  /** Writes a string as it is, and other values as JSON on one line. Default: false. */
  readonly noFormatting?: boolean | undefined;
  /** The file's suffix, which chooses JSON, YAML, TOML or HCL. Any other gets JSON. Default: `.json`. */
  readonly ext?: string | undefined;
  readonly verbose?: boolean | undefined;
  readonly verbosity?: number | undefined;
}
